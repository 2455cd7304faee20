using System.Globalization;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Times;

/// <summary>Reads a list of times, letting each be understood from the company that it keeps.</summary>
internal static class TimeList
{
    /// <summary>
    /// Each is a <see cref="ClockTime"/>, a <see cref="RelativeTime"/> or <see cref="NoTime"/>. What cannot be read is reported.
    /// </summary>
    public static WrittenTime[] Read(IReadOnlyList<TimeEntry> entries, PlanOptions options, Findings findings)
    {
        var times = entries.Select(entry => TimeText.Parse(entry.Text, entry.Column)).ToArray();
        RestoreLostZeros(times, entries);
        RestoreLostDecimals(times, entries, options, findings);
        TellPlusAmongClocks(times, entries, findings);
        var unit = options.Unit ?? UnitOfH(times, entries, findings);

        // Among 15, 45 and 90, the number 120 is no time of day; nor is 1h30 among 15 min and 45 min.
        var counts = (options.Unit is not null
                || times.Where((time, index) => time is UnitlessTime or RelativeTime && IsUnmarked(entries[index])).Any())
            && !times.Where((time, index) => time is ClockTime && !CouldCount(entries[index].Text)).Any();

        // "5 Mar 2027" is 20:27 only beside other times of day that are written without their year.
        var evenings = times.OfType<ClockTime>().Where(clock => clock.Day is not (CalendarDay { Year: not null } or NumericDay))
            .Select(clock => clock.Time).Distinct().Count() > 1;

        return [.. entries.Select((entry, index) => times[index] switch
        {
            ClockTime when counts => Settle(TimeText.Parse(entry.Text, entry.Column with { Elapsed = true }), entry, unit, findings),
            ClockTime { Day: CalendarDay { Year: null } day, Time: { Hour: 20, Minute: >= 10 } time }
                when !evenings && entry.Text.EndsWith($" 20{time.Minute}", StringComparison.Ordinal) =>
                    Settle(new DayOnly(day), entry, unit, findings),
            var time => Settle(time, entry, unit, findings),
        })];
    }

    private static bool IsUnmarked(TimeEntry entry) => entry.Text.TrimStart() is [>= '0' and <= '9', ..];

    private static bool CouldCount(string text) => text.Trim() is [not '0', ..] or ['0', 'h', ..] && !text.Contains(':')
        && (text.Trim().All(char.IsAsciiDigit) || DurationText.Parse(text) is not null);

    private static WrittenTime Settle(WrittenTime? time, TimeEntry entry, Duration? unit, Findings findings)
    {
        var quoted = Words.Quote(entry.Text);
        switch (time)
        {
            case UnitlessTime { Count: 0 }:
                return new RelativeTime(Duration.Zero);
            case UnitlessTime unitless when unit is { } known:
                return Settle(new RelativeTime(DurationText.Times(unitless.Count, known)), entry, unit, findings);
            case UnitlessTime:
                findings.Ask(entry.Where,
                    $"{quoted} has no unit: it is minutes in some tools and hours in others. Give --unit minutes or --unit hours, "
                    + "or write the unit, as in T+15m.", PlanQuestions.Unit);
                break;
            case RelativeTime relative when Math.Abs(relative.Offset.TotalDays) > PlanLimits.Days:
                findings.Error(entry.Where, $"{quoted} is more than {PlanLimits.Days} days from STARTEX. Check its unit.");
                break;
            case DayOnly:
                findings.Warn(entry.Where, $"{quoted} is a day with no time of day, so a controller must release it by hand.");
                break;
            case null:
                findings.Error(entry.Where,
                    $"{quoted} is not a time. Write it as 09:30, 2:30 PM, 15 Feb 1400 or T+15m, or leave it empty for release by hand.");
                break;
            default:
                return time;
        }

        return new NoTime();
    }

