namespace ExerciseBot.Engine.Jobs;

/// <summary>Work for one run. It is made by dependency injection, may be tried again, and must do no harm when there is nothing to do.</summary>
internal interface IRunJob
{
    Task RunAsync(string runId);
}

/// <summary>Durable work, which may start seconds late or a little early. Jobs are rebuilt from the journal at each start.</summary>
internal interface IJobs
{
    void Enqueue<TJob>(string runId)
        where TJob : IRunJob;

    void Schedule<TJob>(string runId, Instant at)
        where TJob : IRunJob;
}
