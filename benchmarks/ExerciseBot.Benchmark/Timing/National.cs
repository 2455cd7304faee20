using System.CommandLine;
using ExerciseBot.Benchmark.Rig;
using ExerciseBot.Core.Injects;

namespace ExerciseBot.Benchmark.Timing;

/// <summary>Each run has five roles of ten players. Every ten seconds one role gets an inject, and its players press it, one a second.</summary>
internal static class National
{
    private const int Roles = 5;
    private const int PlayersInRole = 10;
    private const int Seconds = 60;

    public static Command Create() => Trial.Measure("national", "200 runs, 10,000 people, 200 presses a second for a minute.", async trial =>
    {
        foreach (var database in trial.Databases)
        {
            await MeasureAsync(trial, database);
        }
    });

    private static async Task MeasureAsync(Trial trial, string database)
    {
        await using SlackServer slack = new();
        await using var service = await trial.ServiceAsync(slack, database);
        await service.StartAsync();
        var runs = new MadeRun[trial.Sized(200)];
        int[] due = [.. Enumerable.Range(0, (Seconds / PlayersInRole) + 1).Select(inject => 1 + (inject * PlayersInRole))];
        await Pace.BrisklyAsync(runs.Length, async index => runs[index] = await new MadeRun(service, index, Roles, due).SetUpAsync(PlayersInRole));
        await Pace.EvenlyAsync(runs.Length, TimeSpan.FromSeconds(PlayersInRole), index => runs[index].StartAsync());
        await Task.Delay(TimeSpan.FromSeconds(2));

        var (presses, before) = (runs.Length * Seconds, service.Processor);
        var answers = await Pace.EvenlyAsync(presses, TimeSpan.FromSeconds(Seconds), async press =>
        {
            var (run, (inject, place)) = (runs[press % runs.Length], Math.DivRem(press / runs.Length, PlayersInRole));
            await slack.AcknowledgeAsync(run.Player(inject % Roles, place), await run.CardAsync(inject));
        });
        var (cores, megabytes) = ((service.Processor - before).TotalSeconds / Seconds, service.PeakMegabytes);
        var (late, stored) = await Punctuality.FinishAsync(service, runs);
        var kept = stored.Sum(run => run.Journal.Count(entry => entry.Event is InjectAcknowledged));

        Trial.Figure($"answers on {database}", answers);
        Trial.Figure("lateness", late);
        Trial.Figure("load", $"{stored.Sum(run => run.Cast.People.Count)} people, {slack.Updates.Count} card updates, {cores:0.00} cores");
        trial.Target("p99 answer under 100 ms", answers.P99 < 100);
        trial.Target($"every press outlives a kill straight after the last answer: {kept} of {presses}", kept == presses);
        trial.Target("lateness p99 under 250 ms", late.P99 < 250);
        trial.Target($"under 500 MB: {megabytes:0}", megabytes < 500);
    }
}
