using System.Diagnostics.Metrics;
using ExerciseBot.Core.Injects;
using ExerciseBot.Engine.Runs;

namespace ExerciseBot.Engine.Telemetry;

/// <summary>Measures the runs that this node sends for.</summary>
internal sealed class RunMeasures : IRunWatcher
{
    public RunMeasures(IMeterFactory meters, IServiceProvider services, TimeProvider time)
    {
        // The keeper is found late, since it depends on its watchers.
        IEnumerable<LiveRun> Open() => services.GetRequiredService<RunKeeper>().Open;

        var meter = meters.Create(Meters.Name);
        meter.CreateObservableGauge(
            "exercisebot.outbox.age",
            () => Open().Min(live => live.Outbox?.OldestWaiting()) is { } since ? (time.Now() - since).TotalSeconds : 0,
            "s",
            "How long the oldest card that is free to go has waited.");
        meter.CreateObservableGauge(
            "exercisebot.runs.playing",
            () => Open().Count(live => live is { Outbox: not null, Run.Stage: Stage.Playing }),
            "{run}",
            "Runs whose clock is running.");
    }

    public void Recorded(LiveRun run, IReadOnlyList<Entry> entries)
    {
        foreach (var entry in entries)
        {
            if (entry.Event is InjectDelivered delivered && run.Run.ChannelOf(Audience.Role(delivered.Role)) is { } channel)
            {
                Meters.Delivered(channel.Platform, entry.At - DueAt(run.Run, delivered));
            }
        }
    }

    // One that a controller steered, or that waited out an outage, was due when it was let go.
    private static Instant DueAt(Run run, InjectDelivered delivered)
    {
        var inject = run.Msel[delivered.Inject];
        var sent = inject.Receipts[delivered.Role].Sent;
        return inject is { Steered: false, Due: { } due } && inject.Released == sent && due >= run.Clock.Position && due < sent.Position
            ? sent.At - run.Clock.RealTimeFor(sent.Position - due)
            : sent.At;
    }
}
