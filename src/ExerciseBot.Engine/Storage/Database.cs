using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Storage;

/// <summary>Opens the database, and brings its tables up to this release.</summary>
internal sealed class Database(EngineSettings settings) : IDisposable
{
    private readonly DbContextOptions<SqliteDb> options = SqliteDb.OptionsFor(settings.DataFolder);

    public string Description => Path.Combine(settings.DataFolder, SqliteDb.FileName);

    /// <summary>What to try when it cannot be opened.</summary>
    public string Advice => $"Set DataFolder to a folder that this user can write to, on a disk with room. It is now {settings.DataFolder}.";

    public bool Exists => File.Exists(Description);

    /// <summary>Whether a fault is the database's, rather than ours.</summary>
    public static bool IsFault(Exception fault) => fault is DbException or DbUpdateException;

    /// <summary>Whether someone else wrote that key first.</summary>
    public static bool IsConflict(Exception fault) => fault.InnerException is SqliteException { SqliteExtendedErrorCode: 1555 or 2067 };

    public ExerciseDb Open() => new SqliteDb(options);

    public async Task MigrateAsync(CancellationToken cancel)
    {
        FolderLock.Create(settings.DataFolder);
        await using var db = Open();
        var applied = Exists ? (await db.Database.GetAppliedMigrationsAsync(cancel)).ToList() : [];
        if (applied.Except(db.Database.GetMigrations()).Any())
        {
            throw new InvalidOperationException($"{Description} was written by a later release of ExerciseBot. Upgrade to open it.");
        }

        // Migrating takes a lock that a killed process would leave behind, so it is done only when there is something to do.
        if (db.Database.GetMigrations().Except(applied).Any())
        {
            await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS \"__EFMigrationsLock\";", cancel);
            await db.Database.MigrateAsync(cancel);
        }
    }

    public async Task ProveWritableAsync(CancellationToken cancel)
    {
        await using var db = Open();
        await using var undone = await db.Database.BeginTransactionAsync(cancel);
        db.Add(new RequestRow("doctor", 0));
        await db.SaveChangesAsync(cancel);
    }

    public void Dispose()
    {
        using var connection = new SqliteConnection(SqliteDb.ConnectionStringFor(settings.DataFolder));
        SqliteConnection.ClearPool(connection);
    }
}
