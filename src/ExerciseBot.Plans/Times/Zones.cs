using System.Globalization;
using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;
using NodaTime.TimeZones;

namespace ExerciseBot.Plans.Times;

/// <summary>Time zones by their names, and as people abbreviate them beside a time.</summary>
internal static partial class Zones
{
    private static readonly Dictionary<string, double> HoursAhead = new(StringComparer.OrdinalIgnoreCase)
    {
        ["WET"] = 0,
        ["WEST"] = 1,
        ["BST"] = 1,
        ["CET"] = 1,
        ["CEST"] = 2,
        ["EET"] = 2,
        ["EEST"] = 3,
        ["MSK"] = 3,
        ["TRT"] = 3,
        ["WAT"] = 1,
        ["CAT"] = 2,
        ["SAST"] = 2,
        ["EAT"] = 3,
        ["PKT"] = 5,
        ["IST"] = 5.5,
        ["NPT"] = 5.75,
        ["ICT"] = 7,
        ["WIB"] = 7,
        ["WITA"] = 8,
        ["WIT"] = 9,
        ["SGT"] = 8,
        ["HKT"] = 8,
        ["PHT"] = 8,
        ["JST"] = 9,
        ["KST"] = 9,
        ["AWST"] = 8,
        ["ACST"] = 9.5,
        ["ACDT"] = 10.5,
        ["AEST"] = 10,
        ["AEDT"] = 11,
        ["CHST"] = 10,
        ["PGT"] = 10,
        ["SBT"] = 11,
        ["VUT"] = 11,
        ["FJT"] = 12,
        ["NZST"] = 12,
        ["NZDT"] = 13,
        ["TOT"] = 13,
        ["SST"] = -11,
        ["HST"] = -10,
        ["AKST"] = -9,
        ["AKDT"] = -8,
        ["PST"] = -8,
        ["PDT"] = -7,
        ["MST"] = -7,
        ["MDT"] = -6,
        ["CST"] = -6,
        ["CDT"] = -5,
        ["EST"] = -5,
        ["EDT"] = -4,
        ["AST"] = -4,
        ["ADT"] = -3,
        ["NST"] = -3.5,
        ["NDT"] = -2.5,
        ["COT"] = -5,
        ["PET"] = -5,
        ["ECT"] = -5,
        ["CLT"] = -4,
        ["CLST"] = -3,
        ["ART"] = -3,
        ["BRT"] = -3,
    };

    private static readonly Dictionary<string, string> Regions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["ET"] = "America/New_York",
        ["Eastern"] = "America/New_York",
        ["CT"] = "America/Chicago",
        ["Central"] = "America/Chicago",
        ["MT"] = "America/Denver",
        ["Mountain"] = "America/Denver",
        ["PT"] = "America/Los_Angeles",
        ["Pacific"] = "America/Los_Angeles",
    };

    /// <summary>By IANA name in any case, by Windows name, by a city that names a zone, or as UTC+2.</summary>
    public static DateTimeZone? Find(string name)
    {
        var (all, wanted) = (DateTimeZoneProviders.Tzdb, name.Trim().Replace(' ', '_'));
        if (Fixed(Words.Fold(name)) is { } zone)
        {
            return zone;
        }

        var id = all.Ids.FirstOrDefault(id => id.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.GetValueOrDefault(name.Trim())
            ?? all.Ids.FirstOrDefault(id => id.EndsWith($"/{wanted}", StringComparison.OrdinalIgnoreCase));
        return id is not null ? all[id] : Abbreviated(wanted)?.Zone;
    }

    /// <summary>EEST, Z, UTC+2, +02:00, ET or Europe/Athens.</summary>
    public static ZoneMark? Mark(string text) =>
        Fixed(Words.Fold(text)) is { } zone ? new(zone)
        : Abbreviated(text) ?? (text.Contains('/') && Find(text) is { } named ? new(named) : null);

    /// <summary>The zone that a heading such as "Time (UTC)" names.</summary>
    public static ZoneMark? MarkIn(string heading) =>
        Candidates().Matches(heading).Select(match => Mark(match.Value)).FirstOrDefault(mark => mark is not null);

    /// <summary>Whether a zone goes by this abbreviation in some season.</summary>
    public static bool GoesBy(DateTimeZone zone, string? name, int year) =>
        name is not null && zone.GetZoneIntervals(Instant.FromUtc(year, 1, 1, 0, 0), Instant.FromUtc(year + 1, 1, 1, 0, 0))
            .Any(interval => interval.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static bool HasSeasons(DateTimeZone zone) =>
        zone.GetZoneInterval(Instant.FromUtc(PlanDays.StandInYear, 1, 1, 0, 0)).HasEnd;

    private static ZoneMark? Abbreviated(string text) =>
        HoursAhead.TryGetValue(text, out var hours)
            ? new(DateTimeZone.ForOffset(Offset.FromSeconds((int)(hours * 3600))), text.ToUpperInvariant())
        : Regions.TryGetValue(text, out var id) ? new(DateTimeZoneProviders.Tzdb[id])
        : null;

    private static DateTimeZone? Fixed(string text)
    {
        if (text is "z" or "zulu" or "utc" or "gmt" or "ut" or "tu")
        {
            return DateTimeZone.Utc;
        }

        if (OffsetPattern().Match(text) is not { Success: true } match)
        {
            return null;
        }

        int Part(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
        var seconds = ((Part("h") * 60) + Part("m")) * 60;
        return seconds > 14 * 3600 ? null : DateTimeZone.ForOffset(Offset.FromSeconds(match.Groups["sign"].Value == "-" ? -seconds : seconds));
    }

    [GeneratedRegex(@"^(?:utc|gmt|tu)? ?(?<sign>[+-]) ?(?<h>[0-9]{1,2})(?::?(?<m>[0-5][0-9]))?$")]
    private static partial Regex OffsetPattern();

    [GeneratedRegex(@"(?i:\b(?:utc|gmt)(?: ?[+\u2212-] ?[0-9]{1,2}(?::?[0-9]{2})?)?\b|\bzulu\b)|\b[A-Z][a-z]{1,12}/[A-Za-z_]{1,30}"
        + @"|\b[A-Z]{3,4}\b(?![. ]+\p{Lu})|(?<=\()(?:[A-Z]{2}|Eastern|Central|Mountain|Pacific)(?=\))|\b(?:Z|TU)\b"
        + @"|\b(?:Eastern|Central|Mountain|Pacific)(?= (?:Standard |Daylight )?[Tt]ime\b)(?<!(?:Australian|European) \w+)")]
    private static partial Regex Candidates();
}
