using System.Collections.Concurrent;

namespace ExerciseBot.Engine.Jobs;

/// <summary>
/// For virtual time: work waits until it is asked for, and is then done in order, so the same input gives the same journal.
/// </summary>
internal sealed class SteppedWorkers(TimeProvider time, ILogger<Workers> log) : Workers(time, log)
{
    private readonly ConcurrentQueue<Func<Task>> waiting = [];

    public override void Run(Func<Task> work) => waiting.Enqueue(work);

    public override async Task SettleAsync()
    {
        while (!IsStopping && waiting.TryDequeue(out var work))
        {
            await work();
        }
    }

    /// <summary>Moves the clock to <paramref name="until"/> by <paramref name="setClock"/>, stopping for each timer on the way.</summary>
    public async Task AdvanceAsync(Instant until, Action<DateTimeOffset> setClock)
    {
        await SettleAsync();
        while (NextDue is { } due && due <= until)
        {
            setClock(due.ToDateTimeOffset());
            await SettleAsync();
        }

        setClock(until.ToDateTimeOffset());
        await SettleAsync();
    }
}
