using ExerciseBot.Core.Observations;

namespace ExerciseBot.Core.AfterAction;

/// <summary>Findings from what evaluators rated and saw.</summary>
internal static class EvaluatorRules
{
    public static IEnumerable<Finding> Ratings(Review review) =>
    [
        .. review.Objectives.Where(objective => !objective.Ratings.IsEmpty)
            .OrderByDescending(objective => objective.Ratings.Max(rating => rating.Performance)).Select(Objective),
        .. review.Run.Evaluation.Ratings().Where(rating => rating is { Thing.Inject: not null, Performance: >= Performance.MajorChallenges })
            .GroupBy(rating => rating.Thing.Inject!.Value).OrderBy(poor => poor.Key.Index)
            .Select(poor => ExpectedAction(review.Run.Msel[poor.Key].Inject, [.. poor])),
    ];

    public static IEnumerable<Finding> Observations(Review review) =>
        from seen in review.Run.Evaluation.Observations
        where seen.Kind != ObservationKind.Note && seen.Text != Personal.Erased.Text
        let text = $"An evaluator observed{(seen.Role is null ? "" : $" of {seen.Role}")}: “{seen.Text}”"
        let finding = seen.Kind == ObservationKind.Strength
            ? Finding.Strength("observation", $"{seen.Number}", text, [seen.Entry])
            : Finding.Improvement(
                "observation", $"{seen.Number}", text, [seen.Entry],
                $"Go through “{seen.Text.TrimEnd('.').OnOneLine(80)}” with {seen.Role ?? "those concerned"}, and agree what to change.")
        select finding with { Quoted = true };

    private static Finding Objective(ObjectiveResult result)
    {
        var (id, entries) = (result.Objective.Id, result.Ratings.Select(rating => rating.Entry));
        var text = $"Objective {id} (“{result.Objective.Text.TrimEnd('.').Shortened(160)}”) was rated: {Lower(result.Ratings)}.";
        return result.Ratings.All(rating => rating.Performance == Performance.WithoutChallenges)
            ? Finding.Strength("objective-met", id, text, entries)
            : Finding.Improvement(
                "objective-challenged", id, text, entries,
                $"Trace the challenges under objective {id} to their cause, and test it again in the next exercise.");
    }

    private static Finding ExpectedAction(Inject inject, List<Rating> poor)
    {
        var roles = poor.GroupBy(rating => rating.Thing.Role).ToList();
        return Finding.Improvement(
            "action-challenged", inject.Id,
            "The action expected at inject "
            + $"{inject.Id}{(inject.Expected.Length == 0 ? "" : $" (“{inject.Expected.TrimEnd('.').Shortened(120)}”)")} was rated: "
            + $"{string.Join("; ", roles.Select(role => $"{role.Key}, {Lower(role)}"))}.",
            poor.Select(rating => rating.Entry),
            $"Find out what {Say.List(roles.Select(role => role.Key ?? ""))} lacked at inject {inject.Id}: "
            + "a plan, people, equipment or training.");
    }

    private static string Lower(IEnumerable<Rating> ratings) => ratings.Spelt().ToLowerInvariant();
}
