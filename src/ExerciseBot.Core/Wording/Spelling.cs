using System.Globalization;
using Quickenshtein;

namespace ExerciseBot.Core.Wording;

/// <summary>Finds what someone meant by what they typed.</summary>
internal static class Spelling
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace | CompareOptions.IgnoreSymbols;

    /// <summary>The name that was typed, whatever its letter case, accents, spaces and quotes.</summary>
    public static string? Match(string typed, IEnumerable<string> names) =>
        names.FirstOrDefault(name => name.Equals(typed.Trim(), StringComparison.Ordinal))
        ?? names.FirstOrDefault(name => name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? (typed.Any(char.IsLetterOrDigit)
            ? names.FirstOrDefault(name => CultureInfo.InvariantCulture.CompareInfo.Compare(name, typed, Loosely) == 0)
            : null);

    /// <summary>As <see cref="Match"/>, or else the one name that begins so.</summary>
    public static string? MatchOrBeginning(string typed, IEnumerable<string> names) =>
        Match(typed, names)
        ?? (typed.Trim().Trim('"', '\'', '“', '”', '‘', '’', '.') is { Length: >= 3 } beginning
            && names.Where(name => name.StartsWith(beginning, StringComparison.OrdinalIgnoreCase)).ToList() is [var only]
            ? only
            : null);

    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        var wanted = typed.Shortened(60).ToLowerInvariant();

        // Letters typed in the wrong order count as two edits, so equal letters settle a tie.
        return names.OrderBy(name => name.Length).MinBy(name => (
            wanted.Length < 3 || !name.StartsWith(wanted, StringComparison.OrdinalIgnoreCase),
            !wanted.StartsWith($"{name} ", StringComparison.OrdinalIgnoreCase),
            Levenshtein.GetDistance(wanted, name.ToLowerInvariant()),
            Levenshtein.GetDistance(string.Concat(wanted.Order()), string.Concat(name.ToLowerInvariant().Order()))));
    }

    public static (string First, string Others) FirstWord(string text)
    {
        var words = text.Trim().Split((char[]?)null, 2, StringSplitOptions.TrimEntries);
        return (words[0], words.Length > 1 ? words[1] : "");
    }
}
