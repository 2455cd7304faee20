namespace ExerciseBot.Core.Commands;

/// <summary>What a rule makes of a request: an answer to that person, and the events to record.</summary>
internal sealed record Outcome(Answer Answer, ImmutableArray<RunEvent> Events)
{
    /// <summary>The reason that the person gave, journalled with the events.</summary>
    public Personal? Why { get; init; }

    /// <summary>The events are recorded with no one's name, and do not add the person to the cast.</summary>
    public bool Anonymous { get; init; }

    public static Outcome Done(string line, params IEnumerable<RunEvent> events) => new(new Answer.Line(line), [.. events]);

    public static Outcome Refuse(string line) => new(new Answer.Line(line, Refused: true), []);

    /// <summary>For a command that cannot be undone, typed with a time that would otherwise be taken for its reason.</summary>
    public static Outcome NotLater(Request request, string advice) =>
        Refuse($"Nothing was changed: “{request.Verb}” acts at once, and takes no time. {advice}");

    public static Outcome Ask(Form form) => new(new Answer.Ask(form), []);

    /// <summary>A card that the channel may not see.</summary>
    public static Outcome Confide(Run run, Request request, Card card, string argument = "") =>
        new(new Answer.Show(card, new(run.Id, request.Verb, argument)), []);

    /// <summary>Bad input: beside its field where it came in a form, or else as a refusal.</summary>
    public static Outcome Fault(Request request, Form form, string fieldId, string error) =>
        request.Form is { } values ? Ask(form.SentBack(values, fieldId, error)) : Refuse(error);

    public Outcome Because(string? reason) => this with { Why = Personal.OrNull(reason) };
}
