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
            throw new JournalException(!File.ReadLines(path).Any(line => line.Contains("\"hash\"", StringComparison.Ordinal))
                ? $"“{path}” is not a journal. {Advice}"
                : $"{path}: {fault.Message}{Mishap(path)} No report was written.");
        }
    }

    /// <summary>What an editor does in saving a file breaks the chain just as tampering does, and needs another remedy.</summary>
    private static string Mishap(string path) =>
        File.ReadLines(path).First(line => !string.IsNullOrWhiteSpace(line)).Trim() is "{" or ['[', ..]
            ? " It is no longer laid out with one entry on each line. Use it as it was exported."
        : File.ReadLines(path).Any(line => line.Contains('\uFFFD'))
            ? " Some of its letters are not UTF-8, so it may have been saved in another encoding. Use it as it was exported."
        : "";
}
