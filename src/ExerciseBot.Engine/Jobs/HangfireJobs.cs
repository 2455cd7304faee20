using Hangfire;
using Hangfire.Common;
using Hangfire.States;

namespace ExerciseBot.Engine.Jobs;

internal sealed class HangfireJobs(IBackgroundJobClient client) : IJobs
{
    public void Enqueue<TJob>(string runId)
        where TJob : IRunJob => client.Create(JobOf<TJob>(runId), new EnqueuedState());

    public void Schedule<TJob>(string runId, Instant at)
        where TJob : IRunJob => client.Create(JobOf<TJob>(runId), new ScheduledState(at.ToDateTimeUtc()));

    private static Job JobOf<TJob>(string runId) => new(typeof(TJob), typeof(TJob).GetMethod(nameof(IRunJob.RunAsync)), runId);
}
