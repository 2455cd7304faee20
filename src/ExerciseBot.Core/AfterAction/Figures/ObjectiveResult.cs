using ExerciseBot.Core.Observations;
using ExerciseBot.Core.Questionnaires;

namespace ExerciseBot.Core.AfterAction;

/// <summary>The evidence on one objective. Only evaluators' <paramref name="Ratings"/> say whether it was achieved.</summary>
internal sealed record ObjectiveResult(
    Objective Objective,
    ImmutableArray<Rating> Ratings,
    ImmutableArray<LiveInject> Injects,
    Responsiveness Responses,
    ImmutableArray<DecisionResult> Decisions,
    ImmutableArray<Observation> Observations,
    ImmutableArray<QuestionResult> Questions)
{
    public Share Played => new(Injects.Count(live => live.Released is not null), Injects.Count(live => live.State != InjectState.NotTaken));
    public Share Acknowledged => new(Responses.Acknowledged, Responses.Delivered);
    public Share Yes => new(Questions.Sum(question => question.Yes().Part), Questions.Sum(question => question.Yes().Whole));

    public static ImmutableArray<ObjectiveResult> AllOf(Review review)
    {
        var (run, ignoringCase) = (review.Run, StringComparer.OrdinalIgnoreCase);
        var ratings = run.Evaluation.Ratings().ToLookup(rating => rating.Thing.Objective ?? "", ignoringCase);
        var questions = review.Surveys.SelectMany(survey => survey.Questions).ToLookup(question => question.Page.Objective ?? "", ignoringCase);
        return
        [
            .. run.Plan.Objectives.Select(objective =>
            {
                bool Tests(LiveInject live) => live.Inject.Objectives.Contains(objective.Id, ignoringCase);
                return new ObjectiveResult(
                    objective,
                    [.. ratings[objective.Id]],
                    [.. run.Msel.All.Where(Tests)],
                    new(review.Responses.All.Where(delivery => Tests(delivery.Live))),
                    [.. review.Decisions.Where(decision => Tests(decision.Live))],
                    [.. run.Evaluation.Observations.Where(observation => ignoringCase.Equals(observation.Objective, objective.Id))],
                    [.. questions[objective.Id]]);
            }),
        ];
    }
}
