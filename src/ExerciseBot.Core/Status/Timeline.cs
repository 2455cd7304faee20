namespace ExerciseBot.Core.Status;

/// <summary>The MSEL as it stands, in pages, for controllers and evaluators.</summary>
internal static class Timeline
{
    private const int InjectsOnPage = 15;

    public static int Pages(Run run) => Math.Max(1, (run.Msel.All.Count + InjectsOnPage - 1) / InjectsOnPage);

    public static Block?[] Page(Run run, int page) =>
    [
        run.Msel.All.IsEmpty ? new Paragraph("The plan has no injects.") : Draft.Facts(run.Msel.All
            .OrderBy(live => live.Due ?? live.Inject.Offset ?? Duration.MaxValue).Skip((page - 1) * InjectsOnPage).Take(InjectsOnPage).Select(Row)),
        Pages(run) == 1 ? null : new Paragraph($"Page {page} of {Pages(run)}.", Tone.Quiet),
        Draft.Buttons(
            page > 1 ? run.Opener("Earlier injects", "timeline", $"{page - 1}") : null,
            page < Pages(run) ? run.Opener("Later injects", "timeline", $"{page + 1}") : null),
    ];

    private static (string Time, string? Inject) Row(LiveInject live)
    {
        var time = live.Due is { } due ? Say.Offset(due) : live.Inject.After is { } branch ? $"After {branch.Inject}" : "By hand";
        var state = live switch
        {
            { State: InjectState.Released } => " [sent]",
            { State: InjectState.Skipped } => " [skipped]",
            { State: InjectState.NotTaken } => " [not taken]",
            { State: InjectState.Retracted } => " [retracted]",
            { Held: true } => " [on hold]",
            { Approval: not Approval.None } => " [needs approval]",
            _ => "",
        };
        var to = live.Inject.To.IsEmpty ? "controllers" : Say.List(live.Inject.To, most: 4);
        var expected = live.Inject.Expected.Length == 0 ? "" : $"\nExpected: {live.Inject.Expected.OnOneLine(160)}";
        return (time, $"{live.Headline} → {to}{state}{expected}");
    }
}
