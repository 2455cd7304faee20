namespace ExerciseBot.Engine.Jobs;

/// <summary>
/// Work for one run. It is made by dependency injection, may be tried again, and must do no harm when there is nothing to do.
/// </summary>
internal interface IRunJob
{
    Task RunAsync(string runId);
}

/// <summary>
/// Durable work, on any node, which may start seconds late or a little early. It is asked for again at each start or takeover.
/// </summary>
internal interface IJobs
{
    void Enqueue<TJob>(string runId)
        where TJob : IRunJob;

    void Schedule<TJob>(string runId, Instant at)
        where TJob : IRunJob;
}
