using System.CommandLine;
using ExerciseBot.Engine;
using ExerciseBot.Engine.Storage;
using ExerciseBot.Host.Reporting;

namespace ExerciseBot.Host.Storing;

internal static class MoveCommand
{
    public static Command Create()
    {
        var command = new Command("move", "Moves every run from SQLite in DataFolder to PostgreSQL. Stop the service first.");
        command.SetStorageAction(
            (_, services) => MoveAsync(services.GetRequiredService<EngineSettings>(), services.GetRequiredService<Database>()));
        return command;
    }

    private static async Task MoveAsync(EngineSettings settings, Database target)
    {
        using var source = new SqliteDatabase(settings.DataFolder);
        if (!target.IsShared || !source.Exists)
        {
            throw new InvalidOperationException(target.IsShared
                ? $"There is nothing to move: {source.Description} does not exist. Give the DataFolder that the service had."
                : "Say where the runs are to go: set ConnectionStrings:Postgres.");
        }

        using var folder = new FolderLock(settings);
        folder.TakeEvenOnPostgres();
        await source.PrepareAsync(default);
        await target.PrepareAsync(default);
        var mover = new RunMover(source, target);
        var linksHold = await mover.CopyKeysAsync();
        foreach (var run in await new RunStore(source).RunsAsync())
        {
            Console.WriteLine(await mover.CopyAsync(run) ? $"Moved run {run.Id}." : $"Run {run.Id} was there already.");
        }

        // A service that was started on the old file by mistake would post the same injects.
        var kept = $"{source.Description}.moved-{DateTime.UtcNow:yyyyMMdd'T'HHmmss}";
        await source.RetireAsync(kept);
        Console.WriteLine($"Every run is now in the {target.Description}. The old file is kept as {kept}: delete it once you are content.");
        if (!linksHold)
        {
            Console.WriteLine("That database signs links with a key of its own, so links that were posted earlier no longer open.");
        }
    }
}
