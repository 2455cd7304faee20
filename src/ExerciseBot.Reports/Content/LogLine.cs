namespace ExerciseBot.Reports.Content;

/// <summary>A journal entry in words. <paramref name="Message"/> is the whole of an inject, at the entry that released it.</summary>
internal sealed record LogLine(int Number, ZonedDateTime At, string Event, string By, string Text, string? Message)
{
    public static ImmutableArray<Column> Columns { get; } =
        [new("Entry", 8, Numeric: true), new("Time", 10), new("By", 22), new("What happened", 60)];

    public static IEnumerable<IGrouping<string, LogLine>> ByDay(IEnumerable<LogLine> log) => log.GroupBy(line => Spell.Day(line.At));

    public static ImmutableArray<LogLine> AllOf(Run run) =>
    [
        .. run.Journal.Select(entry => new LogLine(
            entry.Number,
            entry.At.InZone(run.Zone),
            JournalJson.NameOf(entry.Event).Name,
            entry.By is null ? "" : run.Cast.NameOf(entry.By),
            entry.Event.Describe(run) + (entry.Why is null ? "" : $" Reason: {entry.Why}"),
            entry.Event is InjectReleased released ? MessageOf(run, run.Msel[released.Inject]) : null)),
    ];

    public static string MessageOf(Run run, LiveInject live)
    {
        var inject = live.Inject;
        string?[] lines =
        [
            inject.Title,
            inject.From.Length > 0 ? $"From {inject.From}{(inject.Means.Length > 0 ? $" ({inject.Means})" : "")}" : null,
            InjectCard.TextOf(run, live, run.Zone),
            inject.Decision is { } decision ? $"Decision: {decision.Question} ({string.Join(" / ", decision.Options)})" : null,
            inject.Files.IsEmpty ? null : $"Attached: {Say.List(inject.Files.Select(file => file.Name))}",
        ];
        return string.Join('\n', lines.Where(line => !string.IsNullOrWhiteSpace(line)).Select(line => line!.Trim()));
    }
}
