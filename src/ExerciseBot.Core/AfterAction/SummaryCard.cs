using ExerciseBot.Core.Hotwash;
using ExerciseBot.Core.Questionnaires;

namespace ExerciseBot.Core.AfterAction;

/// <summary>The run at a glance. Each section is cut to a budget of bytes, so that the card stays one message however large the run.</summary>
internal static class SummaryCard
{
    public static Card Of(Review review) => review.Run.Card("Summary",
    [
        Draft.Facts(
            ("Exercise", review.Run.Plan.Title.Shortened(200) + (review.Run.Simulated ? " (simulated players)" : "")),
            ("Playing time", review.End is { } end ? Say.Span(end.Played) : null),
            ("Injects played", review.Played + (review.AdHocInjects > 0 ? $", and {review.AdHocInjects} ad hoc" : "")),
            ("Delivered", review.Delivered.ToString()),
            ("Acknowledged", review.Acknowledged + (review.Responses.Late > 0 ? $", {review.Responses.Late} late" : "")),
            ("Decisions made", review.Decisions.IsEmpty ? null : review.Decided.ToString())),
        .. Section("Time to acknowledge", review.Roles.Select(RoleLine), 1200),
        .. Section("Decisions", review.Decisions.GroupBy(decision => decision.Live.Key).Select(roles => DecisionLine([.. roles])), 1000),
        .. Section("Missed", Missed(review), 800, Tone.Warning),
        .. Section("Hotwash results", Hotwash(review), 1300),
        .. Section("Polls", review.Run.Polls.Select(poll => $"{poll.Question.Shortened(100)} {poll.Tally().Spelt()}"), 600),
        .. Section("Questionnaire answers", review.Surveys.SelectMany(Answers), 2000),
        .. Section("Comments", Comments(review), 700),
        new Paragraph(
            $"{(review.Run.IsFinished ? "The run is closed" : "This card is updated as answers come in")}. The report has the rest.",
            Tone.Quiet),
        Draft.Buttons(
            review.Run.Opener("Add a corrective action", "improve"),
            review.Run.IsFinished || review.Surveys.All(survey => survey.Responded == 0)
                ? null
                : review.Run.Opener("Compile the answers", "compile"),
            review.Run.Button("Make the report", "report")),
    ]);

    private static Block?[] Section(string heading, IEnumerable<string> lines, int budget, Tone tone = Tone.Plain)
    {
        var all = lines.Select(line => line.Shortened(Math.Min(400, budget / 3))).ToList();
        var fitting = all.TakeWhile(line => (budget -= System.Text.Encoding.UTF8.GetByteCount(line) + 2) >= 0).Count();
        return Draft.Section(heading, Draft.Lines(all, all.Count, fitting, tone));
    }

    private static string RoleLine(RoleFigures role) => $"{role.Role}: " + role.Responses switch
    {
        { Median: { } median, Slowest.Took: { } slowest } own =>
            $"median {Say.Span(median)}, slowest {Say.Span(slowest)} ({own.Acknowledged} of "
            + $"{own.Delivered}{(own.Late > 0 ? $", {own.Late} late" : "")})",
        { Delivered: 0 } => Share.NoData,
        _ => Share.NoAnswer,
    };

    private static string DecisionLine(List<DecisionResult> roles)
    {
        var choices = roles.GroupBy(decision => (decision.Choice?.Option.Shortened(80) ?? Share.NoAnswer, decision.Judgement)).Select(same =>
            $"{Say.List(same.Select(decision => decision.Role), most: 4)}: "
            + $"{same.Key.Item1}{(same.Key.Judgement.Length > 0 ? $" ({same.Key.Judgement})" : "")}");
        return $"No. {roles[0].Live.Inject.Id}, “{roles[0].Question.OnOneLine(80)}” {string.Join("; ", choices)}";
    }

    private static IEnumerable<string> Hotwash(Review review) =>
    [
        review.Run.Hotwash.Raters == 0 ? $"Ratings: {Share.NoAnswer}" : $"Rated by {Say.Count(review.Run.Hotwash.Raters, "person", "people")}",
        .. review.Ratings.Where(_ => review.Run.Hotwash.Raters > 0).Select(tally => $"{tally.Question}: {tally.Spelt()}"),
        .. Enum.GetValues<PointKind>().SelectMany(kind => review.Run.Hotwash.Ranked(kind).Take(2))
            .Select(point => $"{Point.Heading(point.Kind)}: {point.Text.OnOneLine(110)} ({Say.Count(point.Votes, "vote")})"),
    ];

    // A long form's questions go by their numbers alone.
    private static IEnumerable<string> Answers(SurveyResults results)
    {
        var answered = results.Questions.Where(question => !question.Answers.IsEmpty).ToList();
        return
        [
            $"{results.Survey.Title}: " + (results.Invited == 0 ? "no one was asked" : $"{results.Responded} of {results.Invited} answered"),
            .. answered.Select(
                question => $"{(answered.Count > 16 ? question.Question.Ref : question.Item.Label.Shortened(80))} — {question.Spelt()}"),
        ];
    }

    // Questionnaires are answered in private, so their words are kept from a channel that a role is bound to.
    private static IEnumerable<string> Comments(Review review) => !review.Run.Venue.RolesIn(review.Run.Venue.Control).IsEmpty ? [] :
        from question in review.Surveys.SelectMany(survey => survey.Questions)
        from answer in question.Answers
        from words in new[] { answer.Reply.Words, answer.Reply.Comment }.OfType<Personal>()
        orderby answer.Entry descending
        select $"{question.Question.Ref}: “{words.Text.OnOneLine(160)}”";

    private static IEnumerable<string> Missed(Review review)
    {
        foreach (var role in review.Roles)
        {
            if (role.Responses.With(DeliveryResult.NotAcknowledged) is [_, ..] silent)
            {
                yield return $"{role.Role} did not acknowledge {ResponseRules.Numbers(silent)}";
            }

            if (role.Responses.With(DeliveryResult.NotDelivered) is [_, ..] lost)
            {
                yield return $"{role.Role} never got {ResponseRules.Numbers(lost)}";
            }
        }

        foreach (var sop in review.Sops.Where(sop => sop.Late > 0 || sop.Done < sop.Steps.Length))
        {
            yield return $"{sop.Sop.Role}, {sop.Sop.Title}: {sop.Done} of {Say.Count(sop.Steps.Length, "step")} done, {sop.Late} late";
        }

        var unplayed = review.Run.Msel.All.Where(live => live.State is InjectState.Waiting or InjectState.Skipped).ToList();
        if (unplayed.Count > 0)
        {
            yield return $"Not played: {Say.List(unplayed.Select(live => live.Inject.Id), most: 10)}";
        }
    }
}
