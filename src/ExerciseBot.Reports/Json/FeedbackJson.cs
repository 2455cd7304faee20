using ExerciseBot.Core.Polls;
using ExerciseBot.Core.Questionnaires;

namespace ExerciseBot.Reports.Json;

/// <summary>The parts of report.json that hold what evaluators and participants said.</summary>
internal static class FeedbackJson
{
    public static object Objective(ObjectiveResult result) => new
    {
        id = result.Objective.Id,
        text = result.Objective.Text,
        ratings = result.Ratings.Select(rating => rating.Performance),
        injects = result.Injects.Select(live => live.Inject.Id),
        delivered = result.Responses.Delivered,
        acknowledged = result.Responses.Acknowledged,
        yesPercent = result.Yes.Percent,
    };

    public static IEnumerable<object> Ratings(Run run) => run.Evaluation.Ratings().Select(rating => new
    {
        objective = rating.Thing.Objective,
        inject = Number(run, rating.Thing.Inject),
        role = rating.Thing.Role,
        rating = rating.Performance,
        note = rating.Note,
        by = run.Cast.NameOf(rating.By),
        entry = rating.Entry,
    });

    public static IEnumerable<object> Observations(Run run) => run.Evaluation.Observations.Select(seen => new
    {
        objective = seen.Objective,
        inject = Number(run, seen.Inject),
        role = seen.Role,
        kind = seen.Kind,
        text = seen.Text,
        by = run.Cast.NameOf(seen.By),
        entry = seen.Entry,
    });

    public static object Hotwash(Review review) => new
    {
        raters = review.Run.Hotwash.Raters,
        ratings = review.Ratings.Select(Tally),
        points = review.Run.Hotwash.Ranked()
            .Select(point => new { kind = point.Kind, text = point.Text, votes = point.Votes, coldDebrief = point.Cold, entry = point.Entry }),
    };

    public static object Tally(Tally tally) => new { question = tally.Question, answered = tally.Total, options = Options(tally) };

    public static object Questionnaire(Run run, SurveyResults results) => new
    {
        title = results.Survey.Title,
        asked = results.Invited,
        answered = results.Responded,
        finished = results.Finished,
        confirmedAt = results.Survey.Confirmed?.At,
        questions = results.Questions.Select(question => new
        {
            @ref = question.Question.Ref,
            text = question.Question.Text,
            kind = question.Question.Kind,
            asked = question.Asked,
            answered = question.Answers.Length,
            options = Options(question.Tally()),
            yesPercent = question.Yes().Percent,
            disagreed = question.Disagreed,
            compiled = question.Compiled,
            answers = question.Answers.Select(answer =>
                new
                {
                    by = run.Cast.NameOf(answer.By),
                    agency = answer.Agency,
                    answer = answer.Text,
                    comment = answer.Comment,
                    entry = answer.Entry
                }),
        }),
    };

    public static IEnumerable<object> Actions(Run run) => run.Improvements.Actions.Select(action => new
    {
        number = action.Number,
        text = action.Text,
        finding = action.Finding(run),
        owner = action.OwnerName(run),
        due = action.Due,
        doneAt = action.Done?.At,
        entry = action.Entry,
    });

    private static IEnumerable<object> Options(Tally tally) =>
        tally.Counts.Select(option => new { option = option.Option, count = tally.Total == 0 ? (int?)null : option.Count });

    private static string? Number(Run run, InjectKey? inject) => inject is { } key ? run.Msel[key].Inject.Id : null;
}
