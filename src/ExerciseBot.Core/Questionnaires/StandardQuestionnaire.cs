namespace ExerciseBot.Core.Questionnaires;

/// <summary>What evaluators are asked where the plan has no questionnaire of its own.</summary>
internal static class StandardQuestionnaire
{
    // Journals name questions by their place, so these may be reworded but never added to, dropped or reordered.
    public static Questionnaire Form { get; } = new("Evaluator's questionnaire", [Part.Evaluator],
    [
        new("The response",
        [
            new("1", "Messages reached the people who had to act on them.", QuestionKind.YesNo),
            new("2", "The players knew their own duties and procedures.", QuestionKind.YesNo),
            new("3", "Decisions were made in time to be of use.", QuestionKind.YesNo),
            new("4", "The roles kept one another informed.", QuestionKind.YesNo),
            new("5", "The plans and procedures in place were enough for this scenario.", QuestionKind.YesNo),
            new("6", "The exercise met its objectives.", QuestionKind.YesNo),
        ]),
    ]);
}
