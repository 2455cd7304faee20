using ExerciseBot.Core.Hotwash;
using ExerciseBot.Core.Polls;

namespace ExerciseBot.Reports.Sections;

internal static class HotwashSection
{
    public static Section Of(Review review) => Section.Of("Hotwash and polls",
    [
        new Note(review.Run.Hotwash.Opened is null
            ? "No hotwash was held."
            : "The hotwash is the short debrief straight after play. Its answers are anonymous. "
            + (review.Run.Hotwash.Raters == 0
                ? "No one graded the exercise."
                : $"{Say.Count(review.Run.Hotwash.Raters, "person", "people")} graded the exercise.")),
        .. review.Run.Hotwash.Raters == 0 ? [] : Ratings(review),
        .. Enum.GetValues<PointKind>().Select(kind => Table.Of(
            [new(Point.Heading(kind), 88), new("Votes", 12, Numeric: true)],
            review.Run.Hotwash.Ranked(kind)
                .Select(point =>
                    new Cell[] { new Cell(point.Text + (point.Cold ? " (cold debrief)" : "")).Citing(point.Entry), point.Votes }))),
        .. review.Run.Polls.SelectMany(Poll),
    ]);

    private static Piece?[] Ratings(Review review)
    {
        var grades = review.Run.Plan.Hotwash.Grades;
        var width = 64 / grades.Length;
        return
        [
            .. BarChart.OfCounts(
                "How participants graded the exercise",
                [.. grades.Select((grade, place) => (grade, Colours.OfGrade(place, grades.Length)))],
                review.Ratings.Select(tally => (tally.Question, tally.Counts.Select(grade => grade.Count).ToArray()))),
            Table.Of(
                [new("Criterion", 100 - (width * grades.Length)), .. grades.Select(grade => new Column(grade, width, Numeric: true))],
                review.Ratings.Select(
                    tally => (Cell[])[tally.Question, .. tally.Counts.Select(grade => tally.Total == 0 ? Share.NoAnswer : (Cell)grade.Count)])),
        ];
    }

    private static Piece?[] Poll(Poll poll)
    {
        var tally = poll.Tally();
        return
        [
            new Subheading($"Poll {poll.Number}: {poll.Question}", Minor: true),
            Table.Of(
                [new("Option", 70), new("Answers", 30, Numeric: true)],
                tally.Counts.Select(
                    option => new Cell[] { option.Option,
                        tally.Total == 0 ? Share.NoAnswer : new Share(option.Count, tally.Total).WithPercent })),
        ];
    }
}
