using System.Collections.Concurrent;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Runs;

/// <summary>Holds the one <see cref="LiveRun"/> of each run. A finished run stays in memory only while something is using it.</summary>
internal sealed class RunKeeper(RunServices services) : IDisposable
{
    private readonly ConcurrentDictionary<string, WeakReference<LiveRun>> known = [];
    private readonly SemaphoreSlim loading = new(1);
    private ImmutableList<LiveRun> unfinished = [];

    /// <summary>The runs that are not finished, oldest first.</summary>
    public IReadOnlyCollection<LiveRun> Open
    {
        get
        {
            ImmutableInterlocked.Update(ref unfinished, runs => runs.RemoveAll(live => live.Run.IsFinished));
            return unfinished;
        }
    }

    public async Task<LiveRun?> FindAsync(string id)
    {
        if (Known(id) is { } live)
        {
            return live;
        }

        await loading.WaitAsync();
        try
        {
            return Known(id) ?? await LoadAsync(id);
        }
        finally
        {
            loading.Release();
        }
    }

    /// <summary><paramref name="open"/> is given the new run's id, and records its first entries.</summary>
    public async Task<LiveRun> OpenAsync(string title, Action<Turn, string> open, Action<ExerciseDb, string> alongside)
    {
        var row = new RunRow
        {
            Id = services.Entropy.Hex(5),
            Title = title,
            Secret = services.Entropy.Bytes(32),
            OpenedAt = services.Time.Now().ToUnixTimeMilliseconds(),
        };
        var live = new LiveRun(services, row, new(Run.Blank, ""));
        known[row.Id] = new(live);
        await live.ChangeAsync(
            turn =>
            {
                open(turn, row.Id);
                return row.Id;
            },
            id => db => alongside(db, id));
        return Keep(live);
    }

    /// <summary>One run that cannot be read does not keep the others from going on.</summary>
    public async Task RecoverAsync()
    {
        foreach (var id in await services.Store.AwakeAsync())
        {
            try
            {
                await FindAsync(id);
            }
            catch (JournalException fault)
            {
                services.Log.LogError("Run {Run} cannot be taken up. {Reason}", id, fault.Message);
            }
        }
    }

    /// <summary>Lets go of a run that was erased.</summary>
    public void Forget(string id)
    {
        known.TryRemove(id, out _);
        ImmutableInterlocked.Update(ref unfinished, runs => runs.RemoveAll(live => live.Id == id));
    }

    public void Dispose() => loading.Dispose();

    private LiveRun? Known(string id) => known.TryGetValue(id, out var weak) && weak.TryGetTarget(out var live) && !live.Run.Journal.IsEmpty ? live : null;

    private async Task<LiveRun?> LoadAsync(string id)
    {
        if (await services.Store.RunAsync(id) is not { } row)
        {
            return null;
        }

        var live = new LiveRun(services, row, VerifiedJournal.Replay(await services.Store.LinesAsync(id)));
        live.Outbox.Recover(await services.Store.MessagesAsync(id), await services.Store.OutboxAsync(id));
        known[id] = new(live);
        Keep(live);
        services.Tell(watcher => watcher.Recovered(live));
        return live;
    }

    private LiveRun Keep(LiveRun live)
    {
        ImmutableInterlocked.Update(ref unfinished, runs => runs.Add(live));
        return live;
    }
}
