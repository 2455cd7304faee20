using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace ExerciseBot.Plans.Yaml;

/// <summary>Turns YAML into nodes, counting as it goes what each alias would grow into.</summary>
internal sealed partial class YamlParser
{
    public const int MostValues = 600_000;

    private readonly string text;
    private readonly Findings findings;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, (Node Node, long Values, long Characters)> anchors = [];
    private readonly Dictionary<AnchorName, string> unusedOnText = [];
    private (long Number, string Where) line;
    private int faults;
    private long values;
    private long characters;

    private YamlParser(string text, Findings findings) =>
        (this.text, this.findings, parser) = (text, findings, new Parser(new StringReader(text)));

    /// <summary>Null where the syntax is broken, after which nothing further can be trusted.</summary>
    public static Node? Parse(string text, Findings findings)
    {
        if (InjectsAtAGlance(text) > PlanLimits.Injects)
        {
            throw PlanRefusedException.TooMany(PlanLimits.Injects, "injects");
        }

        var reader = new YamlParser(text, findings);
        try
        {
            return reader.Document();
        }
        catch (YamlException fault)
        {
            YamlFaults.Tell(text, (int)fault.Start.Line, (int)fault.End.Line, fault.Message, findings);
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException)
        {
            // The library's scanner gives up in this way on some unclosed brackets and bad escapes, with no position.
            var last = (int)(reader.parser.Current?.End.Line ?? 1);
            YamlFaults.Tell(text, last, last + 1, "", findings);
        }

        return null;
    }

    /// <summary>The line of the first comment in sound YAML, other than the one that names the schema.</summary>
    public static long? FirstComment(string text)
    {
        var scanner = new Scanner(new StringReader(text), skipComments: false);
        while (scanner.MoveNext())
        {
            if (scanner.Current is YamlDotNet.Core.Tokens.Comment comment && !comment.Value.Contains("$schema=", StringComparison.Ordinal))
            {
                return comment.Start.Line;
            }
        }

        return null;
    }

    /// <summary>The dashes of a list laid out in the usual way, so that a long file need not be parsed to be refused.</summary>
    private static int InjectsAtAGlance(string text)
    {
        if (FirstInject().Match(text) is not { Success: true } first)
        {
            return 0;
        }

        var end = NextTopKey().Match(text, first.Index + first.Length) is { Success: true } next ? next.Index : text.Length;
        return text.AsSpan(first.Index..end).Count(first.Groups["dash"].ValueSpan);
    }

    private Node Document()
    {
        parser.Consume<Events.StreamStart>();
        var root = parser.TryConsume<Events.DocumentStart>(out _) ? Read(depth: 0) : new Scalar("line 1", "");
        while (parser.TryConsume<Events.DocumentEnd>(out _) && parser.TryConsume<Events.DocumentStart>(out var next))
        {
            if (Read(depth: 0) is not Scalar { Text: "" })
            {
                findings.Error($"line {next.Start.Line}", "\"---\" begins a second plan, but a file holds only one. Remove that line.");
                break;
            }
        }

        foreach (var (anchor, where) in unusedOnText.Take(20))
        {
            findings.Warn(where, $"{Words.Quote($"&{anchor}")} is left out, because & marks a text for repeating. "
                + "Put quotes round the whole text to keep it.");
        }

        return root;
    }

    private Node Read(int depth)
    {
        if (depth > PlanLimits.Nesting)
        {
            throw PlanRefusedException.TooMany(PlanLimits.Nesting, "levels of nesting");
        }

        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
        {
            return Repeat(alias);
        }

        var start = parser.Consume<Events.NodeEvent>();
        var (where, valuesBefore, charactersBefore) = (Line(start.Start.Line), values, characters);
        Count(1, (start as Events.Scalar)?.Value.Length ?? 0);
        if (!start.Tag.IsEmpty && start.Tag.Value != "tag:yaml.org,2002:str")
        {
            Fault(where, $"{Words.Quote(start.Tag.Value)} is a YAML tag, which plans do not use. "
                + "Put quotes round text that begins with !.");
        }

        var node = start switch
        {
            Events.Scalar scalar => Text(scalar, where),
            Events.SequenceStart => List(where, depth),
            _ => Keys(where, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (node, values - valuesBefore, characters - charactersBefore);
            if (node is Scalar)
            {
                unusedOnText[start.Anchor] = where;
            }
        }

        return node;
    }

    private Node Repeat(Events.AnchorAlias alias)
    {
        var where = Line(alias.Start.Line);
        if (anchors.TryGetValue(alias.Value, out var anchor))
        {
            unusedOnText.Remove(alias.Value);
            Count(anchor.Values, anchor.Characters);
            return anchor.Node;
        }

        Count(1, 0);
        Fault(where, $"{Words.Quote($"*{alias.Value}")} repeats nothing that is marked above it. "
            + "Put quotes round text that begins with *.");
        return new Scalar(where, $"*{alias.Value}");
    }

    private Scalar Text(Events.Scalar scalar, string where)
    {
        if (scalar.Value.Length > PlanLimits.CellCharacters)
        {
            throw PlanRefusedException.TooMany(PlanLimits.CellCharacters, $"characters in the text at {where}");
        }

        var plain = scalar.Style == ScalarStyle.Plain;
        if (plain && scalar.End.Index < text.Length && CutShort().Match(text, (int)scalar.End.Index) is { Success: true } lost)
        {
            findings.Warn($"line {scalar.End.Line}", $"{Words.Quote(lost.Value)} is left out, because # begins a comment. "
                + "Put quotes round the whole text to keep it.");
        }

        return new(where, plain && scalar.Value is ("~" or "null") ? "" : scalar.Value);
    }

    private Sequence List(string where, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(items.Count < PlanLimits.Injects
                ? Read(depth + 1) : throw PlanRefusedException.TooMany(PlanLimits.Injects, "injects or other items in a list"));
        }

        return new(where, items);
    }

    private Node Keys(string where, int depth)
    {
        var entries = new List<Entry>();
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var (key, value) = (Read(depth + 1), Read(depth + 1));
            if (key is not Scalar name)
            {
                Fault(where, "A text that begins with {{ must stand in quotes, as in \"{{town}} is shaking\".");
                name = new(where, "");
            }

            entries.Add(entries.Count < PlanLimits.Injects
                ? new(key.Where, name.Text, value) : throw PlanRefusedException.TooMany(PlanLimits.Injects, "keys in one place"));
        }

        return entries is [{ Key: "" }] ? new Scalar(where, "") : new Mapping(where, entries);
    }

    private void Fault(string where, string message)
    {
        findings.Error(where, message);
        FormatCheck.StopAt(++faults);
    }

    private string Line(long number) => (line = line.Number == number ? line : (number, $"line {number}")).Where;

    private void Count(long moreValues, long moreCharacters)
    {
        (values, characters) = (values + moreValues, characters + moreCharacters);
        if (values > MostValues || characters > PlanLimits.Characters)
        {
            throw values > MostValues
                ? PlanRefusedException.TooMany(MostValues, "keys and values, counting each alias in full")
                : PlanRefusedException.TooMany(PlanLimits.Characters, "characters, counting each alias in full");
        }
    }

    [GeneratedRegex(@"^injects:(?<dash>\n {0,8}- )", RegexOptions.Multiline)]
    private static partial Regex FirstInject();

    [GeneratedRegex(@"\n[^\s#-]")]
    private static partial Regex NextTopKey();

    // A comment has a space after its sign. "Gate #3" was meant as text.
    [GeneratedRegex(@"\G[ \t]+#[^\s#][^\n]{0,60}")]
    private static partial Regex CutShort();
}
