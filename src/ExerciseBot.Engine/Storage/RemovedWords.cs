using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Storage;

/// <summary>Takes a removed hotwash point's words out of its stored entry, in the transaction that records the removal.</summary>
internal static class RemovedWords
{
    public static Action<ExerciseDb> From(string runId, int number) => db =>
    {
        var row = db.Entries.Find(runId, number)!;
        row.Line = JournalLine.WithoutWords(row.Line);
        if (db.Entry(row).State != EntityState.Added)
        {
            db.Update(row);
        }
    };
}
