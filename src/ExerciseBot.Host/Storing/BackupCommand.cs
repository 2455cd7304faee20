using System.CommandLine;
using ExerciseBot.Engine.Storage;
using ExerciseBot.Host.Reporting;

namespace ExerciseBot.Host.Storing;

internal static class BackupCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "The file to write, which must not exist yet." };
        var command = new Command("backup", "Copies the SQLite database to one file. The service may keep running.") { file };
        command.SetStorageAction((parsed, services) =>
            CopyAsync(services.GetRequiredService<Database>(), Path.GetFullPath(parsed.GetRequiredValue(file))));
        return command;
    }

    private static async Task CopyAsync(Database database, string path)
    {
        if (database is not SqliteDatabase { Exists: true } sqlite)
        {
            throw new InvalidOperationException(database.IsShared
                ? $"The runs are in the {database.Description}. Back it up with pg_dump, as docs/storage.md describes."
                : $"There is nothing to back up: {database.Description} does not exist. Give the DataFolder that the service has.");
        }

        if (Path.Exists(path))
        {
            throw new InvalidOperationException($"{path} already exists. Give the name of a new file.");
        }

        // A copy that was cut short must not pass for a backup.
        var partial = $"{path}.{Guid.NewGuid():N}.partial";
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        try
        {
            await File.WriteAllBytesAsync(partial, []);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(partial, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            }

            await sqlite.CopyToAsync(partial, default);
            File.Move(partial, path);
        }
        finally
        {
            File.Delete(partial);
        }

        Console.WriteLine($"Wrote {path}. To restore it, put it in an empty data folder as {SqliteDb.FileName}.");
    }
}
