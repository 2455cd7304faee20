using ExerciseBot.Core.Observations;
using ExerciseBot.Core.Questionnaires;

namespace ExerciseBot.Core.AfterAction;

/// <summary>Answers, ratings and decisions summed up.</summary>
internal static class Tallies
{
    /// <summary>Of the answers Y, N and C. NA and no answer are left out, and so is any other kind of question.</summary>
    public static Share Yes(this QuestionResult question) => question.Question.Kind != QuestionKind.YesNo ? default
        : new(question.Count("Y"), question.Answers.Length - question.Count("NA"));

    public static int Count(this QuestionResult question, string answer) => question.Answers.Count(given => given.Text == answer);

    /// <summary>Such as "Y 3 · NA 1" or "14:35 (2) · 14:40". Free text is only counted.</summary>
    public static string Spelt(this QuestionResult question) => question.Answers.IsEmpty ? Share.NoAnswer : question.Question.Kind switch
    {
        QuestionKind.Text => Say.Count(question.Answers.Length, "written answer"),
        QuestionKind.TimeOfDay => string.Join(" · ", question.Answers.CountBy(answer => answer.Text)
            .OrderBy(time => time.Key, StringComparer.Ordinal)
            .Select(time => time.Value == 1 ? time.Key : $"{time.Key} ({time.Value})")),
        _ => question.Tally().Spelt(),
    };

    /// <summary>Evaluators who differ are counted, never averaged.</summary>
    public static string Spelt(this IEnumerable<Rating> ratings) =>
        ratings.CountBy(rating => rating.Performance).OrderBy(grade => grade.Key).ToList() switch
        {
            [] => "Not rated",
            [var only] => only.Key.Spelt(),
            var several => string.Join("; ", several.Select(grade => $"{grade.Key.Spelt()} ({Say.Count(grade.Value, "evaluator")})")),
        };

    /// <summary>Of the decisions made for which the plan has a right answer.</summary>
    public static Share Right(this ImmutableArray<DecisionResult> decisions) =>
        new(decisions.Count(decision => decision.Verdict.WasRight == true), decisions.Count(decision => decision.Verdict.WasRight is not null));
}
