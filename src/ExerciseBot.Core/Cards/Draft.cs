namespace ExerciseBot.Core.Cards;

/// <summary>Shorthand for a run's cards and forms, which all carry its banner. Null and empty blocks are left out.</summary>
internal static class Draft
{
    public static Card Card(this Run run, string title, params IEnumerable<Block?> blocks) =>
        new(title, Filled(blocks)) { Banner = run.Plan.Banner };

    public static Card Toned(this Card card, Tone tone) => card with { Tone = tone };

    public static Form Form(this Run run, string title, string verb, string argument, params IEnumerable<Field> fields) =>
        new(title, new(run.Id, verb, argument), [.. fields]) { Banner = run.Plan.Banner };

    /// <summary>A button that acts at once, and is answered with a line.</summary>
    public static Button Button(this Run run, string label, string verb, string argument = "", bool primary = false) =>
        new(label, new(run.Id, verb, argument), Opens: false, primary);

    /// <summary>A button that is answered with a form or a private card.</summary>
    public static Button Opener(this Run run, string label, string verb, string argument = "", bool primary = false) =>
        new(label, new(run.Id, verb, argument), Opens: true, primary);

    public static Paragraph? Text(string? text, Tone tone = Tone.Plain) => string.IsNullOrWhiteSpace(text) ? null : new(text, tone);

    public static Paragraph? Lines(IEnumerable<string> lines, Tone tone = Tone.Plain) => Text(string.Join('\n', lines), tone);

    /// <summary>The first <paramref name="most"/> of <paramref name="count"/> lines, and how many more there are.</summary>
    public static Paragraph? Lines(IEnumerable<string> lines, int count, int most, Tone tone = Tone.Plain) =>
        Lines(count > most ? lines.Take(most).Append($"and {count - most} more") : lines, tone);

    public static Block?[] Section(string heading, Block? body) => body is null ? [] : [new Heading(heading), body];

    public static Facts Facts(params IEnumerable<(string Label, string? Value)> rows) =>
        new([.. rows.Where(row => !string.IsNullOrWhiteSpace(row.Value)).Select(row => new Fact(row.Label, row.Value!))]);

    public static Buttons Buttons(params IEnumerable<Button?> buttons) => new([.. buttons.OfType<Button>()]);

    public static ImmutableArray<Block> Filled(params IEnumerable<Block?> blocks) =>
        [.. blocks.OfType<Block>().Where(block => block is not (Cards.Facts { Rows.IsEmpty: true } or Cards.Buttons { Items.IsEmpty: true }))];

    /// <summary>Options whose values are their places in the list, since labels can be of any length.</summary>
    public static ImmutableArray<Choice> Numbered(IEnumerable<string> labels) => [.. labels.Select((label, index) => new Choice($"{index}", label))];

    public static T? Picked<T>(this IReadOnlyList<T> options, string place)
        where T : class => int.TryParse(place, out var index) && index >= 0 && index < options.Count ? options[index] : null;

    /// <summary>The same form with what was typed still in it, and a fault pointed out beside its field.</summary>
    public static Form SentBack(this Form form, FormValues values, string fieldId, string error) => form with
    {
        Fields = [.. form.Fields.Select(field => field with { Value = values.All(field.Id), Error = field.Id == fieldId ? error : field.Error })],
    };
}
