namespace ExerciseBot.Core.Journal;

/// <summary>A run replayed from its stored lines, and the hash of the last of them.</summary>
internal sealed record VerifiedJournal(Run Run, string Hash)
{
    /// <exception cref="JournalException">The journal is empty, altered, or from a later release.</exception>
    public static VerifiedJournal Replay(IEnumerable<string> lines)
    {
        var (run, hash) = (Run.Blank, "");
        var unexplained = new List<(int Entry, int? Participant)>();
        foreach (var line in lines.Where(line => !string.IsNullOrWhiteSpace(line)))
        {
            var read = JournalLine.Read(line, run.Journal.Count + 1, hash);
            unexplained.AddRange(read.Erased.Select(participant => (read.Entry.Number, participant)));
            if (read.Entry.Event is ParticipantErased erased)
            {
                unexplained.RemoveAll(gap => gap.Participant == erased.Participant.Number);
            }

            if (read.Entry.Event is Hotwash.PointRemoved removed)
            {
                unexplained.RemoveAll(gap => gap.Entry == removed.EntryOfPoint(run));
            }

            (run, hash) = (run.After(read.Entry), read.Hash);
        }

        return run.Journal.IsEmpty ? throw new JournalException("The journal is empty.")
            : unexplained.Count > 0 ? throw JournalException.Altered(unexplained[0].Entry, "words were taken out, and no erasure is recorded")
            : new(run, hash);
    }
}
