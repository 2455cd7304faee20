using ExerciseBot.Core.Sops;

namespace ExerciseBot.Core.AfterAction;

internal sealed record StepResult(SopStep Step, Tick? Tick, Duration? Lateness, ImmutableArray<Tick?> Checklist)
{
    public string Outcome =>
        Tick is null ? "not done" : Lateness is { } late ? $"{Say.Span(late)} late" : Step.Target is null ? "done" : "in time";
}

/// <summary>
/// An SOP's steps against their targets. <paramref name="Began"/> is null where its event never came, so that nothing was owed.
/// </summary>
internal sealed record SopResult(Sop Sop, int? Began, ImmutableArray<StepResult> Steps)
{
    public int Done => Steps.Count(step => step.Tick is not null);
    public int Late => Steps.Count(step => step.Lateness is not null);

    public static ImmutableArray<SopResult> AllOf(Run run) =>
    [
        .. run.Plan.Sops.Select((sop, place) => run.Sops.GetValueOrDefault(place) is { } progress
            ? new SopResult(sop, progress.Card, [.. sop.Steps.Select((step, index) => Result(progress, step, index))])
            : new SopResult(sop, null, [])),
    ];

    private static StepResult Result(SopProgress progress, SopStep step, int index) =>
        new(step, progress.TickOf(index), progress.Lateness(index), [.. step.Checklist.Select((_, item) => progress.TickOf(index, item))]);
}
