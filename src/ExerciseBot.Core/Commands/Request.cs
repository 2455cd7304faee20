namespace ExerciseBot.Core.Commands;

/// <summary>A typed command, a press or a submitted form, from someone whom the platform vouches for.</summary>
internal sealed record Request(string Verb, string Argument, Person From, Channel Where, Instant Now)
{
    public const int LongestCommand = 12_000;

    /// <summary>False for a button or a form, whose argument is a claim of ours rather than a person's words.</summary>
    public bool IsTyped { get; init; }

    public ImmutableArray<Person> Mentions { get; init; } = [];

    /// <summary>Set when a form was submitted.</summary>
    public FormValues? Form { get; init; }

    /// <summary>The run's key for bind codes and anonymous aliases. It is never journalled.</summary>
    public ImmutableArray<byte> Secret { get; init; } = [];

    /// <summary>Who asks, where they are in the cast. The referee sets it.</summary>
    public Participant? Who { get; init; }

    /// <summary>For a player's command, the role in which they act. The referee sets it.</summary>
    public string? Role { get; init; }

    /// <summary>A button, or a command with nothing after it: either may be answered with a form.</summary>
    public bool WantsForm => Form is null && (!IsTyped || Argument.Length == 0);

    /// <summary>What the person wrote: after the command, or in the form's field.</summary>
    public string Words(string fieldId) => Form?.Text(fieldId) ?? (IsTyped ? Argument : "");

    public static Request Typed(string text, Person from, Channel where, Instant now)
    {
        var (verb, argument) = Split(text);
        return new(verb, argument, from, where, now) { IsTyped = true };
    }

    public static (string Verb, string Argument) Split(string text)
    {
        // People copy a command from a hint with its quotes, and in a hurry leave out the space in “real:fire”.
        text = text.Trim() is ['“' or '‘' or '"' or '`', .. var quoted, '”' or '’' or '"' or '`'] ? quoted : text.Trim();
        var (word, rest) = Spelling.FirstWord(text);
        if (word.IndexOfAny([':', ',', '!']) is > 0 and var end)
        {
            (word, rest) = (word[..end], text.Trim()[end..].TrimStart(':', ',', '!').Trim());
        }

        var verb = word.Trim('/', '.', ',', ':', '!', '?', '`', '*', '"', '“', '”').ToLowerInvariant();
        return (verb.Length == 0 ? "help" : verb, rest);
    }
}
