using ExerciseBot.Core.AfterAction;
using ExerciseBot.Engine.Files;
using ExerciseBot.Engine.Jobs;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Reporting;

/// <summary>Sets the job going whenever a report is due. The order is in the journal, so a restart cannot lose it.</summary>
internal sealed class ReportWatcher(IJobs jobs) : IRunWatcher
{
    public void Recorded(LiveRun run, IReadOnlyList<Entry> entries)
    {
        if (entries.Any(entry => entry.Event is ReportOrdered))
        {
            jobs.Enqueue<ReportJob>(run.Id);
        }
    }

    public void Recovered(LiveRun run)
    {
        if (run.Run.Reporting.IsDue)
        {
            jobs.Enqueue<ReportJob>(run.Id);
        }
    }
}

/// <summary>Makes, stores and posts the reports that a run has ordered: one at a time, since another run may be in play.</summary>
internal sealed class ReportJob(RunKeeper runs, IReportMaker maker, FileStore files, ReportFolder folder, ILogger<ReportJob> log)
    : IRunJob, IDisposable
{
    private readonly SemaphoreSlim working = new(1);

    public async Task RunAsync(string runId)
    {
        await working.WaitAsync();
        try
        {
            while (await runs.FindAsync(runId) is { Run.Reporting.Orders: [var order, ..] } live)
            {
                var outcome = await MakeAsync(live.Journal, order);
                await live.ChangeAsync(turn =>
                {
                    if (turn.Run.Reporting.Orders.Contains(order))
                    {
                        turn.Record(outcome);
                    }

                    return true;
                });
            }
        }
        finally
        {
            working.Release();
        }
    }

    public void Dispose() => working.Dispose();

    // A database's fault may pass, so it is left to the job's retries. Any other would come again.
    private async Task<RunEvent> MakeAsync(VerifiedJournal journal, int order)
    {
        var run = journal.Run;
        try
        {
            var earlier = run.EntryAt(order).Event is ReportOrdered { CompareWith: { } other } ? await runs.FindAsync(other) : null;
            var made = maker.Make(journal, earlier?.Run).ToList();
            await Task.WhenAll(made.Select(report => files.PutAsync(run.Id, report.File, report.Content)));
            await folder.KeepAsync(run.Id, made);
            return new ReportPosted(order, run.Journal.Count, run.IsFinished, [.. made.Select(report => report.File)]);
        }
        catch (Exception fault) when (!Database.IsFault(fault) && fault is not (ObjectDisposedException or OperationCanceledException))
        {
            log.LogError(fault, "The report of run {Run} could not be made.", run.Id);
            return new ReportFailed(order);
        }
    }
}
