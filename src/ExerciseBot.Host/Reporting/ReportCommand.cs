using System.CommandLine;
using ExerciseBot.Core.AfterAction;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Runs;
using ExerciseBot.Host.CommandLine;
using ExerciseBot.Reports;

namespace ExerciseBot.Host.Reporting;

internal static class ReportCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("JOURNAL") { Description = "A journal from “export” or “simulate”." };
        var folder = new Option<string>("--out") { Description = "The folder to write the reports to.", HelpName = "DIR", Required = true };
        var other = new Option<string>("--compare") { Description = "The journal of an earlier run of the same plan.", HelpName = "JOURNAL" };
        var command = new Command("report", "Checks a journal's hash chain, and writes its after-action report.") { file, folder, other };
        command.SetAction(parsed =>
        {
            var journal = JournalFile.Read(parsed.GetRequiredValue(file));
            var earlier = parsed.GetValue(other) is { } path ? JournalFile.Read(path).Run : null;
            if (earlier is not null && !Comparison.SamePlan(earlier, journal.Run))
            {
                throw new InvalidOperationException(
                    $"These are runs of different plans, “{journal.Run.Plan.Title}” and “{earlier.Plan.Title}”. Compare two runs of one plan.");
            }

            Console.WriteLine($"The journal verifies: {journal.Run.Journal.Count} entries, and the last has the hash {journal.Hash}.");
            if (journal.Run.Clock.Endex is null && !journal.Run.IsFinished)
            {
                Console.Error.WriteLine("It stops before ENDEX: it was exported while the run went on, or its end was cut off.");
            }

            Write(journal, parsed.GetRequiredValue(folder), earlier).ForEach(Console.WriteLine);
            return ExitCode.Success;
        });
        return command;
    }

    /// <returns>The paths written.</returns>
    public static List<string> Write(VerifiedJournal journal, string folder, Run? earlier = null)
    {
        var files = ReportFiles.Of(journal, earlier);
        try
        {
            Directory.CreateDirectory(folder);
            foreach (var file in files)
            {
                File.WriteAllBytes(Path.Combine(folder, file.Name), file.Content);
            }

            return [.. files.Select(file => Path.Combine(folder, file.Name))];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidOperationException(
                $"The reports cannot be written to “{folder}”. Close any that are open, or give --out another folder. {fault.Message}", fault);
        }
    }
}
