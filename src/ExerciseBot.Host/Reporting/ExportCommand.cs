using System.CommandLine;
using ExerciseBot.Core.Journal;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Host.Reporting;

internal static class ExportCommand
{
    public static Command Create()
    {
        var run = StoredRuns.RunArgument();
        var file = new Option<string>("--out") { Description = "A file to write, in place of standard output.", HelpName = "FILE" };
        var command = new Command("export", "Writes a run's journal, one entry to a line. The service may be running.") { run, file };
        command.SetStorageAction(async (parsed, services) =>
        {
            var row = await StoredRuns.FindAsync(services, parsed.GetRequiredValue(run));
            var lines = await services.GetRequiredService<RunStore>().LinesAsync(row.Id);
            var stream = parsed.GetValue(file) is { } path ? Create(path) : Console.OpenStandardOutput();
            await using (var output = new StreamWriter(stream) { NewLine = "\n" })
            {
                lines.ForEach(output.WriteLine);
            }

            // Checked after it is written, since a damaged journal is one that someone will want to look at.
            var hash = VerifiedJournal.Replay(lines).Hash;
            Console.Error.WriteLine($"Exported {lines.Count} entries. The last has the hash {hash}.");
        });
        return command;
    }

    private static FileStream Create(string path)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            return File.Create(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidOperationException(
                $"“{path}” cannot be written. Give --out the name of a file, such as journal.jsonl. {fault.Message}", fault);
        }
    }
}
