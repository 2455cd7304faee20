using ExerciseBot.Core.Improvements;

namespace ExerciseBot.Reports.Sections;

internal static class FindingSections
{
    public static Section Strengths(ReportSource source) =>
        Listed(source, FindingKind.Strength, "Strengths", "The record shows no strength by the report’s rules.");

    public static Section Improvements(ReportSource source) =>
        Listed(source, FindingKind.Improvement, "Areas for improvement", "The record shows no area for improvement by the report’s rules.");

    public static Section ImprovementPlan(ReportSource source) => Section.Of("Recommendations and improvement plan",
    [
        .. Recommendations(source),
        new Subheading("Improvement plan"),
        Table.Of(
            [new("No.", 6), new("Corrective action", 44), new("Owner", 22), new("Due", 18), new("Status", 10)],
            source.Run.Improvements.Actions.Select(action => Row(source, action)))
            ?? (Piece)new Note("No corrective action has been agreed yet. Each gets an owner and a date, and is then listed here."),
        source.Run.Improvements.Carried.IsEmpty ? null : new Subheading("Left open by earlier runs, when this one was loaded"),
        Table.Of(
            [new("Run of", 18), new("Corrective action", 42), new("Role", 22), new("Due", 18)],
            source.Run.Improvements.Carried.Select(
                action => new Cell[] { Spell.Date(action.Played), action.Text.Text, action.Role, Spell.Date(action.Due) })),
    ]);

    public static Points List(ReportSource source, IEnumerable<Finding> findings, bool citing = true) => new(
        [.. findings.Select(finding => (source.LabelOf(finding), new Cell(finding.Text).Citing(citing ? finding.Entries : [])))],
        findings.FirstOrDefault()?.Kind == FindingKind.Strength ? Mark.Good : Mark.Warning);

    private static Cell[] Row(ReportSource source, CorrectiveAction action)
    {
        var key = action.Origin switch
        {
            { Point: { } point } => $"point:{point}",
            { Observation: { } seen } => $"observation:{seen}",
            var origin => origin?.Key,
        };
        var answers = source.Labels[key ?? ""].FirstOrDefault() ?? (action.Finding(source.Run) is { } text ? $"“{text}”" : null);
        return
        [
            action.Number, new Cell(action.Text + (answers is null ? "" : $"\nAddresses {answers}")).Citing(action.Entry),
            action.OwnerName(source.Run), Spell.Date(action.Due),
            action.Done is null ? "open" : new Cell("done", Mark.Good),
        ];
    }

    private static Section Listed(ReportSource source, FindingKind kind, string title, string otherwise) =>
        source.Findings(kind) is [_, ..] findings ? Section.Of(title, List(source, findings)) : Section.Of(title, new Note(otherwise));

    private static Piece[] Recommendations(ReportSource source) => source.Findings(FindingKind.Improvement) is [_, ..] findings
        ?
        [
            new Subheading("Recommendations"),
            new Note("Each is the standing advice for the area for improvement with the same number, for the director to accept or reword."),
            new Points([.. findings.Select(finding => (source.LabelOf(finding), (Cell)finding.Recommendation))], Mark.Warning),
        ]
        : [new Note("There is no area for improvement, and so no recommendation.")];
}
