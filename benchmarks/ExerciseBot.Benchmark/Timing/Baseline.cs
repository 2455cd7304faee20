using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using ExerciseBot.Benchmark.Rig;
using Hangfire;
using Hangfire.PostgreSql;

namespace ExerciseBot.Benchmark.Timing;

/// <summary>The usual design, as its own process: one scheduled Hangfire job on PostgreSQL for each post. It keeps no journal.</summary>
public static class Baseline
{
    private const int WarmUpPosts = 100;

    private static readonly TimeSpan TunedPolling = TimeSpan.FromMilliseconds(100);
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false });

    /// <summary>The job, which Hangfire needs to be public.</summary>
    public static async Task PostAsync(string slack, string channel, string text)
    {
        using FormUrlEncodedContent form = new([new("channel", channel), new("blocks", text)]);
        using var answer = await Http.PostAsync($"{slack}/api/chat.postMessage", form);
        answer.EnsureSuccessStatusCode();
    }

    internal static Command Create()
    {
        var (database, slack, tuned) = (new Argument<string>("database"), new Argument<string>("slack"), new Argument<bool>("tuned"));
        Command command = new("baseline") { database, slack, tuned };
        command.Hidden = true;
        command.SetAction(parsed => Serve(parsed.GetRequiredValue(database), parsed.GetRequiredValue(slack), parsed.GetValue(tuned)));
        return command;
    }

    /// <summary>Measures it as it comes and tuned, with posts this far apart, and gives the tuned one's lateness.</summary>
    internal static async Task<Sample?> BothAsync(Trial trial, int posts, TimeSpan apart)
    {
        if (!trial.HasBaselines)
        {
            return null;
        }

        Trial.Figure("Hangfire as it comes", await MeasureAsync(trial, posts, apart, isTuned: false));
        var tuned = await MeasureAsync(trial, posts, apart, isTuned: true);
        Trial.Figure("Hangfire polling every 100 ms", tuned);
        return tuned;
    }

    private static async Task<Sample> MeasureAsync(Trial trial, int posts, TimeSpan apart, bool isTuned)
    {
        await using SlackServer slack = new();
        string[] arguments = [typeof(Baseline).Assembly.Location, "baseline", await trial.NewPostgresAsync(), slack.Address, $"{isTuned}"];
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        try
        {
            await Check.EventuallyAsync(() => slack.Posts.Count == WarmUpPosts, "the baseline to warm up");

            // On a whole second, since Hangfire drops the fraction.
            var first = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds() + 3 + (posts / 100));
            var due = Enumerable.Range(0, posts).Select(index => first + (apart * index)).ToList();
            await process.StandardInput.WriteLineAsync(string.Join(' ', due.Select(at => at.ToUnixTimeMilliseconds())));
            await process.StandardOutput.ReadLineAsync();
            Check.That(DateTimeOffset.UtcNow < first, "The baseline was still scheduling when its first post was due.");
            await Check.EventuallyAsync(() => slack.InjectCount == posts, "the baseline's posts");
            return new(slack.Posts.Where(post => post.Inject is not null).Select(post => post.At - due[post.Inject!.Value]));
        }
        finally
        {
            process.Kill();
            await process.WaitForExitAsync();
        }
    }

    private static void Serve(string database, string slack, bool isTuned)
    {
        var (storage, options) = (new PostgreSqlStorageOptions(), new BackgroundJobServerOptions());
        if (isTuned)
        {
            storage.QueuePollInterval = options.SchedulePollingInterval = TunedPolling;
        }

        // Its twenty-odd threads block on the pool's, and should not have to wait for it to grow.
        ThreadPool.SetMinThreads(32, 32);
        GlobalConfiguration.Configuration.UsePostgreSqlStorage(postgres => postgres.UseNpgsqlConnection(database), storage);
        for (var post = 0; post < WarmUpPosts; post++)
        {
            BackgroundJob.Enqueue(() => PostAsync(slack, "C0", "STARTEX"));
        }

        using BackgroundJobServer server = new(options);
        foreach (var (index, due) in Console.ReadLine()!.Split(' ').Index())
        {
            var at = DateTimeOffset.FromUnixTimeMilliseconds(long.Parse(due, CultureInfo.InvariantCulture));
            BackgroundJob.Schedule(() => PostAsync(slack, $"C{index}", MadeRun.TextOf(index)), at);
        }

        Console.WriteLine("Scheduled.");
        Console.ReadLine();
    }
}