    // A spreadsheet turns 0015 into 15, so that a night runs 2330, 2345, 0, 15, 100.
    private static void RestoreLostZeros(WrittenTime?[] times, IReadOnlyList<TimeEntry> entries)
    {
        var military = times.Where((time, index) => time is ClockTime && entries[index].Text.Trim().Length == 4).Any();
        for (var index = 1; military && index < times.Length; index++)
        {
            if (times[index - 1] is ClockTime { Time.Hour: >= 18 or 0 } && times[index] is UnitlessTime { Count: < 60 } minutes
                && entries[index].Text.Trim().All(char.IsAsciiDigit))
            {
                times[index] = new ClockTime(new LocalTime(0, (int)minutes.Count));
            }
        }
    }

    // A spreadsheet turns 19.00 into 19 and 9.30 into 9.3. They are times of day where they fall in order among others.
    private static void RestoreLostDecimals(WrittenTime?[] times, IReadOnlyList<TimeEntry> entries, PlanOptions options, Findings findings)
    {
        LocalTime? Restored(int index) => times[index] is UnitlessTime { Count: >= 1 and < 24 } number && IsUnmarked(entries[index])
            ? ClockText.Parse(number.Count.ToString("0.00", CultureInfo.InvariantCulture))?.Time
            : null;
        var clocks = times.Select((time, index) => (time as ClockTime)?.Time ?? Restored(index)).ToArray();
        if (options.Unit is not null || times.Where((time, index) => time is UnitlessTime && clocks[index] is null).Any()
            || !times.Where((time, index) => time is ClockTime && !CouldCount(entries[index].Text)).Any())
        {
            return;
        }

        var timed = Enumerable.Range(0, times.Length).Where(index => clocks[index] is not null).ToList();
        bool Follows(int at) => at == 0 || at == timed.Count || clocks[timed[at - 1]] <= clocks[timed[at]] || entries[timed[at]].BeginsList
            || (entries[timed[at]].Day is { Length: > 0 } day && day != entries[timed[at - 1]].Day);
        foreach (var index in timed.Where((index, at) => times[index] is UnitlessTime && Follows(at) && Follows(at + 1)))
        {
            times[index] = new ClockTime(clocks[index]!.Value);
            findings.Warn(entries[index].Where,
                $"{Words.Quote(entries[index].Text)} is taken as {clocks[index]:HH:mm}. Write it with a colon to be sure.");
        }
    }

    private static void TellPlusAmongClocks(WrittenTime?[] times, IReadOnlyList<TimeEntry> entries, Findings findings)
    {
        if (entries.SkipWhile((_, index) => times[index] is not ClockTime).FirstOrDefault(entry => entry.Text.StartsWith('+')) is { } plus)
        {
            findings.Warn(plus.Where, $"{Words.Quote(plus.Text)} and its like count from STARTEX, not from the row above. "
                + "If that is wrong, write the time of day.");
        }
    }

    // H+2 is hours beside D+1 H+3 or H+1:30, and in a run such as H+1, H+2, H+6. H+15, H+30 may well be minutes.
    private static Duration? UnitOfH(WrittenTime?[] times, IReadOnlyList<TimeEntry> entries, Findings findings)
    {
        var counts = times.OfType<UnitlessTime>().ToList();
        if (counts.Count == 0 || !counts.TrueForAll(time => time.AfterH))
        {
            return null;
        }

        var steps = entries.Any(entry => Words.Fold(entry.Text) is ['d' or 'j' or 'm', '+' or '-', ..]);
        if (!steps && (counts.Min(time => Math.Abs(time.Count)) >= 5 || counts.Max(time => time.Count) > 72))
        {
            return null;
        }

        var first = entries[Array.FindIndex(times, time => time is UnitlessTime)];
        findings.Warn(first.Where, $"{Words.Quote(first.Text)} and its like are taken as hours. If they are minutes, give --unit minutes.");
        findings.Offer(PlanQuestions.Unit);
        return Duration.FromHours(1);
    }
}
