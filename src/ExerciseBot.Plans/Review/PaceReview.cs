using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Review;

/// <summary>Too much at once, or too long with nothing. Branches are left out, since they may never go.</summary>
internal static class PaceReview
{
    private const int Flood = 6;
    private const int TimesTheUsualGap = 4;
    private static readonly Duration FloodWithin = Duration.FromMinutes(5);
    private static readonly Duration ShortestSilence = Duration.FromMinutes(45);

    public static IEnumerable<Problem> Floods(PlanReview review)
    {
        var recent = new Dictionary<string, Queue<Duration>>();
        var flooded = new HashSet<string>();
        foreach (var (index, inject, offset) in Timed(review.Plan))
        {
            var now = new List<string>();
            foreach (var role in inject.To.Where(role => !flooded.Contains(role)))
            {
                var times = recent.GetValueOrDefault(role) ?? (recent[role] = new());
                times.Enqueue(offset);
                if (times.Count == Flood && offset - times.Dequeue() < FloodWithin)
                {
                    now.Add(role);
                }
            }

            if (now.Count > 0)
            {
                flooded.UnionWith(now);
                yield return review.At(index, $"With {review.Name(index)}, {Flood} injects reach {Words.List(now, 4)} in under "
                    + $"{FloodWithin.TotalMinutes} minutes. Spread them out, unless the overload is the test.");
            }
        }
    }

    /// <summary>Long is measured against the plan's own pace: an hour is nothing between hourly tsunami bulletins.</summary>
    public static IEnumerable<Problem> Silences(PlanReview review)
    {
        var (plan, timed) = (review.Plan, Timed(review.Plan).ToList());
        var gaps = timed.Zip(timed.Skip(1), (before, after) => (after.Index, From: before.Offset, Until: after.Offset))
            .Where(gap => gap.Until > gap.From).ToList();
        if (gaps.Count < 2)
        {
            return [];
        }

        var usual = gaps.Select(gap => gap.Until - gap.From).Order().ElementAt((gaps.Count - 1) / 2);
        var longest = Duration.Max(ShortestSilence, usual * TimesTheUsualGap);
        return gaps.Where(gap => gap.Until - gap.From > longest)
            .Where(gap => !plan.Programme.Any(item => item.Offset >= gap.From && item.Offset < gap.Until))
            .Where(gap => !plan.Rests.Any(rest => rest.From < gap.Until && rest.Until > gap.From))
            .Select(gap => review.At(gap.Index,
                $"Players get nothing for {DurationText.Format(gap.Until - gap.From)} before {review.Name(gap.Index)}, "
                + $"where the usual gap is {DurationText.Format(usual)}. "
                + "Unless they rest or are busy then, add an inject, or use jump on the day."));
    }

    public static IEnumerable<Problem> DuringRests(PlanReview review) => Timed(review.Plan)
        .Where(timed => review.Plan.Rests.Any(rest => rest.From < timed.Offset && timed.Offset < rest.Until))
        .Select(timed => review.At(timed.Index, $"Play rests at the time of {review.Name(timed.Index)}. Move it, or shorten the rest."));

    private static IEnumerable<(int Index, Inject Inject, Duration Offset)> Timed(Plan plan) => plan.Injects.Index()
        .Where(inject => inject.Item is { Offset: not null, After: null, To.IsEmpty: false })
        .Select(inject => (inject.Index, inject.Item, inject.Item.Offset!.Value));
}
