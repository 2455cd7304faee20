using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Times;

/// <summary>Times such as T+30m that begin again on each day of a plan. Taken as written, the second day would be played on the first.</summary>
internal static partial class DailyCounts
{
    /// <summary>"Day 2, T+30m" in one cell is read as if the day had a column of its own.</summary>
    public static TimeEntry WithDayApart(TimeEntry entry) => entry.Text.Length < 60 && DayThenCount().Match(entry.Text) is { Success: true } day
        ? entry with { Day = day.Groups["day"].Value, Text = entry.Text[day.Length..] }
        : entry;

    public static WrittenTime[] Join(WrittenTime[] times, IReadOnlyList<TimeEntry> entries, Findings findings)
    {
        var (days, day) = (new OrderedDictionary<WrittenDay, int>(), 0);
        var (joined, latest, again) = (times.ToArray(), Duration.MinValue, (TimeEntry?)null);
        foreach (var (index, entry) in entries.Index())
        {
            var before = day;
            if (times[index] is not ClockTime && DayText.Parse(entry.Day) is { } named)
            {
                days.TryAdd(named, named is NumberedDay numbered && days.Count > 0 && days.GetAt(0).Key is NumberedDay first
                    ? numbered.Number - first.Number : days.Count);
                day = days[named];
            }

            if (times[index] is RelativeTime time)
            {
                again ??= day > before && time.Offset <= latest ? entry : null;
                (joined[index], latest) = (new RelativeTime(time.Offset + Duration.FromDays(Math.Min(day, PlanLimits.Days))), time.Offset);
            }
        }

        if (again is not null)
        {
            findings.Warn(again.Where, $"{Words.Quote(again.Text)} on {Words.Quote(again.Day)} counts from the start of that day's play. "
                + "Each day is taken to start 24 hours after the one before.");
        }

        return again is null ? times : joined;
    }

    [GeneratedRegex(@"^(?<day>(?:day|jour|d[ií]a|[dj]) ?[0-9]{1,3})[\s,:/–-]+(?=(?:t0?|h|e|eq|startex) ?\+)", RegexOptions.IgnoreCase)]
    private static partial Regex DayThenCount();
}
