using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Times;

/// <summary>What a column's heading says of the times below it.</summary>
internal sealed partial record TimeColumn
{
    public static TimeColumn Plain { get; } = new();

    /// <summary>The times count from STARTEX, so that 01:30 is an hour and a half.</summary>
    public bool Elapsed { get; init; }

    public bool MinutesAndSeconds { get; init; }

    /// <summary>The times are date-time groups, so that 210900 is nine o'clock on the 21st.</summary>
    public bool HoldsGroups { get; init; }

    public Duration? Unit { get; init; }
    public ZoneMark? Zone { get; init; }
    public DateOrder? DateOrder { get; init; }

    public static TimeColumn Of(string heading)
    {
        var text = Words.Fold(heading.Length > 200 ? heading[..200] : heading).Replace('_', ' ');
        var unit = MinutesWord().IsMatch(text) ? Duration.FromMinutes(1)
            : SecondsWord().IsMatch(text) ? Duration.FromSeconds(1)
            : HoursWord().IsMatch(text) ? Duration.FromHours(1)
            : (Duration?)null;
        var minutesAndSeconds = MinutesAndSecondsPattern().IsMatch(text);
        return new()
        {
            Unit = HoursAndMinutesPattern().IsMatch(text) ? null : unit,
            Elapsed = ElapsedWord().IsMatch(text) || minutesAndSeconds,
            MinutesAndSeconds = minutesAndSeconds,
            HoldsGroups = GroupWord().IsMatch(text),
            Zone = Zones.MarkIn(heading),
            DateOrder = DayFirstPattern().IsMatch(text) ? Times.DateOrder.DayFirst : MonthFirstPattern().IsMatch(text)
                ? Times.DateOrder.MonthFirst : null,
        };
    }

    [GeneratedRegex(@"(?<!\p{L})(?:mins?|minutes?|minutos?|mn|λεπτα)(?!\p{L})|[(+] ?m\b(?![:/])")]
    private static partial Regex MinutesWord();

    [GeneratedRegex(@"(?<!\p{L})(?:secs?|seconds|secondes|segundos|δευτερολεπτα)(?!\p{L})|[(+] ?s\b")]
    private static partial Regex SecondsWord();

    // "Time (hrs)" usually heads 0900 and 1030, so hours are a unit only where the heading also says that it counts.
    [GeneratedRegex(@"(?:\+|elapsed|offset|\bin|\ben)[ (]*(?:time )?\(?(?:h|hrs?|hours?|heures|horas|ωρεσ)\b|\((?:hours|heures|horas|ωρεσ)\)"
        + @"|^hours (?:after|from|since)")]
    private static partial Regex HoursWord();

    [GeneratedRegex(@"\b(?:t0?|h|e|eq|startex) ?\+|elapsed|offset|relati[vf]|ecoule|transcurrido|(?:after|from|since) (?:the )?(?:start|eq"
        + @"|earthquake)|delay")]
    private static partial Regex ElapsedWord();

    [GeneratedRegex(@"\b(?:dtg|gdh|date.time.group|ddhhmm)")]
    private static partial Regex GroupWord();

    [GeneratedRegex(@"(?<!h:)\b(?:mm:ss|min:sec)")]
    private static partial Regex MinutesAndSecondsPattern();

    [GeneratedRegex(@"\b(?:hh?|hrs?|hours?) ?[:/] ?m")]
    private static partial Regex HoursAndMinutesPattern();

    [GeneratedRegex(@"\b(?:dd?|jj|ηη)[/.-](?:mm?|μμ)\b")]
    private static partial Regex DayFirstPattern();

    [GeneratedRegex(@"(?<![y][/.-])\bmm?[/.-]dd?\b")]
    private static partial Regex MonthFirstPattern();
}
