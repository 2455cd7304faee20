namespace ExerciseBot.Core.AfterAction;

/// <summary>Findings on the SOPs that began.</summary>
internal static class SopRules
{
    public static IEnumerable<Finding> Apply(Review review) => review.Sops.Where(sop => sop.Began is not null).SelectMany(Judge);

    private static IEnumerable<Finding> Judge(SopResult result)
    {
        var (role, title, subject) = (result.Sop.Role, result.Sop.Title, $"{result.Sop.Role}:{result.Sop.Title}");
        var undone = result.Steps.Where(step => step.Tick is null).ToList();
        var late = result.Steps.Where(step => step.Lateness is not null).ToList();
        var steps = Say.Count(result.Steps.Length, "step");
        if (undone.Count > 0)
        {
            yield return Finding.Improvement(
                "sop-not-done", subject,
                $"{role} did not tick {undone.Count} of {steps} of “{title}”: "
                + $"{Say.List(undone.Select(step => $"step {step.Step.Number}"), most: 8)}.",
                [result.Began!.Value],
                $"Ask {role} whether these steps of “{title}” were left out or only not recorded, and drill or amend them.");
        }

        if (late.MaxBy(step => step.Lateness) is { Tick: { } tick, Step: var worst })
        {
            yield return Finding.Improvement(
                "sop-late", subject,
                $"{role} finished {late.Count} of {steps} of “{title}” late; the furthest behind was step {worst.Number} ({worst.Activity}), "
                + $"at {Say.Span(tick.After)} against a target of {Say.Span(worst.Target!.Value)}.",
                late.Select(step => step.Tick!.Entry),
                $"Drill “{title}” with {role} against the clock, and revise any target that proves out of reach.");
        }
        else if (undone.Count == 0 && result.Steps.Any(step => step.Step.Target is not null))
        {
            yield return Finding.Strength(
                "sop-in-time", subject, $"{role} finished every step of “{title}”, and met every target.",
                result.Steps.Select(step => step.Tick!.Entry));
        }
    }
}
