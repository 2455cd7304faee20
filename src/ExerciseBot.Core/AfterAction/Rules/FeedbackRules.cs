using ExerciseBot.Core.Hotwash;
using ExerciseBot.Core.Polls;

namespace ExerciseBot.Core.AfterAction;

/// <summary>Findings from what participants said in the hotwash and the questionnaires.</summary>
internal static class FeedbackRules
{
    private const int MostPointsOfAKind = 3;

    public static IEnumerable<Finding> Apply(Review review) =>
    [
        .. review.Objectives.SelectMany(MostlyNo),
        .. Graded(review),
        .. Enum.GetValues<PointKind>()
            .SelectMany(kind => review.Run.Hotwash.Ranked(kind).Where(point => point.Votes > 0).Take(MostPointsOfAKind)).Select(Voted),
    ];

    private static IEnumerable<Finding> MostlyNo(ObjectiveResult result)
    {
        var denied = result.Questions.Where(question => question.Yes().Whole > 0 && question.Count("N") * 2 > question.Yes().Whole).ToList();
        if (denied.Count > 0)
        {
            var listed = denied.Select(question => $"{question.Question.Ref} ({question.Count("N")} of {question.Yes().Whole})");
            yield return Finding.Improvement(
                "answered-no", result.Objective.Id,
                $"On objective {result.Objective.Id}, "
                + $"most answers were No to {(denied.Count == 1 ? "question" : "questions")} {Say.List(listed, most: 8)}.",
                denied.SelectMany(question => question.Answers.Where(answer => answer.Text == "N").Select(answer => answer.Entry)),
                $"Ask those who answered No on objective {result.Objective.Id} whether that shows a gap, and what would close it.");
        }
    }

    // With an odd number of grades, the middle one is in neither half.
    private static IEnumerable<Finding> Graded(Review review)
    {
        var (grades, entries) = (review.Run.Plan.Hotwash.Grades, review.Run.Hotwash.RatingEntries().ToList());
        var half = grades.Length / 2;
        Share Best(Tally tally) => new(tally.Counts.Take(half).Sum(grade => grade.Count), tally.Total);
        Share Worst(Tally tally) => new(tally.Counts.TakeLast(half).Sum(grade => grade.Count), tally.Total);

        if (review.Ratings.Where(tally => tally.Total > 0 && Best(tally).Part * 4 >= tally.Total * 3).ToList() is [_, ..] liked)
        {
            yield return Finding.Strength(
                "hotwash-high", "",
                $"In the hotwash, at least three in four gave the grade {Say.List(grades.Take(half), "or")} for "
                + $"{Say.List(liked.Select(tally => $"“{tally.Question}” ({Best(tally)})"))}.",
                entries);
        }

        foreach (var tally in review.Ratings.Where(tally => Worst(tally).Part * 2 > tally.Total))
        {
            yield return Finding.Improvement(
                "hotwash-low", tally.Question,
                $"In the hotwash, {Worst(tally)} gave the grade {Say.List(grades.TakeLast(half), "or")} for “{tally.Question}”.", entries,
                $"Ask participants what would raise their grade for “{tally.Question}” before planning the next exercise.");
        }
    }

    private static Finding Voted(Point point)
    {
        var said = $"“{point.Text}” ({Say.Count(point.Votes, "vote")})";
        var finding = point.Kind switch
        {
            PointKind.WentWell =>
                Finding.Strength("point", $"{point.Number}", $"Participants said that this went well: {said}.", [point.Entry]),
            PointKind.DidNotGoWell => Finding.Improvement(
                "point", $"{point.Number}", $"Participants said that this did not go well: {said}.", [point.Entry],
                $"Find what lies behind “{point.Text.TrimEnd('.').OnOneLine(80)}”, and give someone the task of putting it right."),
            _ => Finding.Improvement(
                "point", $"{point.Number}", $"Participants proposed: {said}.", [point.Entry],
                $"Decide whether to take up “{point.Text.TrimEnd('.').OnOneLine(80)}”, and tell participants the outcome."),
        };
        return finding with { Quoted = true };
    }
}
