namespace ExerciseBot.Core.Sops;

/// <summary><paramref name="After"/> is exercise time since the SOP's event, so pauses are left out.</summary>
internal sealed record Tick(ParticipantId By, Duration After, int Entry);

/// <summary>How far a role has got with its SOP. Ticks are kept by step, and by item of the step's checklist (null for the step itself).</summary>
internal sealed record SopProgress(Sop Sop, int Card, Duration Began, ImmutableDictionary<(int Step, int? Item), Tick> Ticks)
{
    public Tick? TickOf(int step, int? item = null) => Ticks.GetValueOrDefault((step, item));

    /// <summary>By how much a ticked step or item missed the step's target. Null where it did not, or has no target.</summary>
    public Duration? Lateness(int step, int? item = null) =>
        TickOf(step, item)?.After - Sop.Steps[step].Target is { } over && over > Duration.Zero ? over : null;

    public string Timing(int step, int? item = null) =>
        TickOf(step, item) is not { } tick ? "not done"
        : Lateness(step, item) is { } late ? $"done at +{Say.Span(tick.After)}, {Say.Span(late)} late"
        : $"done at +{Say.Span(tick.After)}{(Sop.Steps[step].Target is null ? "" : ", in time")}";
}
