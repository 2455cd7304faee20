using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Commands;

/// <summary>
/// How long one request waits for a database across a network, which may hang where a local one would fail.
/// A change whose commit has not begun by then is never made, so the person can be told so.
/// </summary>
internal sealed class Patience(Database database, TimeProvider time)
{
    /// <summary>Slack allows three seconds, and Teams five.</summary>
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(2.5);

    private readonly long asked = time.GetTimestamp();
    private State state;

    private enum State
    {
        Waiting,
        Committing,
        GivenUp,
    }

    /// <summary>Keeps the transaction from being committed once the person has been told that it was not.</summary>
    public void Guard(ExerciseDb db) => db.Guards.Add(() =>
    {
        if (Interlocked.CompareExchange(ref state, State.Committing, State.Waiting) == State.GivenUp)
        {
            throw Silence(mayBeStored: false);
        }
    });

    /// <exception cref="StorageException">The time is up.</exception>
    public async Task<T> WaitAsync<T>(Task<T> work)
    {
        var left = TimeSpan.FromTicks(Math.Max(0, (Limit - time.GetElapsedTime(asked)).Ticks));
        try
        {
            return await (database.IsShared ? work.WaitAsync(left, time) : work);
        }
        catch (TimeoutException)
        {
            throw Silence(mayBeStored: Interlocked.Exchange(ref state, State.GivenUp) == State.Committing);
        }
    }

    private static StorageException Silence(bool mayBeStored) => new("The database did not answer in time.", mayBeStored);
}
