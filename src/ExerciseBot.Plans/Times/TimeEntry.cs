namespace ExerciseBot.Plans.Times;

/// <summary>One time of a plan as written, and where it stands. <paramref name="Day"/> is its cell in a Day or Date column.</summary>
internal sealed record TimeEntry(string Text, string Where, string Day = "")
{
    public TimeColumn Column { get; init; } = TimeColumn.Plain;

    /// <summary>Begins another list, such as a second sheet: neither the day nor the order carries over from the entry before.</summary>
    public bool BeginsList { get; init; }
}

/// <summary>What a plan says of its own STARTEX. Without <paramref name="Start"/>, clock times count from the earliest.</summary>
internal sealed record PlannedStart(LocalDate? Date = null, LocalTime? Start = null, DateTimeZone? Zone = null);
