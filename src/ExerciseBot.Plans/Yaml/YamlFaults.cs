using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>Explains broken YAML by the slip that usually causes it, since a parser's own words help no planner.</summary>
internal static partial class YamlFaults
{
    private const string Indentation = "Check the spaces at the start of this line and the one above: "
        + "keys that belong together must line up, and each needs a colon and a space after it.";

    /// <summary>A parser notices a slip somewhere from the line where a value begins to the line where it gives up.</summary>
    public static void Tell(string yaml, int firstLine, int lastLine, string complaint, Findings findings)
    {
        // For a tab below a key, the parser names no line but the first.
        var tab = TabIndent().Match(yaml) is { Success: true } indent ? yaml.AsSpan(0, indent.Index).Count('\n') + 1 : 0;
        int[] wanted = [firstLine, lastLine, firstLine - 1, firstLine <= 1 ? tab : 0];
        var lines = new Dictionary<int, string>();
        var number = 0;
        foreach (var range in yaml.AsSpan().Split('\n'))
        {
            if (wanted.Contains(++number))
            {
                lines[number] = yaml[range][..Math.Min(range.GetOffsetAndLength(yaml.Length).Length, 2000)];
            }
        }

        var found = wanted.Where(lines.ContainsKey).Select(line => (Line: line, Advice: Advice(lines[line])))
            .FirstOrDefault(slip => slip.Advice is not null);
        var (at, advice) = found.Advice is not null ? found : (Math.Clamp(firstLine, 1, number), General(complaint));
        findings.Error($"line {at}", $"{Words.Quote(lines.GetValueOrDefault(at, ""))} cannot be read as YAML. {advice}");
    }

    private static string? Advice(string line)
    {
        var value = KeyAndValue().Match(line).Groups["value"].Value.TrimEnd();
        return line.TrimStart(' ').StartsWith('\t') ? "It is indented with a tab. Use spaces."
            : line.Contains('\u00A0') ? "It has a non-breaking space, as text pasted from Word or a web page may. Retype its spaces."
            : line.StartsWith("```", StringComparison.Ordinal) ? "Remove this line, which is no part of the plan."
            : value.StartsWith("{{", StringComparison.Ordinal) ? "Put quotes round a text that begins with {{."
            : value is ['"' or '\'', ..] && (value.Length == 1 || value[^1] != value[0])
                ? "Its quotes must close at the very end of the text."
            : value is ['"', ..] && value.Contains('\\') ? "Inside double quotes, write a backslash twice."
            : value is ['"' or '\'', .. var inner, _] && inner.Contains(value[0])
                ? "To use quotes inside a text, put it on the next line, after >-."
            : value is ['[', ..] && !value.EndsWith(']') ? "Close the list with ], or put quotes round a text that begins with [."
            : value is ['{', ..] && !value.EndsWith('}') ? "Close the brace with }."
            : value is ['[' or '{', ..] && value.Contains("{{", StringComparison.Ordinal)
                ? "Between brackets, put quotes round a text that holds {{."
            : value is ['>' or '|', _, _, ..] or ['@' or '`' or '%' or '*' or '&', ..]
                ? $"Put quotes round a text that begins with {value[0]}."
            : value is [not ('"' or '\'' or '[' or '{'), ..] && (value.Contains(": ", StringComparison.Ordinal) || value.EndsWith(':'))
                ? "Put quotes round a text that holds a colon."
            : null;
    }

    private static string General(string complaint) =>
        complaint.Contains("quoted", StringComparison.OrdinalIgnoreCase) ? "A quote that opens here or above does not close properly."
        : complaint.Contains("flow", StringComparison.OrdinalIgnoreCase)
            ? "Check that each [ and { here and above is closed, with commas between the items."
        : Indentation;

    [GeneratedRegex(@"^ *\t+ *[^\s#]", RegexOptions.Multiline)]
    private static partial Regex TabIndent();

    [GeneratedRegex(@"^ *(?:- +)?(?:[\w-]+: +)?(?<value>(?<=[:-] +)(?![\w-]+:\s*$).*)")]
    private static partial Regex KeyAndValue();
}
