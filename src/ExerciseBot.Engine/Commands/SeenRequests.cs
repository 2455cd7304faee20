using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Outbox;
using ExerciseBot.Engine.Storage;
using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Commands;

/// <summary>Gives a request that a platform delivers again no second effect, even across a restart.</summary>
internal sealed class SeenRequests(Database database, TimeProvider time)
{
    /// <summary>Slack's last retry comes after about six minutes.</summary>
    private static readonly Duration Memory = Duration.FromMinutes(15);

    private static readonly Task<Answer> Recorded = Task.FromResult<Answer>(new Answer.Line("That is already recorded."));

    private readonly Dictionary<string, Task<Answer>> answers = [];
    private readonly Queue<(string Id, Instant At)> byAge = [];
    private readonly Lock gate = new();

    public async Task LoadAsync()
    {
        await using var db = database.Open();
        var oldest = (time.Now() - Memory).ToUnixTimeMilliseconds();
        await db.Requests.Where(row => row.At < oldest).ExecuteDeleteAsync();
        foreach (var id in await db.Requests.Select(row => row.Id).ToListAsync())
        {
            _ = Remember(id, Recorded);
        }
    }

    /// <summary>What to store in the same transaction as the request's effect.</summary>
    public Action<ExerciseDb> Mark(Incoming incoming) => db => db.Add(new RequestRow(IdOf(incoming), time.Now().ToUnixTimeMilliseconds()));

    /// <summary>A repeated press gets the first one's answer. A repeated message gets none, since its answer is a post of its own.</summary>
    public async Task<Answer> OnceAsync(Incoming incoming, Func<Task<Answer>> handle)
    {
        var (id, own) = (IdOf(incoming), new TaskCompletionSource<Answer>(TaskCreationOptions.RunContinuationsAsynchronously));
        if (Remember(id, own.Task) is { } first)
        {
            return await first is var answer && incoming is Pressed or Submitted ? answer : new Answer.Nothing();
        }

        try
        {
            own.SetResult(await handle());
        }
        catch (Exception fault)
        {
            lock (gate)
            {
                answers.Remove(id);
            }

            own.SetException(fault);
        }

        return await own.Task;
    }

    private static string IdOf(Incoming incoming) => Digest.Of($"{incoming.From.Key()}|{incoming.RequestId}");

    /// <summary>The earlier answer, where there is one.</summary>
    private Task<Answer>? Remember(string id, Task<Answer> answer)
    {
        lock (gate)
        {
            while (byAge.TryPeek(out var oldest) && oldest.At + Memory < time.Now())
            {
                answers.Remove(byAge.Dequeue().Id);
            }

            if (!answers.TryAdd(id, answer))
            {
                return answers[id];
            }

            byAge.Enqueue((id, time.Now()));
            return null;
        }
    }
}
