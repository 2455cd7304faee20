using ExerciseBot.Core.Journal;

namespace ExerciseBot.Host.Reporting;

/// <summary>Reads an exported journal, with any line ending and any byte-order mark that a shell's redirection gives it.</summary>
internal static class JournalFile
{
    private const long LargestBytes = 1L << 30;

    /// <exception cref="JournalException">It is missing, is no journal, or was altered.</exception>
    public static VerifiedJournal Read(string path)
    {
        const string Advice = "Give a journal.jsonl from “exercisebot export RUN” or “exercisebot simulate”.";
        if (!File.Exists(path))
        {
            throw new JournalException($"{(Directory.Exists(path) ? $"“{path}” is a folder" : $"There is no file “{path}”")}. {Advice}");
        }

        if (new FileInfo(path).Length > LargestBytes)
        {
            throw new JournalException($"“{path}” is past the limit of 1 GB for a journal.");
        }

        try
        {
            return VerifiedJournal.Replay(File.ReadLines(path));
        }
        catch (JournalException fault)
        {
            var isJournal = File.ReadLines(path).Take(10).Any(line => line.Contains("\"hash\"", StringComparison.Ordinal));
            throw new JournalException(isJournal ? $"{path}: {fault.Message} No report was written." : $"“{path}” is not a journal. {Advice}");
        }
    }
}
