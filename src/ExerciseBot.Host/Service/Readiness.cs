using ExerciseBot.Engine.Storage;
using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Host.Service;

/// <summary>Whether a request sent here now could be stored. However often it is asked, it asks the database once a second at most.</summary>
internal sealed class Readiness(Database database, IHostApplicationLifetime lifetime, TimeProvider time)
{
    private static readonly TimeSpan Fresh = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly Lock gate = new();
    private Task<bool>? probe;
    private long probedAt;

    public async Task<IResult> AnswerAsync() =>
        lifetime.ApplicationStopping.IsCancellationRequested ? NotReady("stopping")
        : await DatabaseAnswersAsync() ? Results.Text("ready")
        : NotReady("the database does not answer");

    private static IResult NotReady(string why) => Results.Text(why, statusCode: StatusCodes.Status503ServiceUnavailable);

    private async Task<bool> DatabaseAnswersAsync()
    {
        Task<bool> latest;
        lock (gate)
        {
            if (probe is null || (probe.IsCompleted && time.GetElapsedTime(probedAt) >= Fresh))
            {
                (probe, probedAt) = (Task.Run(ProbeAsync), time.GetTimestamp());
            }

            latest = probe;
        }

        await ((Task)latest.WaitAsync(Patience, time)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return latest.IsCompletedSuccessfully && await latest;
    }

    private async Task<bool> ProbeAsync()
    {
        await using var db = database.Open();
        return await db.Keys.AnyAsync();
    }
}
