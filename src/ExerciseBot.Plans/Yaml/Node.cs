namespace ExerciseBot.Plans.Yaml;

/// <summary>
/// A plan as its author wrote it, with every scenario and its variables still open. YAML and the workbook are two
/// spellings of this tree. <paramref name="Where"/> is a line or a cell.
/// </summary>
internal abstract record Node(string Where);

/// <summary>Always text, so that question 4.10 stays 4.10 and Norway's NO stays NO.</summary>
internal sealed record Scalar(string Where, string Text) : Node(Where);

internal sealed record Sequence(string Where, IReadOnlyList<Node> Items) : Node(Where);

internal sealed record Mapping(string Where, IReadOnlyList<Entry> Entries) : Node(Where)
{
    public Node? this[string key] => Entries.FirstOrDefault(entry => entry.Key == key)?.Value;

    /// <summary>With <paramref name="key"/> set to this value, or without the key where the value is null.</summary>
    public Mapping With(string key, Node? value)
    {
        var others = Entries.Where(entry => entry.Key != key);
        return this with { Entries = value is null ? [.. others] : [.. others, new(value.Where, key, value)] };
    }
}

internal sealed record Entry(string Where, string Key, Node Value);
