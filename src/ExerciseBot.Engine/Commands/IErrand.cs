using ExerciseBot.Engine.Runs;

namespace ExerciseBot.Engine.Commands;

/// <summary>Carries out a verb that has no rule because it needs the outside world. The referee has already allowed it.</summary>
internal interface IErrand
{
    string Verb { get; }

    Task<Answer> RunAsync(LiveRun run, Request request, CancellationToken cancel);
}
