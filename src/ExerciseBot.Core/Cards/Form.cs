using ExerciseBot.Core.Chat;

namespace ExerciseBot.Core.Cards;

/// <summary>A private form: a Slack modal or a Teams dialog. It has at most 25 fields; longer ones come in pages.</summary>
internal sealed record Form(string Title, Claim Claim, ImmutableArray<Field> Fields)
{
    public string? Banner { get; init; }

    /// <summary>Shown above the fields. It holds no buttons.</summary>
    public ImmutableArray<Block> Intro { get; init; } = [];

    public string SubmitLabel { get; init; } = "Send";
}

/// <summary>Its id is short, and made of ASCII letters, digits and hyphens.</summary>
internal abstract record Field(string Id, string Label)
{
    public bool Required { get; init; }
    public string? Hint { get; init; }

    /// <summary>Why the last submission was sent back, to be shown beside this field.</summary>
    public string? Error { get; init; }

    /// <summary>The text, or the values of the options, that the field opens with.</summary>
    public ImmutableArray<string> Value { get; init; } = [];
}

internal sealed record TextField(string Id, string Label, bool Multiline = false) : Field(Id, Label)
{
    /// <summary>Slack's limit for one input, kept everywhere so that a form behaves alike.</summary>
    public const int MaxLength = 3000;
}

/// <summary>Any number of options, with labels of any length.</summary>
internal sealed record ChoiceField(string Id, string Label, ImmutableArray<Choice> Options, bool Many = false) : Field(Id, Label);

/// <summary>The value is at most 70 characters, with no comma.</summary>
internal sealed record Choice(string Value, string Label);

/// <summary>The platform's people picker. A form has at most one.</summary>
internal sealed record PeopleField(string Id, string Label) : Field(Id, Label);

/// <summary>A submitted form, by field id. A field left empty is absent.</summary>
internal sealed record FormValues(IReadOnlyDictionary<string, ImmutableArray<string>> Fields, ImmutableArray<Person> People)
{
    public ImmutableArray<string> All(string id) => Fields.TryGetValue(id, out var values) ? values : [];

    public string Text(string id) => All(id).FirstOrDefault()?.Trim() ?? "";
}
