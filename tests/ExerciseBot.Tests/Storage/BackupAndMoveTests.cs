using ExerciseBot.Core.Journal;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Files;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace ExerciseBot.Tests.Storage;

public sealed class BackupAndMoveTests
{
    private const string Plan = """
        ID,Time,From,To,Title,Message
        1,T+0m,Control,Fire,Quake,The ground shakes.
        2,T+5m,Control,Fire,Collapse,A house is down.
        """;

    private static readonly (string, string) OnSqlite = (Exercise.PostgresSetting, "");

    [Fact]
    public async Task A_second_process_on_one_data_folder_is_refused()
    {
        await using var running = await Exercise.StartAsync(OnSqlite);

        var second = await Cli.RunAsync("serve", "--urls", "http://127.0.0.1:0", $"--DataFolder={running.DataFolder}");

        Assert.Equal(1, second.ExitCode);
        Assert.Contains($"Another exercisebot is using the data folder {running.DataFolder}", second.Errors);
    }

    [Fact]
    public async Task A_backup_taken_during_play_restores_a_run_that_plays_on()
    {
        using var folder = new TempFolder();
        await using var before = await Exercise.PlayingAsync(Plan, OnSqlite);
        await before.PressAsync("Ana", "Fire", "Acknowledge");

        await SucceedAsync("backup", folder["exercisebot.db"], $"--DataFolder={before.DataFolder}");
        Assert.Contains(
            "already exists", (await Cli.RunAsync("backup", folder["exercisebot.db"], $"--DataFolder={before.DataFolder}")).Errors);

        await PlaysOnAsync(before, ("DataFolder", folder.Path));
    }

    [Fact]
    public async Task A_dump_of_PostgreSQL_restores_a_run_that_plays_on()
    {
        using var folder = new TempFolder();
        var (original, restored) = (await Postgres.NewDatabaseAsync(), await Postgres.NewDatabaseAsync());
        await using var before = await Exercise.PlayingAsync(Plan, (Exercise.PostgresSetting, original));
        await before.PressAsync("Ana", "Fire", "Acknowledge");

        await ToolAsync("pg_dump", original, "--format=custom", "--exclude-schema=hangfire", $"--file={folder["dump"]}");
        await ToolAsync("pg_restore", restored, "--no-owner", "--single-transaction", folder["dump"]);

        // The dump holds the old node's lease, which in these tests would last for hours.
        await Postgres.QueryAsync(restored, """DELETE FROM "Nodes" """);
        await PlaysOnAsync(before, (Exercise.PostgresSetting, restored));
    }

    [Fact]
    public async Task A_run_moves_to_PostgreSQL_in_mid_play_with_its_links_and_unsent_cards()
    {
        var database = await Postgres.NewDatabaseAsync();
        await using var before = await Exercise.PlayingAsync(Plan, OnSqlite, ("PublicUrl", "http://127.0.0.1"));
        await before.PressAsync("Ana", "Fire", "Acknowledge");
        before.Chat.Fault = _ => new SendResult.Later("Busy.");
        await before.DirectAsync("poll Is the radio working?");
        before.Chat.Fault = _ => null;
        var link = before.Services.GetRequiredService<SignedLinks>().Sign("files", "map", Duration.FromDays(1))!;
        string[] move = ["move", $"--DataFolder={before.DataFolder}", $"--{Exercise.PostgresSetting}={database}"];
        Assert.Contains("Stop it first", (await Cli.RunAsync(move)).Errors);
        await before.CloseAsync();

        await SucceedAsync(move);

        Assert.Empty(Directory.GetFiles(before.DataFolder, "exercisebot.db").Concat(Directory.GetFiles(before.DataFolder, "*-wal")));
        await using var after = await before.AnotherNodeAsync((Exercise.PostgresSetting, database));
        Assert.Equal("map", after.Services.GetRequiredService<SignedLinks>().Verify("files", link.Segments[^1]));
        await after.PassMinutesAsync(6);
        Assert.Equal([("1", 0), ("2", 5)], after.InjectsIn("Fire"));
        Assert.Contains("Is the radio working?", after.TextIn("Fire"));
    }

    [Fact]
    public async Task Doctor_export_and_erase_work_on_PostgreSQL_while_a_node_runs()
    {
        using var folder = new TempFolder();
        await using var node = await Exercise.PlayingAsync(Plan, (Exercise.PostgresSetting, await Postgres.NewDatabaseAsync()));
        await node.PressAsync("Anastasia", "Fire", "Acknowledge");
        var (id, runs) = (node.Run.Id, node.Services.GetRequiredService<RunKeeper>());
        string[] settings = [$"--{Exercise.PostgresSetting}={node.Database}", $"--DataFolder={folder.Path}"];

        Assert.Matches("ok +Database: PostgreSQL .* 1 stored run", (await Cli.RunAsync(["doctor", .. settings])).Output);

        await SucceedAsync(["erase", id, "--person", "Anastasia", .. settings]);
        var exported = await SucceedAsync(["export", id, .. settings]);
        await runs.SyncAsync();
        Assert.Equal(node.Run.Journal.Count, VerifiedJournal.Replay(exported.Split('\n')).Run.Journal.Count);
        Assert.DoesNotContain("Anastasia", exported + string.Concat(node.Run.Journal.Select(entry => entry.Event)));

        await SucceedAsync(["erase", id, .. settings]);
        await runs.SyncAsync();
        Assert.Empty(runs.Open);
    }

    [Fact]
    public async Task A_database_that_refuses_the_bot_is_named_without_its_password()
    {
        var wrong = new NpgsqlConnectionStringBuilder(await Postgres.NewDatabaseAsync()) { Password = "not-the-password" };

        var served = await Cli.RunAsync("serve", "--urls", "http://127.0.0.1:0", $"--{Exercise.PostgresSetting}={wrong}");

        Assert.Equal(1, served.ExitCode);
        Assert.Contains("cannot be opened", served.Errors);
        Assert.DoesNotMatch("not-the-password|   at ", served.Errors + served.Output);
    }

    private static async Task PlaysOnAsync(Exercise before, (string, string) restored)
    {
        var journal = await before.JournalAsync();
        await before.CloseAsync();
        await using var after = await before.AnotherNodeAsync(restored);
        Assert.Equal(journal, await after.JournalAsync());

        await after.PassMinutesAsync(6);

        Assert.Equal([("1", 0), ("2", 5)], after.InjectsIn("Fire"));
        Assert.Contains("already acknowledged", (await after.PressAsync("Ana", "Fire", "Acknowledge", "Inject 1")).Text());
    }

    private static async Task<string> SucceedAsync(params string[] args)
    {
        var result = await Cli.RunAsync(args);
        Assert.True(result.ExitCode == 0, result.Errors);
        return result.Output;
    }

    private static async Task ToolAsync(string program, string database, params string[] args)
    {
        var at = new NpgsqlConnectionStringBuilder(database);
        var address = $"--dbname=postgresql://{at.Username}:{at.Password}@{at.Host}:{at.Port}/{at.Database}";
        var result = await Cli.RunAsync(Cli.Start(Postgres.Program(program), [address, .. args]));
        Assert.True(result.ExitCode == 0, result.Errors);
    }
}
