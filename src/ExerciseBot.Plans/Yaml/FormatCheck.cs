using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>
/// Holds a tree to <see cref="PlanFormat"/>. What comes out has only known keys, in the format's order and spelling,
/// with shorthands written out and nothing empty, so that no later step need doubt its shape.
/// </summary>
internal sealed class FormatCheck(Findings findings, bool again)
{
    public const int MostInAList = PlanLimits.Roles;

    private const int MostFaults = 500;

    private static readonly Dictionary<string, string[]> Meant = new()
    {
        ["text"] = ["message"],
        ["message"] = ["text"],
        ["description"] = ["message", "text"],
        ["name"] = ["title"],
        ["title"] = ["name"],
        ["at"] = ["time"],
        ["number"] = ["id", "step", "ref"],
        ["id"] = ["ref", "step"],
        ["sender"] = ["from"],
        ["recipients"] = ["to"],
        ["expectedaction"] = ["expected"],
        ["timezone"] = ["zone"],
        ["type"] = ["kind"],
        ["choices"] = ["options"],
    };

    private int faults;

    /// <summary>When a tree is checked <paramref name="again"/>, a key that is absent has been reported already.</summary>
    public static Mapping Of(Node plan, Findings findings, bool again = false) => plan is Mapping keys
        ? new FormatCheck(findings, again).Keys(keys, PlanFormat.Plan, "plan")
        : throw new PlanRefusedException("It holds no plan. "
            + "Begin with a line such as \"title: Flood exercise\", and list the messages under \"injects:\".");

    public static void StopAt(int faults)
    {
        if (faults >= MostFaults)
        {
            throw new PlanRefusedException($"Reading stopped after {MostFaults} faults. Mend those, and check it again.");
        }
    }

    private Node? Check(Node node, Field field) => (node, field.Shape) switch
    {
        (Sequence { Items.Count: > MostInAList } or Mapping { Entries.Count: > MostInAList }, _) when field.Key != "injects" =>
            throw TooLong(field),
        (Scalar scalar, Values) when scalar.Text.AsSpan().Count('\n') >= MostInAList => throw TooLong(field),
        (Scalar scalar, _) when string.IsNullOrWhiteSpace(scalar.Text) => null,
        (Scalar scalar, Value) => scalar with { Text = Tidy(scalar.Text) },
        (Scalar scalar, Values) =>
            Lines(new(scalar.Where, [.. scalar.Text.Split('\n').Select(line => scalar with { Text = line })]), field),
        (Sequence list, Values) => Lines(list, field),
        (Scalar scalar, Pairs { Unnamed: { } name }) => Named(new(scalar.Where, [new(scalar.Where, name, scalar)])),
        (Mapping pairs, Pairs) => Named(pairs),
        (Mapping keys, Group group) => Keys(keys, group, field.Key) is { Entries.Count: > 0 } given ? given : null,
        (Sequence list, Groups groups) => Items(list, groups),
        (Mapping pairs, Groups { AsPairs: true } groups) =>
            Items(new(pairs.Where, [.. pairs.Entries.Select(pair => AsItem(pair, groups))]), groups),
        (_, Value) => Fault(node.Where, $"\"{field.Key}\" takes one text. Put quotes round it if it has brackets or a colon."),
        (_, Values) => Fault(node.Where, $"\"{field.Key}\" takes a list, such as [one, two]."),
        (_, Pairs) => Fault(node.Where, $"\"{field.Key}\" takes lines of the form \"name: value\" below it."),
        (_, Group group) => Fault(node.Where, $"\"{field.Key}\" takes keys of its own below it: {KeysOf(group)}."),
        _ => Fault(node.Where, $"\"{field.Key}\" takes a list. Begin each item on a line of its own, with a dash and a space."),
    };

