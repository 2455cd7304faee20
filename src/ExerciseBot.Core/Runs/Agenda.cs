namespace ExerciseBot.Core.Runs;

/// <summary>What the bot records by itself at <paramref name="At"/>, or in its place where it was not running then.</summary>
internal sealed record Alarm(Instant At, Func<RunEvent> Make, RunEvent? IfMissed = null)
{
    public Alarm(Instant at, RunEvent happened, RunEvent? ifMissed = null)
        : this(at, () => happened, ifMissed)
    {
    }

    /// <summary>Made only when the alarm rings, since every press asks for the next alarm and a release looks at each recipient.</summary>
    public RunEvent Event => Make();
}

/// <summary>The next thing that a run does unasked. Each alarm's event must take that alarm off the agenda.</summary>
internal static class Agenda
{
    public static Alarm? Next(Run run) => Alarms(run).OfType<Alarm>().MinBy(alarm => alarm.At);

    private static IEnumerable<Alarm?> Alarms(Run run)
    {
        yield return Starting.NextAlarm(run);
        yield return Pausing.NextAlarm(run);
        yield return Debriefing.NextAlarm(run);
        if (run.Stage == Stage.Playing)
        {
            yield return NextInExerciseTime(run);
            yield return Chasing.NextAlarm(run);
        }
    }

    // At one moment, a phase is announced before its injects, and an outage ends before the next inject could meet it.
    private static Alarm? NextInExerciseTime(Run run)
    {
        Due?[] candidates = [Programme.NextDue(run), Outages.NextDue(run), Approvals.NextDue(run), Releasing.NextDue(run)];
        if (candidates.OfType<Due>().MinBy(due => due.Position) is not { } next)
        {
            return null;
        }

        var at = run.Clock.WallAt(next.Position);
        var stoppedAt = Duration.Max(next.Position, run.Clock.Position);
        return new(at, next.Make, new PlayPaused(PauseCause.Downtime, stoppedAt, Since: at));
    }
}

/// <summary>What the bot records when the exercise clock reaches <paramref name="Position"/>.</summary>
internal sealed record Due(Duration Position, Func<RunEvent> Make);
