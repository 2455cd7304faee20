using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Runs;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Host.Rehearsal.Chat;

namespace ExerciseBot.Host.Rehearsal;

/// <summary>Tells the room which run was last loaded in it, and has the page drawn again when a run changes.</summary>
internal sealed class RunFollower(RoomStore store) : IRunWatcher
{
    public void Recorded(LiveRun run, IReadOnlyList<Entry> entries)
    {
        if (entries is [{ Event: RunOpened opened }, ..])
        {
            store.Change(opened.Control.Workspace, _ => new(RunId: opened.RunId));
        }

        store.Announce();
    }

    public void Recovered(LiveRun run)
    {
        // The room's own file already says which run is its.
    }
}
