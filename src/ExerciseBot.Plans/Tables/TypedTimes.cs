using System.Text.RegularExpressions;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Tables;

/// <summary>
/// Clock times typed inside a table's messages, such as a wave's arrival. They move with STARTEX only when the planner says so,
/// since "the school closes at 16:00" looks just the same.
/// </summary>
internal static partial class TypedTimes
{
    public static ImmutableArray<Inject> Settle(ImmutableArray<Inject> injects, Schedule schedule, PlanOptions options, Findings findings)
    {
        if (schedule.WrittenStart is not { } startex || options.MoveTimes == false)
        {
            return injects;
        }

        var found = new List<(string Id, string Time)>();
        string Moved(Inject inject) => Typed().Replace(inject.Text, match =>
        {
            if (OffsetOf(match.Value, startex + (inject.Offset ?? Duration.Zero), schedule) is not { } offset)
            {
                return match.Value;
            }

            found.Add((inject.Id, match.Value));
            return $"{{{{T{(offset < Duration.Zero ? '-' : '+')}{DurationText.Format(Duration.Max(offset, -offset))}}}}}";
        });

        // Beside a story time, a message speaks of the story's clock, which does not move.
        ImmutableArray<Inject> moved = [.. injects.Select(inject => inject.StoryTime is null ? inject with { Text = Moved(inject) } : inject)];
        var sample = Words.List(found.Select(time => time.Time).Distinct(), 8);
        if (found.Count > 0 && options.MoveTimes == true)
        {
            findings.Understand($"Times inside messages move with STARTEX: {sample}.");
            return moved;
        }

        if (found.Count > 0)
        {
            findings.Warn($"inject {found[0].Id}",
                $"Messages name clock times ({sample}), which stay as typed if the run starts at another hour. "
                + "To move them with STARTEX, give --move-times.");
            findings.Offer(new(PlanKeys.MoveTimes,
                $"Should times inside messages, such as {Words.Quote(found[0].Time)}, move if you start at another hour?", ["yes", "no"]));
        }

        return injects;
    }

    /// <summary>A time with no date is the one nearest to the inject that names it.</summary>
    private static Duration? OffsetOf(string text, Instant sent, Schedule schedule)
    {
        if (TimeText.Parse(text) is not ClockTime clock)
        {
            return null;
        }

        var own = schedule.Zone ?? DateTimeZone.Utc;
        var zone = clock.Zone is null || schedule.Zone is null || Zones.GoesBy(own, clock.Zone.Name, sent.InUtc().Year) ? own : clock.Zone.Zone;
        var today = sent.InZone(zone).Date;
        var days = clock.Day is CalendarDay date && schedule.DaysMoved is { } moved
            ? Enumerable.Range(-30, 61)
            .Where(day => today.PlusDays(day - moved) is var written && (written.Month, written.Day) == (date.Month, date.Day))
            : [-1, 0, 1];
        return days.Select(day => (Instant?)today.PlusDays(day).At(clock.Time).InZoneLeniently(zone).ToInstant())
            .MinBy(moment => Math.Abs((moment!.Value - sent).TotalSeconds)) - schedule.WrittenStart;
    }

    private const string Date = @"[0-9]{1,2} (?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?i:uary|ruary|ch|il|e|y|ust|tember|ober"
        + @"|ember)?\b(?: 20[0-9]{2}(?! ?(?:UTC|GMT|Z)\b))?";

    // Two digits for the hour, or AM, PM, UTC or Z: a scale of 1:50 and the year 2030 are no times.
    [GeneratedRegex(@"(?<![\w:/.+#=])(?:" + Date
        + @",? (?:at )?)?(?:[0-9]{1,2}(?::[0-5][0-9])? ?[AaPp][Mm]\b|[0-2][0-9]:[0-5][0-9]|[0-2][0-9][0-5][0-9](?= ?(?:UTC|GMT|Z)\b))"
        + @"(?: ?(?:UTC|GMT|Z|[ECMP][SD]T|[CEW]ES?T|BST|JST|NZ[SD]T|AE[SD]T|HST)\b)?(?:,? (?:on )?" + Date
        + @")?(?![\w:/]|[.,+][0-9]| ?(?:min|hours)\b)")]
    private static partial Regex Typed();
}
