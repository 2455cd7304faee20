using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Times;

/// <summary>Puts each clock time on its day: a day holds until the next is named, or until the times pass midnight.</summary>
internal static class LocalTimes
{
    public static (LocalDateTime?[] Moments, PlanDays Days) Of(
        IReadOnlyList<TimeEntry> entries, WrittenTime[] times, PlannedStart planned, PlanOptions options, Findings findings)
    {
        var hasClocks = times.Any(time => time is ClockTime);
        var named = entries.Select((entry, index) => hasClocks ? DayOf(entry, times[index], findings) : null).ToArray();
        var days = new PlanDays([.. named.Zip(entries).Where(pair => pair.First is not null).Select(pair => (pair.First!, pair.Second))],
            planned, options, findings);
        var twelveHour = !times.OfType<ClockTime>().Any(clock => clock.Time.Hour is 0 or > 12 && !clock.HasAmOrPm);
        var moments = new LocalDateTime?[entries.Count];
        var (day, dayIsNamed, rolled) = (days.First, false, false);
        LocalDateTime? previous = null;
        for (var index = 0; index < entries.Count; index++)
        {
            var entry = entries[index];
            if (index == 0 || entry.BeginsList)
            {
                (day, previous, rolled) = (named[index] is Weekday ? day : days.First,
                    planned.Start is { } start ? days.First.At(start) : null, false);
            }

            if (named[index] is { } written)
            {
                var date = days.DateOf(written, day);
                if (date is null || Math.Abs(Period.DaysBetween(days.First, date.Value)) > PlanLimits.Days)
                {
                    findings.Error(entry.Where, $"{Words.Quote($"{entry.Day} {entry.Text}")} is " + (date is null
                        ? "not a day of the calendar. Correct it, and keep day and month in one order throughout."
                        : $"more than {PlanLimits.Days} days from the plan's first day. Check its year."));
                    continue;
                }

                (day, dayIsNamed, rolled) = (date.Value, true, false);
            }

            if (times[index] is not ClockTime clock)
            {
                continue;
            }

            var moment = day.At(clock.Time).PlusDays(clock.EndsDay ? 1 : 0);
            var hoursBack = previous is { } before ? (before.InUtc() - moment.InUtc()).TotalHours : 0;
            var isSmallHour = clock.Time.Hour <= 5 && previous?.Hour >= 8 && !entry.Text.StartsWith('0');
            if (twelveHour && !clock.HasAmOrPm && clock.Time.Hour <= 7 && (hoursBack > 8 || isSmallHour) && hoursBack <= 12
                && previous?.Date == day)
            {
                moment = moment.PlusHours(12);
                findings.Warn(entry.Where,
                    $"{Words.Quote(entry.Text)} is taken as {moment:HH:mm}, since it follows {previous:HH:mm}. Write AM or PM to be sure.");
            }
            else if (!dayIsNamed && hoursBack >= 12)
            {
                (day, moment, rolled) = (day.PlusDays(1), moment.PlusDays(1), true);
                TellRollover(entry, hoursSince: 24 - hoursBack, findings);
            }
            else if (!dayIsNamed && rolled && hoursBack < -21)
            {
                // 23:55 after 23:50 and 00:10 is a row out of order, not the next night.
                moments[index] = moment.PlusDays(-1);
                continue;
            }

            (moments[index], previous, dayIsNamed) = (moment, moment, false);
        }

        var firstNamed = Array.FindIndex(named, written => written is not null);
        if (planned.Date is null && firstNamed > 0 && named[firstNamed] is not NumberedDay
            && Array.FindIndex(moments, 0, firstNamed, moment => moment is not null) is >= 0 and var bare)
        {
            findings.Warn(entries[bare].Where, $"{Words.Quote(entries[bare].Text)} has no day, and is put on the first that is named, "
                + $"in {entries[firstNamed].Where}. If it belongs to an earlier one, name its day.");
        }

        return (moments, days);
    }

    private static void TellRollover(TimeEntry entry, double hoursSince, Findings findings)
    {
        if (hoursSince <= 4)
        {
            findings.Understand($"{Words.Quote(entry.Text)} ({entry.Where}) is past midnight, on the next day.");
        }
        else
        {
            findings.Warn(entry.Where,
                $"{Words.Quote(entry.Text)} is taken to be on the next day, and so are the rows below it. Name the day to be sure.");
        }
    }

    private static WrittenDay? DayOf(TimeEntry entry, WrittenTime time, Findings findings)
    {
        if (time is ClockTime { Day: { } own })
        {
            if (own is CalendarDay { Year: not null } && DayText.Parse(entry.Day) is CalendarDay { Year: not null } beside && beside != own)
            {
                findings.Warn(entry.Where,
                    $"{Words.Quote(entry.Text)} holds another date than {Words.Quote(entry.Day)} beside it, and is the one taken.");
            }

            return own;
        }

        if (entry.Day.Length == 0 || TimeText.Parse(entry.Day) is NoTime)
        {
            return null;
        }

        var day = DayText.Parse(entry.Day);
        if (day is null && time is ClockTime)
        {
            findings.Error(entry.Where, $"{Words.Quote(entry.Day)} is not a day. Write it as 2027-03-04, 4 Mar or Day 2.");
        }

        return day;
    }
}
