namespace ExerciseBot.Reports.Sections;

/// <summary>The report's sections, after HSEEP's after-action report and improvement plan: conclusions first, then the evidence.</summary>
internal static class Outline
{
    public static Report Of(ReportSource source) => new(
        source.Run.Plan.Title,
        $"{Spell.Days(source.Run)} · {Spell.Standing(source.Run)}",
        $"EXERCISE{(source.Run.Simulated ? ", simulated players" : "")} · {source.Run.Plan.Title.ReplaceLineEndings(" ").Shortened(80)} · run {source.Run.Id}",
        FirstPage.Of(source),
        [
            Overview.Of(source.Review),
            ObjectivesSection.Of(source.Review),
            FindingSections.Strengths(source),
            FindingSections.Improvements(source),
            FindingSections.ImprovementPlan(source),
            .. source.Comparison is { } comparison ? [ComparisonSection.Of(source, comparison)] : Array.Empty<Section>(),
            TimelineSection.Of(source.Review),
            ResponseSections.Acknowledgements(source.Review),
            ResponseSections.Decisions(source.Review),
            ProcedureSections.Sops(source.Review),
            ProcedureSections.Chain(source.Review),
            ObjectivesSection.Observations(source.Run),
            HotwashSection.Of(source.Review),
            QuestionnaireSection.Of(source.Review),
            Method(source),
        ],
        source.Log);

    private static Section Method(ReportSource source) => Section.Of(
        "How this report was made",
        new Prose("ExerciseBot recorded every event of the exercise in a journal as it happened. Each figure and finding here was worked out from that "
            + "journal by a fixed rule. Numbers in square brackets are entries of the exercise log, which ends this report."),
        new Prose("The journal shows what was recorded, and when. It cannot show work that no one recorded, or how well a task was done: "
            + "that is for the evaluators and the director to say."),
        Details.Of(("Run", source.Run.Id), ("Journal entries", source.Log.Length), ("Hash of the last entry", source.Hash)));
}
