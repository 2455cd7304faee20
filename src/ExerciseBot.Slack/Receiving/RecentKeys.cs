namespace ExerciseBot.Slack.Receiving;

/// <summary>The last few thousand things seen, by which a repeat is known.</summary>
internal sealed class RecentKeys
{
    private const int Capacity = 5000;

    private readonly HashSet<string> keys = [];
    private readonly Queue<string> order = [];
    private readonly Lock gate = new();

    /// <summary>False for a repeat.</summary>
    public bool Add(string key)
    {
        lock (gate)
        {
            if (!keys.Add(key))
            {
                return false;
            }

            order.Enqueue(key);
            if (order.Count > Capacity)
            {
                keys.Remove(order.Dequeue());
            }

            return true;
        }
    }

    /// <summary>For what failed, so that its repeat is taken as new.</summary>
    public void Forget(string key)
    {
        lock (gate)
        {
            keys.Remove(key);
        }
    }
}
