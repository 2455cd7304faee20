using ExerciseBot.Core.Plans;
using ExerciseBot.Engine.Chat;

namespace ExerciseBot.Engine.Loading;

/// <summary>A plan by name, or an uploaded one, with what has been settled and what is <see cref="Open"/>.</summary>
internal sealed record PlanLoad(string Name, byte[]? Content, ImmutableDictionary<string, string> Settled)
{
    public ImmutableArray<OpenQuestion> Open { get; init; } = [];
    public bool MustSettle { get; init; }
    public Answer? Answer { get; init; }
}

/// <summary>Each person's last load in each channel, kept in memory while they answer its questions.</summary>
internal sealed class RecentLoads
{
    private const int MostLoads = 100;
    private const long MostBytes = 4L * Uploaded.MaxBytes;

    private readonly OrderedDictionary<string, PlanLoad> loads = [];
    private readonly Lock gate = new();

    public PlanLoad? Of(Incoming incoming)
    {
        lock (gate)
        {
            return loads.GetValueOrDefault(KeyOf(incoming));
        }
    }

    public void Keep(Incoming incoming, PlanLoad load)
    {
        lock (gate)
        {
            loads.Remove(KeyOf(incoming));
            loads.Add(KeyOf(incoming), load);
            while (loads.Count > MostLoads || loads.Values.Sum(kept => kept.Content?.LongLength ?? 0) > MostBytes)
            {
                loads.RemoveAt(0);
            }
        }
    }

    private static string KeyOf(Incoming incoming) => $"{incoming.From.Key()}|{incoming.Where.Key()}";
}
