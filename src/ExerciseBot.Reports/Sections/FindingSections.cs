namespace ExerciseBot.Reports.Sections;

internal static class FindingSections
{
    public static Section Strengths(ReportSource source) => Listed(source, FindingKind.Strength, "Strengths", "The record shows no strength by the report’s rules.");

    public static Section Improvements(ReportSource source) =>
        Listed(source, FindingKind.Improvement, "Areas for improvement", "The record shows no area for improvement by the report’s rules.");

    public static Section ImprovementPlan(ReportSource source) => Section.Of(
        "Recommendations and improvement plan",
        [
            .. Recommendations(source),
        ]);

    public static Points List(ReportSource source, IEnumerable<Finding> findings, bool citing = true) => new(
        [.. findings.Select(finding => (source.LabelOf(finding), new Cell(finding.Text).Citing(citing ? finding.Entries : [])))],
        findings.FirstOrDefault()?.Kind == FindingKind.Strength ? Mark.Good : Mark.Warning);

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
