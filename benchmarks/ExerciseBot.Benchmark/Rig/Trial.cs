using System.CommandLine;

namespace ExerciseBot.Benchmark.Rig;

/// <summary>What a measure is given: its size, its databases, and the place for its figures and verdicts.</summary>
internal sealed class Trial(bool isShort, string? only) : IAsyncDisposable
{
    private readonly PostgresServer postgres = new();
    private bool missed;

    public static Option<bool> Short { get; } =
        new("--short") { Recursive = true, Description = "A tenth of the size, to try the benchmark itself. Its figures mean little." };

    public static Option<string> Only { get; } =
        new Option<string>("--only") { Recursive = true, Description = "Leave out the baselines, and all but this." }
            .AcceptOnlyFromAmong("sqlite", "postgresql", "slack", "teams");

    public static Option<FileInfo> Build { get; } =
        new Option<FileInfo>("--build") { Recursive = true, Description = "The exercisebot.dll of another build to measure." }.AcceptExistingOnly();

    public bool HasBaselines => only is null;
    public IEnumerable<string> Databases => Chosen("SQLite", "PostgreSQL");
    public IEnumerable<ChatServer> LimitedPlatforms =>
        Chosen("Slack", "Teams").Select(ChatServer (name) => name == "Slack" ? new SlackServer(hasLimits: true) : new TeamsServer());

    public static Command Measure(string name, string description, Func<Trial, Task> measure)
    {
        Command command = new(name, description);
        command.SetAction(async parsed =>
        {
            Service.Program = parsed.GetValue(Build)?.FullName ?? Service.Program;
            await using Trial trial = new(parsed.GetValue(Short), parsed.GetValue(Only));
            try
            {
                await measure(trial);
            }
            catch (Exception fault) when (fault is InvalidOperationException or HttpRequestException or TaskCanceledException)
            {
                trial.Target($"the measure itself: {fault.Message}", false);
            }

            return trial.missed ? 1 : 0;
        });
        return command;
    }

    public static void Figure(string of, object figure) => Console.WriteLine($"  {of,-34}{figure}");

    public int Sized(int full) => isShort ? Math.Max(1, full / 10) : full;

    public Task<string> NewPostgresAsync() => postgres.NewDatabaseAsync();

    public async Task<Service> ServiceAsync(ChatServer chat, string database = "SQLite") =>
        new(chat, database == "SQLite" ? null : await NewPostgresAsync());

    public void Target(string target, bool isMet)
    {
        missed |= !isMet;
        Console.WriteLine($"  {(isMet ? "met   " : "MISSED")} {target}");
    }

    public ValueTask DisposeAsync() => postgres.DisposeAsync();

    private string[] Chosen(params string[] all) =>
        all.FirstOrDefault(name => name.Equals(only, StringComparison.OrdinalIgnoreCase)) is { } chosen ? [chosen] : all;
}
