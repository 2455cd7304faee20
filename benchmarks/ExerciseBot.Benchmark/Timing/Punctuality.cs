using System.CommandLine;
using ExerciseBot.Benchmark.Rig;

namespace ExerciseBot.Benchmark.Timing;

/// <summary>From an inject's due time until the chat server has it, one at a time and all at once.</summary>
internal static class Punctuality
{
    private const int Runs = 10;

    public static Command Lateness() => Trial.Measure("lateness", "200 injects, due 100 ms apart.", async trial =>
    {
        var each = trial.Sized(20);
        var tuned = await Baseline.BothAsync(trial, Runs * each, TimeSpan.FromSeconds(1) / Runs);
        Trial.Figure("the same, early or late", (object?)tuned?.EitherWay ?? "left out");
        foreach (var database in trial.Databases)
        {
            var late = await PlayAsync(trial, database, Runs, roles: 2, [.. Enumerable.Range(3, each)]);
            trial.Target("p99 under 50 ms", late.P99 < 50);
            Compare(trial, tuned?.EitherWay.P99 / late.P99, atLeast: 10);
        }
    });

    public static Command Burst() => Trial.Measure("burst", "500 injects due in the same second, to 500 channels.", async trial =>
    {
        var injects = trial.Sized(500);
        var tuned = await Baseline.BothAsync(trial, injects, TimeSpan.Zero);
        foreach (var database in trial.Databases)
        {
            var late = await PlayAsync(trial, database, runs: 1, roles: injects, [.. Enumerable.Repeat(8, injects)]);
            trial.Target("all out within 1 s", late.Most <= 1000);
            Compare(trial, tuned?.Most / late.Most, atLeast: 8);
        }
    });

    /// <summary>Waits for every inject, and kills the service to learn each STARTEX from what it stored.</summary>
    public static async Task<(Sample Late, List<Core.Runs.Run> Stored)> FinishAsync(Service service, IReadOnlyList<MadeRun> runs)
    {
        await Check.EventuallyAsync(() => service.Chat.InjectCount == runs.Sum(run => run.Injects), "every inject");
        var (stored, arrived) = (await service.KillAndReplayAsync(), service.Chat.Posts.ToLookup(post => post.Inject));
        return (new(runs.SelectMany(run => run.Lateness(run.In(stored).Run, arrived))), [.. stored.Values.Select(journal => journal.Run)]);
    }

    private static async Task<Sample> PlayAsync(Trial trial, string database, int runs, int roles, int[] seconds)
    {
        await using SlackServer slack = new();
        await using var service = await trial.ServiceAsync(slack, database);
        await service.StartAsync();
        var made = new MadeRun[runs];
        await Pace.BrisklyAsync(runs, async index => made[index] = await new MadeRun(service, index, roles, seconds).SetUpAsync());
        await Pace.EvenlyAsync(runs, TimeSpan.FromSeconds(1), index => made[index].StartAsync());
        var (late, _) = await FinishAsync(service, made);
        Trial.Figure($"ExerciseBot on {database}", late);
        return late;
    }

    private static void Compare(Trial trial, double? times, int atLeast)
    {
        if (times is not null)
        {
            trial.Target($"at least {atLeast} times better than the tuned baseline: {times:0.0}", times >= atLeast);
        }
    }
}
