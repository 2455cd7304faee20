using System.CommandLine;
using System.Diagnostics;
using ExerciseBot.Benchmark.Rig;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Posting;
using ExerciseBot.Engine;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Storage;
using ExerciseBot.Host.Service;
using ExerciseBot.Reports;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ExerciseBot.Benchmark.Reports;

/// <summary>How soon after ENDEX the summary and the report come, on the real engine, SQLite, Hangfire and clock.</summary>
internal static class ReportBenchmark
{
    public static Command Create()
    {
        var command = new Command("report", "The summary and the report of a run of 300 people and 200 injects.");
        command.SetAction((_, _) => MeasureAsync());
        return command;
    }

    private static async Task<int> MeasureAsync()
    {
        var now = TimeProvider.System.Now();
        var (small, large) = (LargeRun.Journal(20, now), LargeRun.Journal(200, now));
        var (summary, report) = await EndAsync(large);
        Console.WriteLine(
            $"With {large.Count} entries, the summary was sent {summary:F2} s after “endex”, "
            + $"and the card with all the files after {report:F2} s.");

        var (shorter, longer) = Warm.Compare(
            () => ReportFiles.Of(VerifiedJournal.Replay(small)), () => ReportFiles.Of(VerifiedJournal.Replay(large)));
        var (growth, cost) = ((double)large.Count / small.Count, longer / shorter);
        Console.WriteLine(
            $"Verifying a journal and making its files: {shorter:F2} s for {small.Count} entries, "
            + $"and {longer:F2} s for {large.Count}.");
        Console.WriteLine($"{growth:F1} times the journal cost {cost:F1} times the time.");
        var met = summary <= 1 && report <= 10 && cost <= 1.2 * growth;
        Console.WriteLine(
            $"{(met ? "Met" : "MISSED")}: the summary in 1 s, the files in 10 s, and ten times the journal in twelve times the time.");
        return met ? 0 : 1;
    }

    private static async Task<(double Summary, double Report)> EndAsync(List<string> lines)
    {
        var folder = Directory.CreateTempSubdirectory("exercisebot-benchmark-");
        try
        {
            var chat = new TimingChat();
            var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(new());
            builder.Configuration["DataFolder"] = folder.FullName;
            builder.Services.AddExercises(builder.Configuration).AddSingleton<IChatPlatform>(chat);
            using var host = builder.Build();
            await StoreAsync(host.Services.GetRequiredService<Database>(), lines);
            await host.StartAsync();

            chat.Clock.Start();
            await host.Services.GetRequiredService<IChatInbox>()
                .HandleAsync(new Typed("endex", LargeRun.Director, LargeRun.Control, "endex", []), default);
            var times = await Task.WhenAll(chat.Summary.Task, chat.Report.Task).WaitAsync(TimeSpan.FromMinutes(3));
            await host.StopAsync();
            return (times[0], times[1]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task StoreAsync(Database database, List<string> lines)
    {
        await database.MigrateAsync(default);
        await using var db = database.Open();
        db.Add(new RunRow { Id = LargeRun.Id, Secret = new byte[32] });
        db.AddRange(lines.Select((line, index) => new EntryRow { RunId = LargeRun.Id, Number = index + 1, Line = line }));
        db.Add(new PlaceRow(LargeRun.Id, 1, LargeRun.Control.Key()));
        await db.SaveChangesAsync();
    }

    /// <summary>Takes every card at once, and notes when the two that matter came.</summary>
    private sealed class TimingChat : IChatPlatform
    {
        public Stopwatch Clock { get; } = new();
        public TaskCompletionSource<double> Summary { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
        public TaskCompletionSource<double> Report { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public string Name => LargeRun.Platform;

        public bool Fits(Card card) => true;

        public TimeSpan Admit(Channel channel, Lane lane, bool isUpdate) => TimeSpan.Zero;

        public Task<SendResult> PostAsync(Post post, CancellationToken cancel)
        {
            (post.Card.Title == "Summary" ? Summary : post.Card.Blocks.OfType<Attachment>().Any() ? Report : null)?.TrySetResult(
                Clock.Elapsed.TotalSeconds);
            return Task.FromResult<SendResult>(new SendResult.Sent("sent"));
        }

        public Task<SendResult> UpdateAsync(Channel channel, string receipt, Card card, CancellationToken cancel) =>
            Task.FromResult<SendResult>(new SendResult.Sent(receipt));
    }
}
