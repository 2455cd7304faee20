using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime.Text;

namespace ExerciseBot.Core.Commands;

/// <summary>Days that are weeks away, as people type them for a deadline or a corrective action.</summary>
internal static partial class TypedDays
{
    public const string Example = "such as 2027-03-10, 10 March 2027 or in 3 weeks";

    private const int MostYears = 5;

    private static readonly LocalDatePattern[] Patterns =
    [
        .. new[] { "uuuu-M-d", "d MMMM uuuu", "d MMM uuuu", "MMMM d uuuu", "MMM d uuuu", "d.M.uuuu" }.Select(
            LocalDatePattern.CreateWithInvariantCulture),
    ];

    public static string Spelt(LocalDate day) => day.ToString("ddd d MMM uuuu", CultureInfo.InvariantCulture);

    /// <summary>The day, from today on, that the text begins with, and what follows it; or else why there is none.</summary>
    public static (LocalDate Day, string After, string? Fault) Day(string text, LocalDate today)
    {
        var match = DayPattern().Match(text.Trim());
        var fault = match.Groups["slashed"].Success
            ? $"{Say.Quoted(match.Value)} means different days in different countries. Write one {Example}."
            : !match.Success ? $"I cannot read {Say.Quoted(text)} as a day. Write one {Example}."
            : DayOf(match, today) is not { } day ? $"There is no such day as {Say.Quoted(match.Value)}. Write one {Example}."
            : day < today ? $"{Spelt(day)} has passed."
            : day > today.PlusYears(MostYears) ? $"{Spelt(day)} is more than {MostYears} years away."
            : null;
        return fault is null ? (DayOf(match, today)!.Value, text.Trim()[match.Length..].TrimStart(',', ':', ' '), null) : (today, "", fault);
    }

    /// <summary>
    /// A moment as <see cref="TypedTimes.Moment"/> reads it, or such a day and a time. A day with no time means
    /// <paramref name="dayAlone"/>, and where that is null it is sent back for one.
    /// </summary>
    public static TypedMoment Moment(string text, Instant now, DateTimeZone zone, LocalTime? dayAlone)
    {
        var usual = TypedTimes.Moment(text, now, zone);
        if (!DayPattern().IsMatch(text.Trim()))
        {
            return usual;
        }

        var (day, after, fault) = Day(text, now.InZone(zone).Date);
        var date = LocalDatePattern.Iso.Format(day);
        return fault is not null ? TypedMoment.Not(fault)
            : TimeFollows().IsMatch(after) ? TypedTimes.Moment($"{date} {after}", now, zone)
            : dayAlone is { } time ? TypedTimes.Moment($"{date} {time:HH:mm} {after}", now, zone)
            : usual.Fault is null ? usual
            : TypedMoment.Not($"Give the time of day too, as in “{date} 10:00”.");
    }

    private static LocalDate? DayOf(Match match, LocalDate today)
    {
        if (match.Groups["count"].Success)
        {
            var count = int.Parse(match.Groups["count"].Value, CultureInfo.InvariantCulture);
            return char.ToLowerInvariant(match.Groups["unit"].Value[0]) switch
            {
                'd' => today.PlusDays(count),
                'w' => today.PlusWeeks(count),
                _ => today.PlusMonths(count),
            };
        }

        var written = Trimmings().Replace(match.Groups["date"].Value.ToLowerInvariant(), "");
        LocalDate? Parsed(string date) => Patterns.Select(pattern => pattern.Parse(date)).FirstOrDefault(result => result.Success)?.Value;
        return written switch
        {
            "today" => today,
            "tomorrow" => today.PlusDays(1),
            _ => Parsed(written) ?? (Parsed($"{written} {today.Year}") is { } day && day >= today ? day : Parsed($"{written} {today.Year + 1}")),
        };
    }

    [GeneratedRegex("""
        ^(?:(?:by|on|until|due|in)\ )?
        (?:(?<count>[0-9]{1,3})\ ?(?<unit>days?|d|weeks?|w|months?)(?!\ ?[0-9]+\ ?(?:h|hrs?|hours?)\b)
          |(?<slashed>[0-9]{1,2}/[0-9]{1,2}(?:/[0-9]{2,4})?)
          |(?<date>today|tomorrow|[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}|[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4}
            |(?:[0-9]{1,2}(?:st|nd|rd|th)?\ (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*
              |(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\ [0-9]{1,2}(?:st|nd|rd|th)?)(?:,?\ 20[0-9]{2})?))
        (?=$|[\s:,])
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex DayPattern();

    [GeneratedRegex(@"^(?:at )?[0-9]{1,2}(?:[:.]?[0-9]{2}| ?[ap]\.?m)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeFollows();

    [GeneratedRegex("(?<=[0-9])(?:st|nd|rd|th)|,")]
    private static partial Regex Trimmings();
}
