namespace ExerciseBot.Engine.Jobs;

/// <summary>Jobs on a virtual clock, which Hangfire cannot read.</summary>
internal sealed class ClockJobs(Workers workers, IServiceProvider services) : IJobs
{
    public void Enqueue<TJob>(string runId)
        where TJob : IRunJob => workers.Run(() => RunAsync<TJob>(runId));

    public void Schedule<TJob>(string runId, Instant at)
        where TJob : IRunJob => workers.At(at, () => RunAsync<TJob>(runId));

    private Task RunAsync<TJob>(string runId)
        where TJob : IRunJob => ActivatorUtilities.GetServiceOrCreateInstance<TJob>(services).RunAsync(runId);
}
