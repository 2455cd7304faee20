namespace ExerciseBot.Core.Injects;

[StoredAs("inject.brought-forward")]
internal sealed record InjectBroughtForward(InjectKey Inject, Duration Due) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        run.With(Inject, inject => inject with { State = InjectState.Waiting, Due = Due, Held = false, Approval = Approval.None, Steered = true });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label} was sent by hand.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Approvals.OfferRefresh(run, Inject);
}

[StoredAs("inject.sent-again")]
internal sealed record InjectSentAgain(InjectKey Inject, ImmutableArray<string> Roles) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        Roles.Aggregate(run, (changed, role) => changed.With(Inject, role, receipt => receipt with { Refused = false }));

    public override string Describe(Run run) => $"{run.Msel[Inject].Label} was sent again to {Say.List(Roles)}.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        Roles.Select(role => new Dispatch(run.Msel[Inject].Receipts[role].Card, Audience.Role(role), Lane.Inject));
}

[StoredAs("inject.held")]
internal sealed record InjectHeld(InjectKey Inject) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(Inject, inject => inject with { Held = true });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label} was put on hold.";
}

/// <summary>An inject whose time went by while it was held is due from <paramref name="NotBefore"/>, so it is not taken for one that the bot missed.</summary>
[StoredAs("inject.unheld")]
internal sealed record InjectUnheld(InjectKey Inject, Duration NotBefore) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        run.With(Inject, inject => inject with { Held = false, Due = inject.Due < NotBefore ? NotBefore : inject.Due });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label} was taken off hold.";
}

[StoredAs("inject.skipped")]
internal sealed record InjectSkipped(InjectKey Inject) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(Inject, inject => inject with { State = InjectState.Skipped });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label} was skipped.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Approvals.OfferRefresh(run, Inject);
}

[StoredAs("inject.delayed")]
internal sealed record InjectDelayed(InjectKey Inject, Duration Due) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(Inject, inject => inject with { Due = Due });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label} was moved to {Say.Offset(Due)}.";
}

/// <summary>The phases and the programme move too, as does the earliest time of a branch that is still undecided.</summary>
[StoredAs("msel.delayed")]
internal sealed record MselDelayed(Duration By) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with
    {
        Programme = run.Programme.Delayed(By),
        Msel = run.Msel.All.Where(inject => inject.State == InjectState.Waiting).Aggregate(run.Msel, (msel, inject) => msel.With(inject with
        {
            Due = inject.Due + By,
            Inject = inject is { Due: null, Inject.After: not null } ? inject.Inject with { Offset = inject.Inject.Offset + By } : inject.Inject,
        })),
    };

    public override string Describe(Run run) => $"All that remained was delayed by {Say.Span(By)}.";
}

[StoredAs("inject.retracted")]
internal sealed record InjectRetracted(InjectKey Inject) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(Inject, inject => inject with { State = InjectState.Retracted });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label} was retracted.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        [.. Editing.Announce(run, entry, run.Msel[Inject]), .. run.Msel[Inject].Receipts.Values.SelectMany(receipt => receipt.Chasers)];

    public override Card? Draw(Run run, Entry entry, CardView view) => run.Msel[Inject].Receipts[view.Role!].Delivered is null ? null
        : run.Card(
            $"Disregard {run.Msel[Inject].Inject.Id}",
            new Paragraph($"{run.Msel[Inject].Label} has been withdrawn by exercise control.")).Toned(Tone.Warning);
}
