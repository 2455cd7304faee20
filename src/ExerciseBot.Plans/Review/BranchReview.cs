using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Review;

internal static class BranchReview
{
    public static IEnumerable<Problem> Unreachable(PlanReview review)
    {
        var injects = review.Plan.Injects;
        var byId = injects.DistinctBy(inject => inject.Id).ToDictionary(inject => inject.Id);
        var branches = injects.Index().Where(inject => inject.Item.After is not null)
            .Select(inject => (inject.Index, inject.Item.Id, Follows: inject.Item.After!.Inject,
                Obstacle: Obstacle(inject.Item.After, byId))).ToList();
        var open = branches.Where(branch => branch.Obstacle is null).ToLookup(branch => branch.Follows, branch => branch.Id);

        var reached = injects.Where(inject => inject.After is null).Select(inject => inject.Id).ToHashSet();
        var next = new Queue<string>(reached);
        while (next.TryDequeue(out var id))
        {
            open[id].Where(reached.Add).ToList().ForEach(next.Enqueue);
        }

        return branches.Where(branch => branch.Obstacle is not null || !reached.Contains(branch.Follows)).Select(branch => review.At(
            branch.Index,
            $"Play can never reach {review.Name(branch.Index)}: it follows {Words.Quote(branch.Follows)}, which "
                + $"{branch.Obstacle ?? "cannot be reached itself"}. Correct its \"after\"."));
    }

    private static string? Obstacle(Branch branch, Dictionary<string, Inject> byId) => byId.GetValueOrDefault(branch.Inject) switch
    {
        null => "is not in the plan",
        { To.IsEmpty: true } => "goes to no role",
        { Decision: null } when branch.When is BranchCondition.Answered or BranchCondition.NotAnswered => "has no decision to answer",
        { To: var to } when branch.Role is { } role && !to.Contains(role) => $"does not go to {Words.Quote(role)}",
        _ => null,
    };
}
