using System.Globalization;
using System.Text.RegularExpressions;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>The ranges of a criteria table in words, which say on which side each boundary falls: "0.3 to under 1".</summary>
internal static partial class RangeText
{
    public const string Advice = "Write it as \"at least 1\", \"above 6\", \"under 3\", \"at most 6\", "
        + "\"3 to 6\" or \"0.3 to under 1\", with no unit.";

    public static decimal? Number(string text) =>
        decimal.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    /// <summary>Null where the text is no range, or one that nothing can be in.</summary>
    public static FactRange? Parse(string fact, string text)
    {
        if (Number(text) is { } only)
        {
            return new(fact, only, true, only, true);
        }

        if (text.Length > 100 || Bounds().Match(Words.Fold(text.Replace("≥", ">=").Replace("≤", "<="))) is not { Success: true } match)
        {
            return null;
        }

        bool Has(string group) => match.Groups[group].Success;
        var (min, max) = (Number(match.Groups["min"].Value), Number(match.Groups["max"].Value));
        var range = new FactRange(fact, min, Has("min") && !Has("above"), max, Has("max") && !Has("under"));
        return (min ?? max) is null || min > max || (min == max && !range.Holds(min!.Value)) ? null : range;
    }

    public static string Format(FactRange range) => FormattableString.Invariant(range switch
    {
        { Min: null, Max: null } => (FormattableString)$"any",
        { Max: null } => $"{(range.IncludesMin ? "at least" : "above")} {range.Min}",
        { Min: null } => $"{(range.IncludesMax ? "at most" : "under")} {range.Max}",
        _ when range.Min == range.Max => $"exactly {range.Min}",
        _ => $"{(range.IncludesMin ? "" : "above ")}{range.Min} to {(range.IncludesMax ? "" : "under ")}{range.Max}",
    });

    [GeneratedRegex("""
        ^(?: exactly\ (?<min>(?<max>-?[0-9]{1,12}(?:\.[0-9]{1,9})?))
           | (?: (?:at\ least|from|>=|(?<above>above|over|more\ than|>))?\ ?(?<min>-?[0-9]{1,12}(?:\.[0-9]{1,9})?) (?:\ (?:to|and)\ (?=.)|$) )?
             (?: (?:at\ most|up\ to|<=|(?<under>under|below|less\ than|<)|(?<=to\ ))\ ?(?<max>-?[0-9]{1,12}(?:\.[0-9]{1,9})?) )?
         )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Bounds();
}
