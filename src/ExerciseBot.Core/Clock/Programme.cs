namespace ExerciseBot.Core.Clock;

/// <summary>In the order in which they come at one moment.</summary>
internal enum MilestoneKind { Rest, Wait, Phase, Item }

/// <summary><paramref name="Index"/> is the place in the plan's rests, phases or programme.</summary>
internal sealed record Milestone(Duration Position, MilestoneKind Kind, int Index)
{
    public bool StopsPlay => Kind is MilestoneKind.Rest or MilestoneKind.Wait;
}

/// <summary>The phases, announcements and rests that are still <paramref name="Ahead"/>, and the phase that play is in.</summary>
internal sealed record Programme(ImmutableList<Milestone> Ahead, string? Phase = null)
{
    /// <summary>Where the next phase begins, or play next stops by itself.</summary>
    public Duration? NextStop => Ahead.FirstOrDefault(milestone => milestone.Kind != MilestoneKind.Item)?.Position;

    public static Programme Of(Plan plan)
    {
        var phases = plan.Phases.Index().Where(phase => phase.Item.Offset is not null).ToList();
        IEnumerable<Milestone> all =
        [
            .. plan.Rests.Select((rest, index) => new Milestone(rest.From, MilestoneKind.Rest, index)),
            .. phases.Where(phase => phase.Item.Wait).Select(phase => new Milestone(phase.Item.Offset!.Value, MilestoneKind.Wait, phase.Index)),
            .. phases.Select(phase => new Milestone(phase.Item.Offset!.Value, MilestoneKind.Phase, phase.Index)),
            .. plan.Programme.Select((item, index) => new Milestone(item.Offset, MilestoneKind.Item, index)),
        ];
        return new([.. all.OrderBy(milestone => milestone.Position).ThenBy(milestone => milestone.Kind)]);
    }

    // An inject due at the very moment of a rest is the last of its day, not the first of the next.
    public static Due? NextDue(Run run) =>
        run.Programme.Ahead is [var next, ..] && !(next.Kind == MilestoneKind.Rest && run.Msel.Scheduled.FirstOrDefault()?.Due <= next.Position)
            ? new(next.Position, () => new MilestoneReached(next.Kind, next.Index, next.Position))
            : null;

    // A stop that fell within a rest comes when the rest is over, and must not turn the clock back.
    public static IEnumerable<RunEvent> After(Run run, Entry entry)
    {
        if (entry.Event is MilestoneReached { Kind: MilestoneKind.Wait } wait)
        {
            yield return new PlayPaused(PauseCause.Facilitator, Duration.Max(wait.Position, run.Clock.Position));
        }
        else if (entry.Event is MilestoneReached { Kind: MilestoneKind.Rest } rest)
        {
            var end = rest.Position + (run.Plan.Rests[rest.Index].Until - run.Plan.Rests[rest.Index].From);
            yield return new PlayPaused(PauseCause.Rest, Duration.Max(rest.Position, run.Clock.Position), ResumesAt: run.Clock.WallAt(end), ResumesFrom: end);
        }
    }

    /// <summary>Of all that a jump passes over, only the phase that it lands in is still announced.</summary>
    public Programme JumpedTo(Duration position)
    {
        var phase = Ahead.LastOrDefault(milestone => milestone.Kind == MilestoneKind.Phase && milestone.Position <= position);
        return this with { Ahead = Ahead.RemoveAll(milestone => milestone.Position < position && milestone != phase) };
    }

    public Programme Delayed(Duration by) => this with { Ahead = Ahead.ConvertAll(milestone => milestone with { Position = milestone.Position + by }) };
}

[StoredAs("milestone.reached")]
internal sealed record MilestoneReached(MilestoneKind Kind, int Index, Duration Position) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with
    {
        Programme = new(run.Programme.Ahead.RemoveAt(0), Kind == MilestoneKind.Phase ? run.Plan.Phases[Index].Name : run.Programme.Phase),
    };

    public override string Describe(Run run) => Kind switch
    {
        MilestoneKind.Rest => "A planned rest came.",
        MilestoneKind.Wait => $"Ready for “{run.Plan.Phases[Index].Name}”.",
        MilestoneKind.Phase => $"“{run.Plan.Phases[Index].Name}” began.",
        _ => $"Announced: {run.Plan.Programme[Index].Title}.",
    };

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        Kind is MilestoneKind.Phase or MilestoneKind.Item ? Dispatch.ToEach(entry, run.RoleChannels(), Lane.Inject) : [];

    public override Card Draw(Run run, Entry entry, CardView view) => (Kind == MilestoneKind.Phase
        ? run.Card(run.Plan.Phases[Index].Name, new Paragraph(run.Plan.Phases[Index].Description ?? "This phase begins now."))
        : run.Card(run.Plan.Programme[Index].Title, new Paragraph("Next on the programme, from now."))).Toned(Tone.Quiet);
}
