using System.Globalization;

namespace ExerciseBot.Core.Wording;

/// <summary>Times, counts and lists as cards and reports spell them.</summary>
internal static class Say
{
    public static string Time(Instant at, DateTimeZone zone) => Spelt(at, zone, "HH:mm x");

    public static string ExactTime(Instant at, DateTimeZone zone) => Spelt(at, zone, "HH:mm:ss x");

    public static string DateAndTime(Instant at, DateTimeZone zone) => Spelt(at, zone, "ddd d MMM uuuu, HH:mm x");

    /// <summary>The two largest units, such as "4 min 10 s" or "2 d 3 h".</summary>
    public static string Span(Duration span)
    {
        var seconds = (long)Math.Round(Math.Abs(span.TotalSeconds), MidpointRounding.AwayFromZero);
        static string Pair(long large, string largeUnit, long small, string smallUnit) =>
            small == 0 ? $"{large} {largeUnit}" : $"{large} {largeUnit} {small} {smallUnit}";
        return seconds < 60 ? $"{seconds} s"
            : seconds < 3600 ? Pair(seconds / 60, "min", seconds % 60, "s")
            : seconds < 86400 ? Pair(seconds / 3600, "h", seconds % 3600 / 60, "min")
            : Pair(seconds / 86400, "d", seconds % 86400 / 3600, "h");
    }

    /// <summary>Exercise time, such as "T+1:05:00".</summary>
    public static string Offset(Duration offset) => $"T+{(long)offset.TotalHours}:{offset.Minutes:00}:{offset.Seconds:00}";

    public static string Number(decimal number) => number.ToString("0.###", CultureInfo.InvariantCulture);

    public static string Count(int count, string one, string? many = null) => $"{count} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>"A, B and C", or the first <paramref name="most"/> "and 4 more". It never says "and 1 more", where the name would do.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = 30)
    {
        var all = items.ToList();
        return all.Count > most + 1 ? $"{string.Join(", ", all.Take(most))} {conjunction} {all.Count - most} more"
            : all.Count < 2 ? string.Concat(all)
            : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    public static string Part(Part part) => part.ToString().ToLowerInvariant();

    /// <summary>Someone's input, short enough to stand in a refusal.</summary>
    public static string Quoted(string text) => $"“{text.Shortened(60)}”";

    private static string Spelt(Instant at, DateTimeZone zone, string pattern) => at.InZone(zone).ToString(pattern, CultureInfo.InvariantCulture);
}
