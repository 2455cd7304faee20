namespace ExerciseBot.Engine.Storage;

/// <summary>Hands items to one handler, a batch at a time: whatever arrives while it is busy makes up the next batch.</summary>
internal sealed class Batcher<T>(Func<List<T>, Task> handle)
{
    private readonly Lock gate = new();
    private List<T> waiting = [];
    private bool busy;

    /// <summary>The handler must not throw: it reports to each item's own caller.</summary>
    public void Add(T item)
    {
        lock (gate)
        {
            waiting.Add(item);
            if (busy)
            {
                return;
            }

            busy = true;
        }

        _ = Task.Run(DrainAsync);
    }

    private async Task DrainAsync()
    {
        while (Take() is { } batch)
        {
            await handle(batch);
        }
    }

    private List<T>? Take()
    {
        lock (gate)
        {
            (var batch, waiting) = (waiting, []);
            busy = batch.Count > 0;
            return busy ? batch : null;
        }
    }
}
