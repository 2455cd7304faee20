namespace ExerciseBot.Plans.Times;

/// <summary>A time as the planner wrote it, before the rest of the plan gives it a meaning.</summary>
internal abstract record WrittenTime;

/// <summary>Blank, or TBD: a controller releases it by hand.</summary>
internal sealed record NoTime : WrittenTime;

/// <summary>From STARTEX. It may be negative.</summary>
internal sealed record RelativeTime(Duration Offset) : WrittenTime;

/// <summary>T+15, or just 15. <paramref name="AfterH"/> marks H+15, which is hours to some planners and minutes to others.</summary>
internal sealed record UnitlessTime(double Count, bool AfterH = false) : WrittenTime;

/// <summary>A null <paramref name="Zone"/> is the plan's own.</summary>
internal sealed record ClockTime(LocalTime Time, WrittenDay? Day = null, ZoneMark? Zone = null) : WrittenTime
{
    public bool HasAmOrPm { get; init; }

    /// <summary>Written 24:00, the midnight that ends its day.</summary>
    public bool EndsDay { get; init; }
}

/// <summary>A day with no time of day.</summary>
internal sealed record DayOnly(WrittenDay Day) : WrittenTime;

internal abstract record WrittenDay;

/// <summary>Counted from 1, so that D2 and J+1 are both 2.</summary>
internal sealed record NumberedDay(int Number) : WrittenDay;

internal sealed record Weekday(IsoDayOfWeek Name) : WrittenDay;

/// <summary>The 21 of 210900Z.</summary>
internal sealed record DayOfMonth(int Day) : WrittenDay;

internal sealed record CalendarDay(int? Year, int Month, int Day) : WrittenDay;

/// <summary>03/04/2027, whose day and month only the rest of the plan can tell apart.</summary>
internal sealed record NumericDay(int First, int Second, int? Year, bool Dotted = false, IsoDayOfWeek? Weekday = null) : WrittenDay
{
    public CalendarDay In(DateOrder order) => order == DateOrder.DayFirst ? new(Year, Second, First) : new(Year, First, Second);
}

internal enum DateOrder { DayFirst, MonthFirst }

/// <summary>A zone written beside a time. An abbreviation such as EEST has its <paramref name="Name"/>.</summary>
internal sealed record ZoneMark(DateTimeZone Zone, string? Name = null);
