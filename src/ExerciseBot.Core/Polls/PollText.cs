using System.Text.RegularExpressions;

namespace ExerciseBot.Core.Polls;

/// <summary>A question and its answers as people type them: after a question mark, between bars, on lines of their own or in quotes.</summary>
internal static partial class PollText
{
    // In order of strength: commas part a list only where nothing else does.
    private static readonly string[] Separators = ["\n", "|", ";", " / ", ",", "/"];

    public static (string Question, ImmutableArray<string> Options) Read(string typed)
    {
        if (Quoted().Matches(typed) is { Count: > 0 } quoted && Quoted().Replace(typed, "").All(char.IsWhiteSpace))
        {
            return (quoted[0].Groups[1].Value.Trim(), Tidied(quoted.Skip(1).Select(match => match.Groups[1].Value)));
        }

        var (mark, bar) = (typed.IndexOf('?', StringComparison.Ordinal), typed.AsSpan().IndexOfAny('|', '\n'));
        var end = mark >= 0 && (bar < 0 || mark < bar) ? mark + 1
            : bar >= 0 ? bar
            : typed.IndexOf(": ", StringComparison.Ordinal) is >= 0 and var colon ? colon
            : typed.IndexOf(" / ", StringComparison.Ordinal);
        return end < 0 ? (typed, []) : (typed[..end].Trim(), Options(typed[end..].TrimStart(':', '|', ';', '/', ' ', '\r', '\n')));
    }

    public static ImmutableArray<string> Options(string text) =>
        Tidied(text.Split(Separators.FirstOrDefault(text.Trim().Contains) ?? "\n"));

    private static ImmutableArray<string> Tidied(IEnumerable<string> options) =>
        [.. options.Select(option => option.Trim()).Where(option => option.Length > 0).Distinct(StringComparer.OrdinalIgnoreCase)];

    [GeneratedRegex("[\"“„]([^\"“”„]*)[\"”“]")]
    private static partial Regex Quoted();
}
