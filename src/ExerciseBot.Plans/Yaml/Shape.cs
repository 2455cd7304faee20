namespace ExerciseBot.Plans.Yaml;

/// <summary>What a key may hold.</summary>
internal abstract record Shape;

/// <summary>One piece of text. Where there are <paramref name="Choices"/>, it is one of them.</summary>
internal sealed record Value(params string[] Choices) : Shape
{
    public static Value YesOrNo { get; } = new("yes", "no");
}

/// <summary>A list of one-line texts. A single one needs no brackets.</summary>
internal sealed record Values : Shape;

/// <summary>Texts under names of the planner's choosing. A text with no name gets <paramref name="Unnamed"/>, where that is set.</summary>
internal sealed record Pairs(string? Unnamed = null) : Shape;

internal sealed record Group(params Field[] Fields) : Shape
{
    public Field this[string key] => Fields.First(field => field.Key == key);
}

/// <summary>A list of groups, each of which is a <paramref name="Noun"/>.</summary>
internal sealed record Groups(string Noun, params Field[] Fields) : Shape
{
    public Group Item { get; } = new(Fields);

    /// <summary>The key that an item stands for when it is a bare text, as in <c>roles: [Fire, Police]</c>.</summary>
    public string? Bare { get; init; }

    /// <summary>The list may be written as pairs of its first two keys, as in <c>variables: { town: Volos }</c>.</summary>
    public bool AsPairs { get; init; }
}

internal sealed record Field(string Key, Shape Shape, string Help)
{
    public Field(string key, string help)
        : this(key, new Value(), help)
    {
    }

    public bool Required { get; init; }

    /// <summary>It may be left out, but not left empty.</summary>
    public bool NeverBlank { get; init; }

    /// <summary>Sentences rather than a word or two, so its column is wide.</summary>
    public bool Prose { get; init; }
}
