using System.CommandLine;
using ExerciseBot.Benchmark.Rig;

namespace ExerciseBot.Benchmark.Timing;

internal static class Idle
{
    private const int Launches = 3;

    public static Command Create() => Trial.Measure("idle", "Launching, and idling with one run in play whose next inject is hours away.", async trial =>
    {
        await using SlackServer slack = new();
        await using var service = await trial.ServiceAsync(slack, trial.Databases.First());
        List<TimeSpan> ready = [await service.StartAsync()];
        var run = await new MadeRun(service, 0, roles: 2, [0, 36_000]).SetUpAsync(playersInRole: 10);
        await run.StartAsync();
        await slack.AcknowledgeAsync(run.Player(0, 0), await run.CardAsync(0));

        // The process that loaded the plan is the one measured, and for long enough to take in a refresh of the status card.
        await Task.Delay(TimeSpan.FromSeconds(trial.Sized(10)));
        var (watched, before) = (TimeSpan.FromSeconds(trial.Sized(30)), service.Processor);
        await Task.Delay(watched);
        var (percent, megabytes) = ((service.Processor - before) / watched * 100, service.Megabytes);
        for (var launch = 0; launch < Launches; launch++)
        {
            await service.KillAsync();
            ready.Add(await service.StartAsync());
        }

        Trial.Figure("ready, on a new database", $"{ready[0].TotalSeconds:0.0} s");
        Trial.Figure("ready, with the run to take up", string.Join(", ", ready.Skip(1).Select(time => $"{time.TotalSeconds:0.0} s")));
        trial.Target("ready within 3 s of launch", ready.Max().TotalSeconds <= 3);
        trial.Target($"under 150 MB: {megabytes:0}", megabytes < 150);
        trial.Target($"under 1% of a core: {percent:0.00}%", percent < 1);
    });
}
