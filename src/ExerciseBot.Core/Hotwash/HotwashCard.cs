namespace ExerciseBot.Core.Hotwash;

/// <summary>The card that tells everyone of ENDEX, and carries the hotwash.</summary>
internal static class HotwashCard
{
    private const int PointsShown = 5;

    /// <summary>With the tallies as they stand.</summary>
    public static Card Live(Run run, Instant now, string? role) => run.Card("Hotwash",
    [
        .. Opening(run, role),
        .. Draft.Section(
            $"Ratings from {Say.Count(run.Hotwash.Raters, "person", "people")}",
            run.Hotwash.Raters == 0
                ? null
                : Draft.Facts(run.Hotwash.Ratings(run.Plan.Hotwash).Select(tally => (tally.Question, (string?)tally.Spelt())))),
        .. Points(run),
        .. Steps(run, now),
    ]);

    /// <summary>For a direct chat, where refreshing every copy at every answer would cost more than it gives.</summary>
    public static Card Personal(Run run, Instant now, Participant who) => run.Card("Hotwash",
    [
        .. Opening(run, null),
        .. who.Holds(Part.Observer) ? [] : Steps(run, now),
        Draft.Buttons(
            run.Opener("See the tallies", "hotwash"),
            who.Holds(Part.Evaluator) && !run.IsFinished ? run.Opener("Rate the objectives", "rate", "objectives") : null),
    ]);

    /// <summary>The points with most votes, of each kind.</summary>
    public static IEnumerable<Block?> Points(Run run) => Enum.GetValues<PointKind>().SelectMany(kind =>
    {
        var points = run.Hotwash.Ranked(kind).ToList();
        var lines = points.Select(point =>
            $"{point.Number}. {point.Text.ReplaceLineEndings(" ").Shortened(140)}{(point.Votes == 0 ? "" : $" ({Say.Count(point.Votes, "vote")})")}");
        return Draft.Section(Point.Heading(kind), Draft.Lines(lines, points.Count, PointsShown));
    });

    public static Button?[] PointButtons(Run run) =>
        [run.Opener("Add your points", "hotwash-points"), run.Opener("Vote on the points", "hotwash-vote")];

    private static Block?[] Opening(Run run, string? role) =>
    [
        new Paragraph($"ENDEX. Play in “{run.Plan.Title}” ended at {Say.Time(run.Clock.Endex!.Value, run.ZoneOf(role))}, real time. Thank you."),
        new Paragraph(
            run.IsFinished
                ? "The hotwash is closed."
                : "While it is fresh: rate the exercise, add your points, then vote on everyone's. Neither your name nor your role is recorded.",
            Tone.Quiet),
    ];

    private static Block?[] Steps(Run run, Instant now) => !Hotwashing.TakesPoints(run, now) ? [] :
    [
        Draft.Buttons([run.IsFinished ? null : run.Opener("Rate the exercise", "hotwash-rate", primary: true), .. PointButtons(run)]),
        run.IsFinished ? null : Draft.Buttons(run.Opener("My questionnaire", "questionnaire")),
    ];
}
