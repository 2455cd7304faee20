namespace ExerciseBot.Engine.Runs;

/// <summary>Hears of every change to a run, in order, once it is stored. It must return at once.</summary>
internal interface IRunWatcher
{
    void Recorded(LiveRun run, IReadOnlyList<Entry> entries);

    /// <summary>The run was read from the database: at a start, or because a finished one was asked for.</summary>
    void Recovered(LiveRun run)
    {
    }
}
