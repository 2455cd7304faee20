using System.Text;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ExerciseBot.Plans.Yaml;

/// <summary>Writes a plan as a person would lay it out, with a blank line between its parts and between injects.</summary>
internal static partial class YamlWriter
{
    public static string Write(Mapping plan)
    {
        var yaml = new StringBuilder();
        var afterList = false;
        foreach (var entry in plan.Entries)
        {
            yaml.Append(afterList || entry.Value is not Scalar ? "\n" : "");
            afterList = entry.Value is not Scalar;
            if (entry.Value is Sequence list)
            {
                var items = list.Items.Select(item => LineStart().Replace(Emitted(list with { Items = [item] }), "  "));
                yaml.Append(entry.Key).Append(":\n").AppendJoin(entry.Key == "injects" ? "\n" : "", items);
            }
            else
            {
                yaml.Append(Emitted(plan with { Entries = [entry] }));
            }
        }

        return yaml.ToString();
    }

    private static string Emitted(Node node)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(text, EmitterSettings.Default.WithBestWidth(116).WithIndentedSequences().WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(emitter, node);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    private static void Emit(Emitter emitter, Node node)
    {
        switch (node)
        {
            case Scalar scalar:
                Emit(emitter, scalar.Text);
                break;
            case Sequence { Items: [Scalar only] }:
                Emit(emitter, only.Text);
                break;
            case Sequence list:
                var brief = list.Items.All(item => item is Scalar) && list.Items.Sum(item => ((Scalar)item).Text.Length) < 70;
                emitter.Emit(new SequenceStart(default, default, isImplicit: true, brief ? SequenceStyle.Flow : SequenceStyle.Block));
                list.Items.ToList().ForEach(item => Emit(emitter, item));
                emitter.Emit(new SequenceEnd());
                break;
            case Mapping mapping:
                emitter.Emit(new MappingStart(default, default, isImplicit: true, MappingStyle.Block));
                foreach (var entry in mapping.Entries)
                {
                    Emit(emitter, entry.Key);
                    Emit(emitter, entry.Value);
                }

                emitter.Emit(new MappingEnd());
                break;
        }
    }

    private static void Emit(Emitter emitter, string text)
    {
        var style = NeedsQuotes().IsMatch(text) ? ScalarStyle.DoubleQuoted : text.Contains('\n') ? ScalarStyle.Literal : ScalarStyle.Any;
        emitter.Emit(new YamlDotNet.Core.Events.Scalar(default, default, text, style, isPlainImplicit: true, isQuotedImplicit: true));
    }

    // What other YAML tools would take for a number or for nothing, and characters that only an escape keeps intact.
    [GeneratedRegex(@"\A(?:null|Null|NULL|~|0[0-9]+|[0-9]+[.:][0-9.:]*)\z|[\t\u0085\u2028\u2029\uFEFF]")]
    private static partial Regex NeedsQuotes();

    [GeneratedRegex("^(?=.)", RegexOptions.Multiline)]
    private static partial Regex LineStart();
}
