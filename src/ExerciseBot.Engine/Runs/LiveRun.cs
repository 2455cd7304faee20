using ExerciseBot.Engine.Outbox;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Runs;

/// <summary>
/// A run's cached state, and the one way to change it. Changes are decided in order, stored with their cards in one
/// transaction, and only then seen by anyone.
/// </summary>
internal sealed class LiveRun
{
    private readonly RunServices services;
    private readonly Batcher<Change> changes;
    private readonly RunRow row;
    private volatile VerifiedJournal journal;

    public LiveRun(RunServices services, RunRow row, VerifiedJournal journal)
    {
        (this.services, this.row, this.journal) = (services, row, journal);
        Secret = [.. row.Secret];
        Outbox = new(this, services);
        changes = new(CommitAsync);
    }

    public string Id => row.Id;
    public Run Run => journal.Run;
    public VerifiedJournal Journal => journal;

    /// <summary>The hash of the last entry.</summary>
    public string Hash => journal.Hash;

    public ImmutableArray<byte> Secret { get; }
    public RunOutbox Outbox { get; }

    /// <summary>
    /// Does what is due, then <paramref name="decide"/>, then what that made due. It is called again if another process
    /// wrote first, so it must do nothing but record. <paramref name="alongside"/> adds rows to the same transaction.
    /// </summary>
    public async Task<T> ChangeAsync<T>(Func<Turn, T> decide, Func<T, Action<ExerciseDb>?>? alongside = null)
    {
        T result = default!;
        var change = new Change(
            turn =>
            {
                result = decide(turn);
                return alongside?.Invoke(result);
            },
            new(TaskCreationOptions.RunContinuationsAsynchronously));
        changes.Add(change);
        await change.Done.Task;
        return result;
    }

    public Task RecordAsync(params RunEvent[] events) => ChangeAsync(turn =>
    {
        Array.ForEach(events, happened => turn.Record(happened));
        return true;
    });

    private async Task CommitAsync(List<Change> batch)
    {
        try
        {
            while (!await TryCommitAsync(batch))
            {
            }

            batch.ForEach(change => change.Done.TrySetResult());
        }
        catch (Exception fault)
        {
            batch.ForEach(change => change.Done.TrySetException(fault));
        }
    }

    private async Task<bool> TryCommitAsync(List<Change> batch)
    {
        var commit = new Commit(row, journal, services.Entropy);
        foreach (var change in batch.Where(change => !change.Done.Task.IsCompleted))
        {
            try
            {
                var turn = new Turn(commit.Journal.Run, services.Time.Now());
                turn.CatchUp(services.Settings.Grace);
                var alongside = change.Decide(turn);
                turn.CatchUp(services.Settings.Grace);
                commit.Add(turn, alongside);
            }
            catch (Exception fault)
            {
                change.Done.SetException(fault);
            }
        }

        try
        {
            await (commit.IsEmpty ? Task.CompletedTask : services.Writer.WriteAsync(commit.Stage));
        }
        catch (Exception fault) when (Database.IsConflict(fault))
        {
            if (await ReadOnAsync())
            {
                return false;
            }

            throw;
        }

        row.Dormant = commit.Dormant;
        Publish(commit.Journal, commit.Entries, commit.Orders);
        return true;
    }

    /// <summary>Takes in what another process has appended.</summary>
    private async Task<bool> ReadOnAsync()
    {
        var (later, entries) = (journal, new List<Entry>());
        foreach (var line in await services.Store.LinesAsync(Id, after: Run.Journal.Count))
        {
            var read = JournalLine.Read(line, later.Run.Journal.Count + 1, later.Hash);
            later = new(later.Run.After(read.Entry), read.Hash);
            entries.Add(read.Entry);
        }

        Publish(later, entries, []);
        return entries.Count > 0;
    }

    private void Publish(VerifiedJournal later, IReadOnlyList<Entry> entries, IReadOnlyList<Order> orders)
    {
        if (entries.Count > 0)
        {
            Outbox.Follow(() => journal = later, orders);
            services.Tell(watcher => watcher.Recorded(this, entries));
        }
    }

    private sealed record Change(Func<Turn, Action<ExerciseDb>?> Decide, TaskCompletionSource Done);
}
