using System.Globalization;
using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Times;

/// <summary>Lengths of time as people write them: 90s, 7 min, 1h30, 1.5 hours, 01:30, 2 01:30:00.</summary>
internal static partial class DurationText
{
    /// <summary>Null where it is no length of time, or a number with no unit other than 0.</summary>
    public static Duration? Parse(string text) => text.Length > 100 ? null : ParseFolded(Words.Fold(text).TrimStart('+', ' '));

    /// <summary>The shortest form that <see cref="Parse"/> reads back, such as 1h30m.</summary>
    public static string Format(Duration length)
    {
        (int Count, char Unit)[] parts = [(length.Days, 'd'), (length.Hours, 'h'), (length.Minutes, 'm'), (length.Seconds, 's')];
        var text = string.Concat(parts.Where(part => part.Count != 0).Select(part => FormattableString.Invariant($"{part.Count}{part.Unit}")));
        return text.Length > 0 ? text : "0m";
    }

    public static Duration? Unit(string word) => Words.Fold(word).TrimEnd('.') switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" or "seconde" or "secondes" or "seg" or "segundo" or "segundos" or "δευτ" or "δευτερολεπτα"
            or "\"" or "''" => Duration.FromSeconds(1),
        "m" or "mn" or "min" or "mins" or "minute" or "minutes" or "minuto" or "minutos" or "λ" or "λεπτο" or "λεπτα" or "'" =>
            Duration.FromMinutes(1),
        "h" or "hr" or "hrs" or "hour" or "hours" or "heure" or "heures" or "hora" or "horas" or "ω" or "ωρα" or "ωρεσ" => Duration.FromHours(1),
        "d" or "day" or "days" or "j" or "jour" or "jours" or "dia" or "dias" or "ημερα" or "ημερεσ" => Duration.FromDays(1),
        "w" or "week" or "weeks" or "semaine" or "semaines" or "semana" or "semanas" => Duration.FromDays(7),
        _ => null,
    };

    public static double Number(string digits) => double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture);

    public static Duration Times(double count, Duration unit) => Duration.FromSeconds((long)Math.Round(count * unit.TotalSeconds));

    public static Duration? ParseFolded(string text, bool minutesAndSeconds = false)
    {
        if (text is "0" or "00")
        {
            return Duration.Zero;
        }

        if (Colons().Match(text) is { Success: true } colons)
        {
            long Part(string name) => colons.Groups[name].Success ? (long)Number(colons.Groups[name].Value) : 0;
            return minutesAndSeconds && !colons.Groups["s"].Success
                ? Duration.FromSeconds((Part("h") * 60) + Part("m"))
                : Duration.FromSeconds((((((Part("d") * 24) + Part("h")) * 60) + Part("m")) * 60) + Part("s"));
        }

        return Terms().Match(text) is { Success: true } terms ? Sum(terms) : null;
    }

    private static Duration? Sum(Match terms)
    {
        var (total, last) = (Duration.Zero, Duration.MaxValue);
        foreach (var (count, word) in terms.Groups["count"].Captures.Zip(terms.Groups["unit"].Captures))
        {
            if (Unit(word.Value) is not { } unit || unit >= last)
            {
                return null;
            }

            (total, last) = (total + Times(Number(count.Value), unit), unit);
        }

        // The 30 of 1h30 counts the next unit down.
        return !terms.Groups["rest"].Success ? total
            : last == Duration.FromHours(1) || last == Duration.FromMinutes(1) ? total + Times(Number(terms.Groups["rest"].Value), last / 60)
            : null;
    }

    [GeneratedRegex(@"^(?:(?<d>[0-9]{1,3})(?: ?(?:d|j|days?),? ?|[ .]))?(?<h>[0-9]{1,4}):(?<m>[0-5][0-9])(?::(?<s>[0-5][0-9]))?(?: ?(?:h"
        + @"|hrs?|hours?))?$")]
    private static partial Regex Colons();

    [GeneratedRegex(@"^(?:(?<count>[0-9]{1,6}(?:[.,][0-9]{1,4})?) ?(?<unit>(?>\p{L}+)\.?"
        + @"|''|['""]),? ?(?:(?:and|et|y|και) )?){1,5}(?<rest>[0-5]?[0-9])?$")]
    private static partial Regex Terms();
}