    private Mapping Keys(Mapping keys, Group group, string noun)
    {
        var given = new Dictionary<string, Entry>();
        var misspelt = new List<string?>();
        foreach (var entry in keys.Entries)
        {
            var field = Array.Find(group.Fields, field => field.Key == entry.Key)
                ?? Array.Find(group.Fields, field => Words.Key(field.Key) == Words.Key(Words.Brief(entry.Key)));
            if (field is null)
            {
                misspelt.Add(Unknown(entry, group, noun));
            }
            else if (!given.TryAdd(field.Key, entry))
            {
                Fault(entry.Where, $"\"{field.Key}\" is given twice, first at {given[field.Key].Where}. "
                    + "Remove one, or put a dash before the next item.");
            }
        }

        var entries = new List<Entry>(given.Count);
        foreach (var field in group.Fields)
        {
            var (entry, faultsBefore) = (given.GetValueOrDefault(field.Key), faults);
            var value = entry is null ? null : Check(entry.Value, field);
            if (entry is not null && field.NeverBlank && (value as Scalar)?.Text.Any(IsVisible) != true)
            {
                Fault(entry.Where, $"\"{field.Key}\" may be reworded, but not left blank. "
                    + "Give it some words, or remove the key to keep the usual ones.");
            }
            else if (value is not null)
            {
                entries.Add(new(entry!.Where, field.Key, value));
            }
            else if (field.Required && faults == faultsBefore && !misspelt.Contains(field.Key) && !(again && entry is null))
            {
                Fault(keys.Where, $"This {noun} has no \"{field.Key}\". Add it: {char.ToLowerInvariant(field.Help[0])}{field.Help[1..]}");
            }
        }

        return keys with { Entries = entries };
    }

    private string? Unknown(Entry entry, Group group, string noun)
    {
        var keys = group.Fields.Select(field => field.Key).ToList();
        var meant = Meant.GetValueOrDefault(Words.Key(Words.Brief(entry.Key)), []).FirstOrDefault(keys.Contains)
            ?? Misspelling.Nearest(entry.Key, keys);
        Fault(entry.Where, $"{Words.Quote(entry.Key)} is not a key of this {noun}. " + (
            entry.Key.Contains('\u00A0') ? "It has a non-breaking space, as pasted text may. Retype the line's spaces."
            : meant is not null ? $"Did you mean \"{meant}\"?"
            : entry.Value is Scalar { Text: "" } && entry.Key.Contains(' ')
                ? "If it is part of a text with a comma, put quotes round that text."
            : $"Check its indentation, or use one of {KeysOf(group)}."));
        return meant;
    }

    private Sequence? Items(Sequence list, Groups groups)
    {
        var items = list.Items.Select(item => item switch
        {
            Scalar { Text: "" } or Mapping { Entries: [] } => null,
            Mapping keys => Keys(keys, groups.Item, groups.Noun),
            Scalar text when groups.Bare is { } key => Keys(new(text.Where, [new(text.Where, key, text)]), groups.Item, groups.Noun),
            _ => Fault(item.Where, $"Each {groups.Noun} takes keys of its own: {KeysOf(groups.Item)}."),
        }).OfType<Mapping>().Where(item => item.Entries.Count > 0).ToList();
        return items.Count == 0 ? null : new(list.Where, items);
    }

    private static Mapping AsItem(Entry pair, Groups groups) => new(pair.Where,
        [new(pair.Where, groups.Fields[0].Key, new Scalar(pair.Where, pair.Key)), pair with { Key = groups.Fields[1].Key }]);

    private Sequence? Lines(Sequence list, Field field)
    {
        var items = list.Items.Select(item => item is Scalar scalar
            ? scalar with { Text = Words.OneLine(scalar.Text) }
            : Fault(item.Where, $"Each item of \"{field.Key}\" is one text. Put quotes round it if it has brackets or a colon."))
            .OfType<Scalar>().Where(item => item.Text.Length > 0).ToList();
        return items.Count == 0 ? null : new(list.Where, items);
    }

    private Mapping? Named(Mapping pairs)
    {
        var (entries, names) = (new List<Entry>(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        foreach (var pair in pairs.Entries.Select(pair => pair with { Key = Words.OneLine(pair.Key) }))
        {
            if (pair.Key.Length == 0 || !names.Add(pair.Key))
            {
                Fault(pair.Where, $"The name {Words.Quote(pair.Key)} is blank or given twice. Give each line a name of its own.");
            }
            else if (Check(pair.Value, new(Words.Brief(pair.Key), "")) is { } value)
            {
                entries.Add(pair with { Value = value });
            }
        }

        return entries.Count == 0 ? null : pairs with { Entries = entries };
    }

    private Node? Fault(string where, string message)
    {
        findings.Error(where, message);
        StopAt(++faults);
        return null;
    }

    private static PlanRefusedException TooLong(Field field) => PlanRefusedException.TooMany(MostInAList, $"{field.Key} in one list");

    private static string Tidy(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n').Trim();

    // The Hangul fillers are letters that print nothing.
    private static bool IsVisible(char letter) =>
        char.IsLetterOrDigit(letter) && letter is not ('\u115F' or '\u1160' or '\u3164' or '\uFFA0');

    private static string KeysOf(Group group) => string.Join(", ", group.Fields.Select(field => field.Key));
}
