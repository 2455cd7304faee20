namespace ExerciseBot.Engine.Chat;

/// <summary>At most <paramref name="Calls"/> under <paramref name="Key"/> in any stretch of <paramref name="Window"/>.</summary>
internal readonly record struct RateLimit(string Key, int Calls, TimeSpan Window)
{
    /// <summary>How many calls the asker is about to make.</summary>
    public int Places { get; init; } = 1;
}

/// <summary>
/// Keeps calls under several sliding windows at once. The framework's limiters read the real clock, and cannot take
/// a place in all windows or none. Asking with fewer calls under the same key and window leaves room for others.
/// </summary>
internal sealed class RateGate(TimeProvider time)
{
    private readonly Dictionary<(string Key, TimeSpan Window), List<DateTimeOffset>> calls = [];
    private readonly Dictionary<string, DateTimeOffset> closedUntil = [];
    private readonly Lock gate = new();

    /// <summary>Takes a place under every limit and returns zero, or takes none and returns how long to wait.</summary>
    public TimeSpan Admit(params ReadOnlySpan<RateLimit> limits)
    {
        lock (gate)
        {
            var now = time.GetUtcNow();
            var opens = now;
            foreach (var limit in limits)
            {
                var made = Recent(limit, now);
                var tooMany = Math.Max(1, limit.Calls - limit.Places + 1);
                var free = made.Count < tooMany ? now : made[^tooMany] + limit.Window;
                opens = new[] { opens, free, closedUntil.GetValueOrDefault(limit.Key) }.Max();
            }

            if (opens == now)
            {
                foreach (var limit in limits)
                {
                    calls[(limit.Key, limit.Window)].AddRange(Enumerable.Repeat(now, limit.Places));
                }
            }

            return opens - now;
        }
    }

    /// <summary>Admits nothing under this key for a while, as <c>Retry-After</c> asks.</summary>
    public void Close(string key, TimeSpan wait)
    {
        lock (gate)
        {
            closedUntil[key] = new[] { time.GetUtcNow() + wait, closedUntil.GetValueOrDefault(key) }.Max();
        }
    }

    private List<DateTimeOffset> Recent(RateLimit limit, DateTimeOffset now)
    {
        if (!calls.TryGetValue((limit.Key, limit.Window), out var made))
        {
            calls[(limit.Key, limit.Window)] = made = [];
        }

        made.RemoveAll(at => at + limit.Window <= now);
        return made;
    }
}
