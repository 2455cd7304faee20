namespace ExerciseBot.Core.AfterAction;

/// <summary>One time in two runs. It has no change where either run lacks it.</summary>
internal sealed record Pace(string Name, Duration? Before, Duration? Now)
{
    public Duration? Change => Now - Before;

    /// <summary>Under half a second either way is no change.</summary>
    public int? Direction => Change is { } change ? Math.Sign(Math.Round(change.TotalSeconds, MidpointRounding.AwayFromZero)) : null;
}

/// <summary>A run set against another of the same plan.</summary>
internal sealed class Comparison(Review earlier, Review review)
{
    public Review Earlier => earlier;

    /// <summary>Each role's median time to acknowledge.</summary>
    public ImmutableArray<Pace> Roles { get; } = Paired(earlier, review, run => run.Roles.Select(role => (role.Role, role.Responses.Median)));

    public ImmutableArray<Pace> Steps { get; } = Paired(earlier, review, run => run.Sops.SelectMany(sop =>
        sop.Steps.Select(step => ($"{sop.Sop.Role}, {sop.Sop.Title}, step {step.Step.Number}", step.Tick?.After))));

    public List<Finding> CameBack => [.. Faults(review).IntersectBy(Keys(earlier), finding => finding.Key)];
    public List<Finding> New => [.. Faults(review).ExceptBy(Keys(earlier), finding => finding.Key)];

    /// <summary>As the earlier run worded them. Their entries are of its journal.</summary>
    public List<Finding> Gone => [.. Faults(earlier).ExceptBy(Keys(review), finding => finding.Key)];

    /// <summary>A plan is known by its title, since planners mend the rest between runs.</summary>
    public static bool SamePlan(Run one, Run other) => one.Plan.Title.Equals(other.Plan.Title, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<Finding> Faults(Review of) =>
        of.Findings.Where(finding => finding is { Kind: FindingKind.Improvement, Quoted: false });

    private static IEnumerable<string> Keys(Review of) => Faults(of).Select(finding => finding.Key);

    private static ImmutableArray<Pace> Paired(Review before, Review now, Func<Review, IEnumerable<(string Name, Duration? Time)>> times)
    {
        var then = times(before).ToLookup(item => item.Name, item => item.Time);
        return [.. times(now).Select(item => new Pace(item.Name, then[item.Name].FirstOrDefault(), item.Time))];
    }
}
