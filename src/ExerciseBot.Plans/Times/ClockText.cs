using System.Globalization;
using System.Text.RegularExpressions;

namespace ExerciseBot.Plans.Times;

/// <summary>Times of day as people write them: 09:30, 19.00, 0700L, 9h30, 2:30 PM, 14:30 (EEST), 07:00-09:00.</summary>
internal static partial class ClockText
{
    /// <summary>Of a range, or of one moment written in two zones, the first counts. The text is folded and holds no day.</summary>
    public static ClockTime? Parse(string text)
    {
        text = Filler().Replace(text, "").Trim(' ', ',', ';', '-', '/', '@', ':', '.');
        text = Noon().Replace(Midnight().Replace(text, "00:00"), "12:00").TrimEnd('\'');
        text = BareStart().Replace(text, "$0:00");
        if (Read(text, out var rest) is not { } first)
        {
            return null;
        }

        if (rest.Length == 0)
        {
            return first;
        }

        var joint = Joint().Match(rest);
        if (Read(rest[joint.Length..], out var beyond) is not { } second || beyond.Length > 0)
        {
            return null;
        }

        if (!joint.Groups["range"].Success)
        {
            // "14:00 13:30" is an old time beside a new one, saved without its striking out.
            return first.Zone == second.Zone && second.Time < first.Time && first.Time.Hour - second.Time.Hour < 12 ? null : first;
        }

        // In "2:00-2:30 PM EST" the end speaks for the start too.
        var afternoon = !first.HasAmOrPm && second.HasAmOrPm && first.Time.Hour < 12 && first.Time.PlusHours(12) <= second.Time;
        return first with { Time = afternoon ? first.Time.PlusHours(12) : first.Time, Zone = first.Zone ?? second.Zone };
    }

    private static ClockTime? Read(string text, out string rest)
    {
        var match = Clock().Match(text);
        rest = text[match.Length..];
        int Part(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
        var (hour, half) = (Part("h"), match.Groups["half"].Value);
        var pm = half is "p" or "μ";
        if (!match.Success || Part("m") > 59 || Part("s") > 59 || hour > 24 || (hour == 24 && Part("m") + Part("s") > 0)
            || (half != "" && !pm && hour > 12))
        {
            return null;
        }

        var time = new LocalTime(half == "" ? hour % 24 : (hour % 12) + (pm ? 12 : 0), Part("m"), Part("s"));
        return new(time, Zone: TakeZone(ref rest, match.Groups["s"].Success)) { HasAmOrPm = half != "", EndsDay = hour == 24 };
    }

    private static ZoneMark? TakeZone(ref string rest, bool afterSeconds)
    {
        var match = Zone().Match(rest);
        var name = match.Groups["zone"].Value;

        // 07:00-09:00 is a range, and only 07:00:00-05:00 an offset.
        var mark = !match.Success || (name.StartsWith('-') && (!afterSeconds || match.Groups["range"].Success)) ? null : Zones.Mark(name);
        if (mark is not null || name is "l" or "lt" or "loc" or "local" or "local time" or "locale" or "hl" or "τοπικη")
        {
            rest = rest[match.Length..];
        }

        return mark;
    }

    [GeneratedRegex(@"^(?:(?<h>[0-9]{1,2})(?:[:.](?<m>[0-9]{2})(?:[:.](?<s>[0-9]{2})(?:[.,][0-9]{1,9})?)?| ?h(?: ?(?<m>[0-9]{2})(?: ?(?:min"
        + @"|mn))?|(?!\p{L}))|(?= ?[apπμ]\.? ?[mμ]))|(?<h>[0-9]{1,2})(?<m>[0-9]{2})"
        + @"|(?<h>[0-9]{2})(?<m>[0-9]{2})(?<s>[0-9]{2}))(?![0-9])(?:(?: ?(?<half>[apπμ])\.? ?[mμ]\.?"
        + @"|(?<half>[ap]))(?!\p{L}))?(?: ?(?:hours|hrs?|hs|h|horas|heures)\b\.?)?")]
    private static partial Regex Clock();

    [GeneratedRegex(@"^ ?[(\[]?(?<zone>(?:utc|gmt) ?[+-] ?[0-9]{1,2}(?::?[0-9]{2})?(?![0-9:])|[+-][0-9]{2}(?::?[0-9]{2})?(?<range>:)?"
        + @"|local time|\p{L}+(?:/[\p{L}_]+){0,2})[)\]]?")]
    private static partial Regex Zone();

    [GeneratedRegex(@"^ ?(?:(?<range>-+>?|→|~|to |until |a |εωσ )|[/,;=]|) ?")]
    private static partial Regex Joint();

    [GeneratedRegex(@"^[ ,]*(?:[~≈@]|(?:at|about|around|approx|approximately|ca?|nlt|net|by|from|le|el|vers|a las?|a|de|hacia las|στισ|ωρα"
        + @"|περιπου)\b\.?| )+|(?: (?:approx|approximately|ish|onwards?|environ|aprox|on|le)\.?|\*+)$")]
    private static partial Regex Filler();

    [GeneratedRegex(@"^(?:(?:12(?:[:.]00)? ?)?(?:noon|midday|midi|mediodia)\b|12:00 ?md?$)")]
    private static partial Regex Noon();

    // The 11 of "11-11.30am".
    [GeneratedRegex(@"^[0-9]{1,2}(?= ?(?:-|to) ?[0-9]{1,2}(?:[:.][0-9]{2})? ?[ap]\.?m\b)")]
    private static partial Regex BareStart();

    [GeneratedRegex(@"^(?:12(?::00)? ?)?(?:midnight|minuit|medianoche|μεσανυχτα)\b")]
    private static partial Regex Midnight();
}
