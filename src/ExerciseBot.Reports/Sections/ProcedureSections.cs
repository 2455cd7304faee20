using ExerciseBot.Core.Messages;

namespace ExerciseBot.Reports.Sections;

/// <summary>What the roles did against their own procedures. These times are exercise time.</summary>
internal static class ProcedureSections
{
    public static Section Sops(Review review) => Section.Of(
        "SOP steps against their targets",
        [
            review.Sops.IsEmpty ? null : new Note("Times are exercise time from the event that sets each standard operating procedure going."),
            .. review.Sops.SelectMany(Sop),
        ]);

    public static Section Chain(Review review) => Section.Of(
        "Warning chain",
        review.Chain.Links.IsEmpty
            ? null
            : new Note("A link’s delay is the exercise time from a message reaching a role to that role passing it on."),
        Table.Of(
            [new("From", 21), new("To", 23), new("Sent", 11), new("Delay", 13, true),
                new("Allowed", 10, true), new("Result", 11), new("Confirmed", 11)],
            review.Chain.Links.Select(link => Link(review.Run, link))),
        review.Chain.Missing.IsEmpty ? null : new Subheading("Links that the plan requires and no one made", Minor: true),
        Table.Of(
            [new("From", 30), new("To", 70)],
            review.Chain.Missing.GroupBy(link => link.From, link => link.To).Select(from => new Cell[] { from.Key, Say.List(from) })));

    private static IEnumerable<Piece?> Sop(SopResult result) =>
    [
        new Subheading($"{result.Sop.Role}: {result.Sop.Title}"),
        result.Began is null ? new Note("The event that sets this SOP going never came.") : null,
        .. BarChart.OfTimes("Actual against target", [("Target", Colours.Mist), ("Actual", Colours.Blue)],
        [
            .. result.Steps.Select(step => (
                $"{step.Step.Number}. {step.Step.Activity}".Shortened(step.Tick is null ? 32 : 44) + (step.Tick is null ? " (not done)" : ""),
                new[] { step.Step.Target, step.Tick?.After })),
        ]),
        Table.Of(
            [new("Step", 7), new("Activity", 38), new("Checklist", 11, true), new("Target", 12, true),
                new("Actual", 14, true), new("Result", 18)],
            result.Steps.Select(step => new Cell[]
            {
                step.Step.Number,
                new Cell(step.Step.Activity).Citing(step.Tick is { } tick ? [tick.Entry] : []),
                step.Checklist.IsEmpty ? "" : $"{step.Checklist.Count(item => item is not null)} of {step.Checklist.Length}",
                Spell.Span(step.Step.Target, "none"),
                Spell.Span(step.Tick?.After, ""),
                new(step.Outcome, step.Tick is null ? Mark.Bad : step.Lateness is null ? Mark.Good : Mark.Warning),
            })),
    ];

    private static Cell[] Link(Run run, ChainLink link) =>
    [
        link.From,
        new Cell(link.To).Citing(ChainRules.EntryOf(link)),
        Spell.Time(run, link.Out.At),
        Spell.Span(link.Delay, Share.NoData),
        Spell.Span(link.Allowed, ""),
        link.InTime switch { true => new("in time", Mark.Good), false => new("late", Mark.Warning), null => new Cell("") },
        link.Confirmed is { } confirmed ? Spell.Time(run, confirmed.At) : Share.NoAnswer,
    ];
}
