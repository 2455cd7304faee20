namespace ExerciseBot.Core.Injects;

/// <summary>Opens and closes the injects that follow an answer, an acknowledgement or the lack of one.</summary>
internal static class Branching
{
    public static IEnumerable<RunEvent> After(Run run, Entry entry)
    {
        // Sending an inject that was left out brings back the branches that were closed with it.
        if (((entry.Event as InjectBroughtForward)?.Inject ?? (entry.Event as BranchRestored)?.Inject) is { } back)
        {
            return run.Msel.FollowersOf(run.Msel[back]).Where(follower => follower is { State: InjectState.NotTaken, Due: null })
                .Select(follower => new BranchRestored(follower.Key));
        }

        InjectKey? key = entry.Event switch
        {
            InjectDelivered delivered => delivered.Inject,
            InjectAcknowledged acknowledged => acknowledged.Inject,
            DecisionMade made => made.Inject,
            InjectSkipped skipped => skipped.Inject,
            InjectRetracted retracted => retracted.Inject,
            BranchClosed closed => closed.Inject,
            _ => null,
        };
        return key is { } source
            ? run.Msel.FollowersOf(run.Msel[source]).Where(follower => follower is { State: InjectState.Waiting, Steered: false })
                .Select(follower => Settle(follower, run.Msel[source], run.Clock.At(entry.At).Position)).OfType<RunEvent>()
            : [];
    }

    private static RunEvent? Settle(LiveInject follower, LiveInject source, Duration now)
    {
        var branch = follower.Inject.After!;
        var receipts = branch.Role is null ? source.Receipts.Values.ToList()
            : source.Receipts.TryGetValue(branch.Role, out var own) ? [own] : [];
        var met = receipts.Any(receipt => branch.When is BranchCondition.Acknowledged or BranchCondition.NotAcknowledged
            ? !receipt.Acknowledgements.IsEmpty
            : receipt.Choice is { } choice && (branch.Option is null || choice.Option.Equals(branch.Option, StringComparison.OrdinalIgnoreCase)));
        var (opens, closes) = branch.When switch
        {
            BranchCondition.Acknowledged => (met, false),
            BranchCondition.Answered => (met, !met && receipts.Count > 0 && receipts.All(receipt => receipt.Choice is not null)),
            _ => (receipts.Any(receipt => receipt.Delivered is not null), met),
        };
        return closes || source.State != InjectState.Released ? new BranchClosed(follower.Key)
            : opens && follower.Due is null ? new BranchOpened(follower.Key, Duration.Max(now + branch.Wait, follower.Inject.Offset ?? Duration.Zero))
            : null;
    }
}

[StoredAs("branch.opened")]
internal sealed record BranchOpened(InjectKey Inject, Duration Due) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(Inject, inject => inject with { Due = Due });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label}, a branch, was set for {Say.Offset(Due)}.";
}

[StoredAs("branch.restored")]
internal sealed record BranchRestored(InjectKey Inject) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(Inject, inject => inject with { State = InjectState.Waiting });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label}, a branch, may be taken after all.";
}

[StoredAs("branch.closed")]
internal sealed record BranchClosed(InjectKey Inject) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(Inject, inject => inject with { State = InjectState.NotTaken });

    public override string Describe(Run run) => $"{run.Msel[Inject].Label}, a branch, was not taken.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Approvals.OfferRefresh(run, Inject);
}
