namespace ExerciseBot.Reports.Sections;

/// <summary>The report's sections, after HSEEP's after-action report and improvement plan: conclusions first, then the evidence.</summary>
internal static class Outline
{
    public static Report Of(ReportSource source)
    {
        var (review, run) = (source.Review, source.Run);
        Section[] sections =
        [
            Overview.Of(review),
            ObjectivesSection.Of(review),
            FindingSections.Strengths(source),
            FindingSections.Improvements(source),
            FindingSections.ImprovementPlan(source),
            .. source.Comparison is { } comparison ? [ComparisonSection.Of(source, comparison)] : Array.Empty<Section>(),
            TimelineSection.Of(review),
            ResponseSections.Acknowledgements(review),
            ResponseSections.Decisions(review),
            ProcedureSections.Sops(review),
            ProcedureSections.Chain(review),
            ObjectivesSection.Observations(run),
            HotwashSection.Of(review),
            QuestionnaireSection.Of(review),
        ];
        var byEmptiness = sections.ToLookup(section => section.Pieces.IsEmpty);
        return new(
            run.Plan.Title,
            $"{Spell.Days(run)} · {Spell.Standing(run)}",
            $"EXERCISE{(run.Simulated ? ", simulated players" : "")} · {run.Plan.Title.OnOneLine(70)} · run {run.Id}",
            FirstPage.Of(source),
            [.. byEmptiness[false], Method(source, byEmptiness[true])],
            source.Log);
    }

    private static Section Method(ReportSource source, IEnumerable<Section> leftOut) => Section.Of(
        "How this report was made",
        new Prose("ExerciseBot recorded every event of the exercise in a journal as it happened. "
            + "Each figure and finding here was worked out from that "
            + "journal by a fixed rule. Numbers in square brackets are entries of the exercise log, which ends this report."),
        new Prose("The journal shows what was recorded, and when. It cannot show work that no one recorded, or how well a task was done: "
            + "that is for the evaluators and the director to say."),
        Details.Of(
            ("Nothing to report on", string.Join("; ", leftOut.Select(section => section.Title))),
            ("Run", source.Run.Id),
            ("Journal entries", source.Log.Length),
            ("Hash of the last entry", source.Hash)));
}
