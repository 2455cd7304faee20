using ExerciseBot.Engine.Runs;
using ExerciseBot.Engine.Storage;
using Hangfire;
using Hangfire.Common;
using Hangfire.States;

namespace ExerciseBot.Engine.Jobs;

/// <summary>Hands jobs to Hangfire in the background, and again later if its database is away.</summary>
internal sealed class HangfireJobs(IBackgroundJobClient client, Workers workers, TimeProvider time) : IJobs
{
    private static readonly Duration AfterFailure = Duration.FromSeconds(2);

    // The client blocks its thread, so only one is let wait for it.
    private readonly Batcher<Action> creations = new(batch =>
    {
        batch.ForEach(create => create());
        return Task.CompletedTask;
    });

    public void Enqueue<TJob>(string runId)
        where TJob : IRunJob => Create(JobOf<TJob>(runId), new EnqueuedState());

    public void Schedule<TJob>(string runId, Instant at)
        where TJob : IRunJob => Create(JobOf<TJob>(runId), new ScheduledState(at.ToDateTimeUtc()));

    private static Job JobOf<TJob>(string runId)
        where TJob : IRunJob => new(typeof(CurrentJob<TJob>), typeof(CurrentJob<TJob>).GetMethod(nameof(IRunJob.RunAsync)), runId);

    private void Create(Job job, IState state) => creations.Add(() =>
    {
        try
        {
            client.Create(job, state);
        }
        catch (BackgroundJobClientException)
        {
            workers.At(time.Now() + AfterFailure, () =>
            {
                Create(job, state);
                return Task.CompletedTask;
            });
        }
    });
}

/// <summary>Runs a job on its run's current state, since the node that asked for it may be ahead of this one.</summary>
internal sealed class CurrentJob<TJob>(RunKeeper runs, IServiceProvider services) : IRunJob
    where TJob : IRunJob
{
    public async Task RunAsync(string runId)
    {
        var live = await runs.FindAsync(runId);
        await (live?.CatchUpAsync() ?? Task.CompletedTask);
        await ActivatorUtilities.GetServiceOrCreateInstance<TJob>(services).RunAsync(runId);
        GC.KeepAlive(live);
    }
}
