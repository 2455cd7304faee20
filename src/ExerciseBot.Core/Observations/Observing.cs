namespace ExerciseBot.Core.Observations;

/// <summary>Evaluators note what they see. No card shows a note, so players learn nothing from one.</summary>
internal static class Observing
{
    private static readonly ImmutableArray<string> Kinds = ["A note", "A strength", "An area for improvement"];

    public static Verb[] Verbs { get; } =
    [
        new("observe", Who.Evaluator, [.. During.Play, Stage.Ended], Observe)
        {
            Usage = "observe TEXT",
            Help = "Note what you see. Begin with an objective, a role or an inject to file it there: “observe Fire, inject 7: TEXT”.",
        },
    ];

    /// <summary>What an evaluator can do on their copy of an inject.</summary>
    public static Buttons? ButtonsFor(Run run, LiveInject live, Audience audience) =>
        audience is Audience.OfPerson person && run.Cast[person.Participant].Holds(Part.Evaluator)
            ? Draft.Buttons(
                run.Opener("Observe", "observe", live.Key.Claimed), Rater.CanBeRated(live) ? run.Opener("Rate", "rate", live.Key.Claimed) : null)
            : null;

    private static Outcome Observe(Run run, Request request)
    {
        var about = request.IsTyped ? null : run.Msel.All.Picked(request.Argument);
        if (request.WantsForm)
        {
            return Outcome.Ask(Form(run, request, about));
        }

        var made = request.Form is { } values
            ? new ObservationMade(
                (ObservationKind)Math.Max(0, Kinds.IndexOf(Kinds.Picked(values.Text("kind")) ?? "")),
                new(values.Text("text")),
                run.Plan.Objectives.Picked(values.Text("objective"))?.Id,
                run.Plan.Roles.Picked(values.Text("role"))?.Name,
                (about ?? run.Msel.All.Picked(values.Text("inject")))?.Key)
            : Typed(run, request.Argument);

        // In Teams the whole channel reads the reply to a typed command, so it repeats nothing.
        return made.Text.Text.Length == 0
            ? Outcome.Fault(request, Form(run, request, about), "text", "Write what you saw.")
            : Outcome.Done($"Observation {run.Evaluation.Observations.Count + 1} is recorded.", made);
    }

    /// <summary>Reads <c>[+|-] [WHAT, WHAT:] TEXT</c>. Where anything before the colon is not known, it is all kept as text.</summary>
    private static ObservationMade Typed(Run run, string typed)
    {
        var (kind, text) = Spelling.FirstWord(typed) switch
        {
            ("+", var rest) => (ObservationKind.Strength, rest),
            ("-" or "–" or "−", var rest) => (ObservationKind.AreaForImprovement, rest),
            _ => (ObservationKind.Note, typed),
        };
        var plain = new ObservationMade(kind, new(text), null, null, null);
        if (text.Split(':', 2, StringSplitOptions.TrimEntries) is not [{ Length: <= 200 } head, var body] || BeginsWithATime(text))
        {
            return plain;
        }

        var filed = plain with { Text = new(body) };
        return Filed(run, filed, head)
            ?? head.Split(',', StringSplitOptions.TrimEntries)
                .Aggregate((ObservationMade?)filed, (made, name) => made is null ? null : Filed(run, made, name))
            ?? plain;
    }

    private static bool BeginsWithATime(string text) =>
        text.IndexOf(':', StringComparison.Ordinal) is > 0 and var colon && colon + 1 < text.Length && char.IsAsciiDigit(text[colon - 1])
            && char.IsAsciiDigit(text[colon + 1]);

    // A bare number may be both an objective and an inject, and is then filed under neither.
    private static ObservationMade? Filed(Run run, ObservationMade made, string name)
    {
        var (word, rest) = name.StartsWith('#') ? ("inject", name[1..]) : Spelling.FirstWord(name.ToLowerInvariant());
        bool Is(string id, string prefix) => id.Equals(word == prefix ? rest : name, StringComparison.OrdinalIgnoreCase);
        var objective = run.Plan.Objectives.FirstOrDefault(known => Is(known.Id, "objective"));
        var inject = run.Msel.All.FindLast(live => live.Released is not null && Is(live.Inject.Id, "inject"));
        return (objective, inject, Spelling.Match(name, run.RoleNames)) switch
        {
            ({ } only, null, null) when made.Objective is null => made with { Objective = only.Id },
            (null, { } only, null) when made.Inject is null => made with { Inject = only.Key },
            (null, null, { } only) when made.Role is null => made with { Role = only },
            _ => null,
        };
    }

    private static Form Form(Run run, Request request, LiveInject? about)
    {
        var posted = request.Who!.Parts.FirstOrDefault(held => held is { Part: Part.Evaluator, Role: not null })?.Role;
        var role = about?.Inject.To is [var only] ? only : posted;
        var objective = run.Plan.Objectives.Select(known => known.Id).ToList().IndexOf(about?.Inject.Objectives is [var sole] ? sole : "");
        ChoiceField?[] choices =
        [
            new("kind", "It is", Draft.Numbered(Kinds)) { Value = ["0"] },
            new("objective", "Objective", Draft.Numbered(run.Plan.Objectives.Select(known => $"{known.Id}: {known.Text}".Shortened(70))))
            {
                Value = objective < 0 ? [] : [$"{objective}"],
            },
            new("role", "Role", Draft.Numbered(run.RoleNames)) { Value = role is null ? [] : [$"{run.PlaceOf(role)}"] },
            about is null ? InjectChoice.Field(run, live => live.Released is not null) with { Required = false } : null,
        ];
        return run.Form(
            "Observe", "observe", about?.Key.Claimed ?? "",
            [
                new TextField("text", "What did you see?", Multiline: true) { Required = true },
                .. choices.OfType<ChoiceField>().Where(field => !field.Options.IsEmpty),
            ]) with
        { Intro = Draft.Filled(Draft.Text(about is null ? null : $"Inject {about.Headline}")) };
    }
}

[StoredAs("observation.made")]
internal sealed record ObservationMade(ObservationKind Kind, Personal Text, string? Objective, string? Role, InjectKey? Inject) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry)
    {
        var all = run.Evaluation.Observations;
        var made = new Observation(
            all.Count + 1, entry.Number, entry.By!.Value, run.Clock.At(entry.At), Kind, Text.Text, Objective, Role, Inject);
        return run with { Evaluation = run.Evaluation with { Observations = all.Add(made) } };
    }

    public override string Describe(Run run)
    {
        string?[] about =
        [
            Kind switch { ObservationKind.Strength => "a strength", ObservationKind.AreaForImprovement => "to improve", _ => null },
            Objective is null ? null : $"objective {Objective}",
            Role,
            Inject is { } key ? $"inject {run.Msel[key].Inject.Id}" : null,
        ];
        return about.Any(part => part is not null) ? $"Observed ({string.Join(", ", about.OfType<string>())}): {Text}" : $"Observed: {Text}";
    }
}
