using System.Diagnostics;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Nodes;

/// <summary>
/// A node's right to send for its runs. It lapses here, on a clock that no one can set, some time before the database would
/// let another node take them. A lapsed lease may be renewed; a lost one is replaced by another, with no runs.
/// </summary>
internal sealed class Lease(string? node) : IDisposable
{
    private readonly Lock gate = new();
    private CancellationTokenSource lapse = new();
    private long goodUntil = node is null ? long.MaxValue : 0;
    private volatile bool lost;

    /// <summary>Null for the one process on SQLite, whose lease never ends.</summary>
    public string? Node => node;

    public bool IsGood => !lost && Stopwatch.GetTimestamp() < Volatile.Read(ref goodUntil);
    public bool IsLost => lost;

    /// <summary>Ends the calls in flight when the lease lapses.</summary>
    public CancellationToken Lapse
    {
        get
        {
            lock (gate)
            {
                return lost ? new(canceled: true) : lapse.Token;
            }
        }
    }

    /// <summary>Makes the transaction fail if the lease has been lost.</summary>
    public void Fence(ExerciseDb db)
    {
        if (node is not null)
        {
            db.Senders.Add(node);
        }
    }

    /// <summary><paramref name="asked"/> is the stopwatch's timestamp from before the database was asked.</summary>
    public void Renew(long asked, TimeSpan trust)
    {
        lock (gate)
        {
            var left = trust - Stopwatch.GetElapsedTime(asked);
            if (!lost && left > TimeSpan.Zero)
            {
                lapse = lapse.IsCancellationRequested ? new() : lapse;
                lapse.CancelAfter(left);
                Volatile.Write(ref goodUntil, asked + (long)(trust.TotalSeconds * Stopwatch.Frequency));
            }
        }
    }

    /// <summary>Gives it up for good.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            lost = true;
            lapse.CancelAfter(TimeSpan.Zero);
        }
    }
}

/// <summary>
/// A node renews its lease, and looks for work, every <paramref name="Beat"/>. It posts for <paramref name="Trust"/> after
/// a renewal, and others may take its runs after <paramref name="Length"/>.
/// </summary>
internal sealed record LeaseTerms(TimeSpan Beat, TimeSpan Trust, TimeSpan Length)
{
    public static LeaseTerms Standard { get; } = new(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(3.5), TimeSpan.FromSeconds(5));
}

/// <summary>This process, among any others on its database.</summary>
internal sealed class ThisNode : IDisposable
{
    private volatile Lease lease = new(null);

    public Lease Lease { get => lease; set => lease = value; }

    public void Dispose() => lease.Dispose();
}
