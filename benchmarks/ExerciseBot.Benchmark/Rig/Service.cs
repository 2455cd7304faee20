using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using ExerciseBot.Core.Journal;
using ExerciseBot.Engine;
using ExerciseBot.Engine.Storage;
using Microsoft.Extensions.Configuration;

namespace ExerciseBot.Benchmark.Rig;

/// <summary><c>exercisebot serve</c> as its own process, on a new database.</summary>
internal sealed class Service(ChatServer chat, string? postgres) : IAsyncDisposable
{
    private static readonly string[] Inherited = ["PATH", "HOME", "DOTNET_", "TMP", "TEMP", "SystemRoot"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("exercisebot-benchmark-");
    private Process? process;

    /// <summary>The build to measure.</summary>
    public static string Program { get; set; } = Path.Combine(AppContext.BaseDirectory, "exercisebot.dll");

    public ChatServer Chat => chat;
    public string PlansFolder => folder.FullName;
    public double Megabytes => Now().WorkingSet64 / 1e6;
    public double PeakMegabytes => Now().PeakWorkingSet64 / 1e6;
    public TimeSpan Processor => Now().TotalProcessorTime;

    private string[] Storage => [$"--DataFolder={Path.Combine(folder.FullName, "data")}", $"--ConnectionStrings:Postgres={postgres}"];

    public static int FreePort()
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Returns how long it took from launch until it said that it was ready.</summary>
    public async Task<TimeSpan> StartAsync()
    {
        chat.Bot = $"http://127.0.0.1:{FreePort()}";
        string[] settings = [.. Storage, .. chat.Settings, $"--PlansFolder={PlansFolder}", "--Logging:LogLevel:Default=Warning"];
        ProcessStartInfo start = new("dotnet", [Program, "serve", "--urls", chat.Bot, .. settings]) { WorkingDirectory = folder.FullName };

        // No setting of the user's own may point it at a real platform or database.
        start.Environment.Keys.Where(key => !Inherited.Any(name => key.StartsWith(name, StringComparison.OrdinalIgnoreCase))).ToList()
            .ForEach(key => start.Environment.Remove(key));
        using HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
        var launched = Stopwatch.StartNew();
        process = Process.Start(start)!;
        while (!await IsReadyAsync(http))
        {
            Check.That(!process.HasExited && launched.Elapsed.TotalSeconds < 90, "The service did not start.");
            await Task.Delay(25);
        }

        return launched.Elapsed;
    }

    /// <summary>Gives it no chance to write anything more.</summary>
    public async Task KillAsync()
    {
        using var killed = process;
        process = null;
        killed?.Kill();
        await (killed?.WaitForExitAsync() ?? Task.CompletedTask);
    }

    public Database OpenDatabase() => Database.Of(new EngineSettings(new ConfigurationBuilder().AddCommandLine(Storage).Build()));

    /// <summary>Kills it, and replays what it had stored by then, by the title of each run.</summary>
    public async Task<Dictionary<string, VerifiedJournal>> KillAndReplayAsync()
    {
        await KillAsync();
        using var database = OpenDatabase();
        await using var db = database.Open();
        return db.Entries.OrderBy(row => row.Number).Select(row => new { row.RunId, row.Line }).AsEnumerable()
            .GroupBy(row => row.RunId, row => row.Line).Select(VerifiedJournal.Replay).ToDictionary(journal => journal.Run.Plan.Title);
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        folder.Delete(recursive: true);
    }

    private Process Now()
    {
        process!.Refresh();
        return process;
    }

    private async Task<bool> IsReadyAsync(HttpClient http)
    {
        try
        {
            using var answer = await http.GetAsync($"{chat.Bot}/readyz");
            return answer.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }
}
