namespace ExerciseBot.Engine.Runs;

/// <summary>Hears of every change to a run, in order, once it is stored. It must return at once.</summary>
internal interface IRunWatcher
{
    Hearing Hearing => Hearing.Sender;

    void Recorded(LiveRun run, IReadOnlyList<Entry> entries);

    /// <summary>The run was read from the database: at a start, at a takeover, or because a finished one was asked for.</summary>
    void Recovered(LiveRun run)
    {
    }
}

/// <summary>Where a watcher is told, when several nodes share the database.</summary>
internal enum Hearing
{
    /// <summary>On the one node that sends for the run. What is recorded while there is none shows only in <c>Recovered</c>.</summary>
    Sender,

    /// <summary>On the node that recorded the entries.</summary>
    Writer,

    /// <summary>For a watcher that only shows or counts.</summary>
    EveryNode,
}
