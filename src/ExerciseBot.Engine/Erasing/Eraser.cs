using ExerciseBot.Core.Casting;
using ExerciseBot.Engine.Reporting;
using ExerciseBot.Engine.Storage;
using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Erasing;

/// <summary>Deletes from storage for good. Copies go before the records, so that an erasure that was cut short can be given again.</summary>
internal sealed class Eraser(Database database, ReportFolder folder, Entropy entropy, TimeProvider time)
{
    public async Task EraseRunAsync(string runId)
    {
        folder.Delete(runId);
        await using var db = await OpenAsync();
        await db.Runs.Where(run => run.Id == runId).ExecuteDeleteAsync();
    }

    /// <summary>Takes out their name, account and words, and every report, and records that it did.</summary>
    /// <returns>False if the run has had another entry since <paramref name="journal"/> was read.</returns>
    public async Task<bool> TryErasePersonAsync(VerifiedJournal journal, ParticipantId person)
    {
        var (run, audience) = (journal.Run, Audience.Person(person).Encode());
        var attached = run.Plan.Injects.SelectMany(inject => inject.Files).Select(file => file.Id).ToList();
        folder.Delete(run.Id);

        await using var db = await OpenAsync();
        await using var transaction = await db.Database.BeginTransactionAsync();
        foreach (var row in await db.Entries.AsTracking().Where(row => row.RunId == run.Id && row.Line.Contains("$sealed")).ToListAsync())
        {
            row.Line = JournalLine.Without(row.Line, person);
        }

        var entry = new Entry(run.Journal.Count + 1, Instant.Max(time.Now(), run.Journal[^1].At), null, new ParticipantErased(person));
        db.Add(new EntryRow { RunId = run.Id, Number = entry.Number, Line = JournalLine.Write(entry, journal.Hash, () => entropy.Hex(16)).Json });
        try
        {
            await db.SaveChangesAsync();
        }
        catch (DbUpdateException fault) when (Database.IsConflict(fault))
        {
            return false;
        }

        await db.Files.Where(file => file.RunId == run.Id && !attached.Contains(file.Id)).ExecuteDeleteAsync();

        // A direct chat's key holds the person's account, whatever audience was reached through it.
        var chat = run.Cast[person].Address?.DirectChat().Key();
        await db.Messages.Where(row => row.RunId == run.Id && (row.Audience == audience || row.Channel == chat)).ExecuteDeleteAsync();
        await db.Outbox.Where(row => row.RunId == run.Id && row.Audience == audience).ExecuteDeleteAsync();
        await transaction.CommitAsync();
        return true;
    }

    /// <summary>Rewrites SQLite's file and empties its log, where deleted rows linger. Writers wait meanwhile.</summary>
    public async Task ScrubAsync()
    {
        await using var db = database.Open();
        if (db.Database.IsSqlite())
        {
            await db.Database.ExecuteSqlRawAsync("VACUUM; PRAGMA wal_checkpoint(TRUNCATE);");
        }
    }

    private async Task<ExerciseDb> OpenAsync()
    {
        var db = database.Open();
        if (db.Database.IsSqlite())
        {
            await db.Database.OpenConnectionAsync();
            await db.Database.ExecuteSqlRawAsync("PRAGMA secure_delete = ON;");
        }

        return db;
    }
}
