namespace ExerciseBot.Core.Injects;

/// <summary>Controllers reword an inject, before or after it has gone out.</summary>
internal static class Editing
{
    public static Verb[] Verbs { get; } =
    [
        new("edit", Who.Controller, During.SetupAndPlay, Edit)
        {
            Usage = "edit ID [TEXT]",
            Help = "Reword an inject. If it has gone out, its cards are corrected.",
        },
    ];

    /// <summary>Changes an inject's cards and cues, and tells each role that has one, since a changed card notifies no one.</summary>
    public static IEnumerable<Dispatch> Announce(Run run, Entry entry, LiveInject inject) =>
    [
        .. inject.Refreshes(),
        .. Cueing.Refreshes(run, inject),
        .. Approvals.OfferRefresh(run, inject.Key),
        .. Dispatch.ToEach(entry, inject.Refreshes().Select(refresh => refresh.To), Lane.Inject),
    ];

    private static bool CanEdit(LiveInject inject) => inject.State != InjectState.Retracted && inject.SenderRole is null;

    private static Outcome Edit(Run run, Request request)
    {
        var choice = InjectChoice.Of(run, request, CanEdit, field => run.Form("Edit an inject", "edit", "", field) with { SubmitLabel = "Next" });
        if (choice.Inject is not { } live || !CanEdit(live))
        {
            return choice.Instead
                ?? (choice.Inject!.SenderRole is null ? Steering.Unsuited(choice.Inject) : Outcome.Refuse("A role's own message cannot be edited."));
        }

        var inject = live.Inject;
        if (request.IsTyped && choice.After.Length > 0)
        {
            return Outcome.Done($"{live.Label} is reworded.", new InjectEdited(live.Key, null, null, new(choice.After), null));
        }

        var form = FormFor(run, live);
        if (request.Form is not { } values || request.Argument.Length == 0)
        {
            return Outcome.Ask(form);
        }

        var to = live.State == InjectState.Released || values.All("to").IsEmpty ? null : RoleChoice.Picked(run, values.All("to"));
        Personal? Changed(string field, string former) =>
            form.Fields.Any(known => known.Id == field) && values.Text(field) != former.Trim() ? new(values.Text(field)) : null;
        return inject.Text.Length <= TextField.MaxLength && values.Text("text").Length == 0 ? Outcome.Fault(request, form, "text", "Write the message.")
            : to?.Fault is { } fault ? Outcome.Fault(request, form, "to", fault)
            : Outcome.Done(
                $"{live.Label} is changed.",
                new InjectEdited(
                    live.Key, Changed("from", inject.From), Changed("title", inject.Title), Changed("text", inject.Text), to?.Roles))
                .Because(values.Text("why"));
    }

    // A text too long for an input is left out rather than cut.
    private static Form FormFor(Run run, LiveInject live)
    {
        TextField[] texts =
        [
            new("from", "From") { Value = [live.Inject.From] },
            new("title", "Event") { Value = [live.Inject.Title] },
            new("text", "Message", Multiline: true) { Required = true, Value = [live.Inject.Text] },
        ];
        var to = RoleChoice.Field(run, "to", "To") with { Required = false, Value = [.. live.Inject.To.Select(role => $"{run.PlaceOf(role)}")] };
        return run.Form($"Edit {live.Inject.Id}", "edit", live.Key.Claimed,
        [
            .. texts.Where(field => field.Value[0].Length <= TextField.MaxLength)
                .Select(field => field.Value[0].Length == 0 ? field with { Value = [] } : field),
            .. live.State == InjectState.Released ? [] : new[] { to },
            Steering.WhyField,
        ]) with
        {
            SubmitLabel = "Save",
            Intro = Draft.Filled(
                live.Inject.Text.Length > TextField.MaxLength
                    ? new Paragraph($"The message is too long for a form. Type “edit {live.Inject.Id} TEXT” to replace it.")
                    : null),
        };
    }
}

/// <summary>What is null stays as it was.</summary>
[StoredAs("inject.edited")]
internal sealed record InjectEdited(InjectKey Inject, Personal? From, Personal? Title, Personal? Text, ImmutableArray<string>? To) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(Inject, live => live with
    {
        Corrected = live.State == InjectState.Released,
        Inject = live.Inject with
        {
            From = From?.Text ?? live.Inject.From,
            Title = Title?.Text ?? live.Inject.Title,
            Text = Text?.Text ?? live.Inject.Text,
            To = To ?? live.Inject.To,
        },
    });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label} was edited.{(Text is null ? "" : $" New text: {Text}")}";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Editing.Announce(run, entry, run.Msel[Inject]);

    public override Card? Draw(Run run, Entry entry, CardView view) => run.Msel[Inject].State != InjectState.Released ? null
        : run.Card(
            $"Correction to {run.Msel[Inject].Inject.Id}",
            new Paragraph($"{run.Msel[Inject].Label}, above, has been corrected. Read it again.")).Toned(Tone.Warning);
}
