using ExerciseBot.Core.Hotwash;
using ExerciseBot.Core.Observations;
using ExerciseBot.Core.Polls;

namespace ExerciseBot.Reports.Excel;

/// <summary>What evaluators and participants said, and what is to be done about it.</summary>
internal static class FeedbackSheets
{
    public static Sheet[] Of(Review review) =>
        [Evaluators(review.Run), Tallies(review), Points(review.Run), Questions(review), Answers(review), Actions(review.Run)];

    private static Sheet Evaluators(Run run) =>
        new("Evaluators", [("Log entry", 12), ("Evaluator", 26), ("On", 30), ("Rating or kind", 32), ("Words", 70)],
    [
        .. run.Evaluation.Ratings().Select(rating =>
            new object?[] { rating.Entry, run.Cast.NameOf(rating.By), Spell.Subject(run, rating.Thing),
                rating.Performance.Spelt(), rating.Note }),
        .. run.Evaluation.Observations.Select(seen =>
            new object?[] { seen.Entry, run.Cast.NameOf(seen.By), Spell.Subject(run, new(seen.Objective, seen.Inject, seen.Role)),
                Spell.Kind(seen.Kind), seen.Text }),
    ]);

    private static Sheet Tallies(Review review)
    {
        static IEnumerable<object?[]> Rows(string source, Tally tally) => tally.Counts.Select(option =>
            new object?[] { source, tally.Question, option.Option, tally.Total == 0 ? Share.NoAnswer : option.Count,
                tally.Total == 0 ? null : tally.Total });
        return new("Hotwash and polls", [("Asked in", 12), ("Question", 50), ("Option", 30), ("Answers", 12), ("Out of", 10)],
        [
            .. review.Ratings.SelectMany(tally => Rows("Hotwash", tally)),
            .. review.Run.Polls.SelectMany(poll => Rows($"Poll {poll.Number}", poll.Tally())),
        ]);
    }

    private static Sheet Points(Run run) => new(
        "Hotwash points", [("Kind", 22), ("Point", 80), ("Votes", 9), ("Made at", 14), ("Log entry", 12)],
        run.Hotwash.Ranked()
            .Select(point =>
                new object?[] { Point.Heading(point.Kind), point.Text, point.Votes, point.Cold ? "cold debrief" : "hotwash", point.Entry }));

    private static Sheet Questions(Review review) => new(
        "Questions",
        [("Questionnaire", 30), ("Ref.", 8), ("Question", 60), ("Asked", 9), ("Answered", 12),
        ("Answers", 34), ("Yes (%)", 10), ("Compiled answer", 34)],
        review.Surveys.SelectMany(results => results.Questions.Select(question => new object?[]
        {
            results.Survey.Title, question.Question.Ref, question.Question.Text, question.Asked,
            question.Answers.Length, question.Spelt(), question.Yes().Percent,
            question.Compiled ?? (question.Disagreed ? "answers differ" : Share.NoAnswer),
        })));

    private static Sheet Answers(Review review) => new(
        "Answers", [("Questionnaire", 30), ("Ref.", 8), ("Question", 50), ("By", 26), ("Agency", 26),
            ("Answer", 30), ("Comment", 44), ("Log entry", 12)],
        from results in review.Surveys
        from question in results.Questions
        from answer in question.Answers
        select new object?[]
        {
            results.Survey.Title, question.Question.Ref, question.Question.Text, review.Run.Cast.NameOf(answer.By),
            answer.Agency, answer.Text, answer.Comment, answer.Entry,
        });

    private static Sheet Actions(Run run) => new(
        "Improvement plan", [("No.", 7), ("Corrective action", 56), ("Finding", 56), ("Owner", 30), ("Due", 13), ("Status", 10)],
        run.Improvements.Actions.Select(action =>
            new object?[] { action.Number, action.Text, action.Finding(run), action.OwnerName(run),
                action.Due, action.Done is null ? "open" : "done" }));
}
