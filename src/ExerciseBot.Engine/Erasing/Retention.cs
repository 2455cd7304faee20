using System.Globalization;
using ExerciseBot.Engine.Jobs;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Engine.Storage;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;

namespace ExerciseBot.Engine.Erasing;

/// <summary>Erases each run that is over, has nothing left on its agenda, and has had no entry for <paramref name="period"/>.</summary>
internal sealed class Retention(
    Duration period, RunStore store, RunKeeper runs, Eraser eraser, Workers workers, TimeProvider time, ILogger<Retention> log)
    : IHostedService
{
    private const int MostDays = 36_500;
    private static readonly Duration Interval = Duration.FromHours(6);

    private bool unscrubbed;

    /// <exception cref="InvalidOperationException">The setting is not a number of days.</exception>
    public static Duration? PeriodIn(IConfiguration configuration) =>
        configuration["RetentionDays"] is not { Length: > 0 } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var days) && days is > 0 and <= MostDays ? Duration.FromDays(days)
        : throw new InvalidOperationException(
            $"RetentionDays is “{text}”. Give a whole number of days from 1 to {MostDays}, or leave it out to keep every run.");

    public Task StartAsync(CancellationToken cancellationToken)
    {
        workers.Run(SweepAsync);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task SweepAsync()
    {
        workers.At(time.Now() + Interval, SweepAsync);
        var cutoff = time.Now() - period;
        foreach (var row in (await store.RunsAsync()).Where(row => row.OpenedAt <= cutoff.ToUnixTimeMilliseconds()))
        {
            try
            {
                if (await runs.FindAsync(row.Id) is { Run: var run } && IsOver(run) && run.Journal[^1].At <= cutoff)
                {
                    await eraser.EraseRunAsync(row.Id);
                    runs.Forget(row.Id);
                    unscrubbed = true;
                    log.LogInformation("Run {Run} was erased, as RetentionDays requires.", row.Id);
                }
            }
            catch (Exception fault) when (fault is JournalException or IOException or UnauthorizedAccessException)
            {
                log.LogError("Run {Run} may be past RetentionDays, and could not be erased. {Reason}", row.Id, fault.Message);
            }
        }

        // Scrubbing would hold up the injects of a run in play.
        if (unscrubbed && runs.Open.All(live => live.Run.Stage != Stage.Playing))
        {
            await eraser.ScrubAsync();
            unscrubbed = false;
        }
    }

    private static bool IsOver(Run run) => (run.IsFinished || run.Stage == Stage.Ended) && Agenda.Next(run) is null && !run.Reporting.IsDue;
}
