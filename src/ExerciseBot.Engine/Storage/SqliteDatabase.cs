using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Storage;

/// <summary>One file in the data folder, for one process.</summary>
internal sealed class SqliteDatabase(string folder) : Database
{
    private readonly DbContextOptions<SqliteDb> options = SqliteDb.OptionsFor(folder);

    public override string Description => Path.Combine(folder, SqliteDb.FileName);
    public override string Advice => $"Set DataFolder to a folder that this user can write to, on a disk with room. It is now {folder}.";
    public override bool Exists => File.Exists(Description);
    public override bool IsShared => false;

    public override ExerciseDb Open() => new SqliteDb(options);

    public override async Task MigrateAsync(CancellationToken cancel)
    {
        FolderLock.Create(folder);
        await using var db = Open();
        var isBehind = await IsBehindAsync(db, cancel);

        // A restored backup comes without this mode, in which readers do not wait for the writer.
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL", cancel);

        // Migrating takes a lock that a killed process would leave behind, so it is done only when there is something to do.
        if (isBehind)
        {
            await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS \"__EFMigrationsLock\"", cancel);
            await db.Database.MigrateAsync(cancel);
        }
    }

    public override Task<IAsyncDisposable?> LockAsync(string name, CancellationToken cancel = default) =>
        Task.FromResult<IAsyncDisposable?>(null);

    /// <summary>Writes the database as it stood at one moment to an empty file, while the service goes on.</summary>
    public async Task CopyToAsync(string path, CancellationToken cancel)
    {
        await using var db = Open();
        await db.Database.ExecuteSqlAsync($"VACUUM INTO {path}", cancel);
    }

    /// <summary>Folds the log into the file, and gives the file another name.</summary>
    public async Task RetireAsync(string path)
    {
        await using (var db = Open())
        {
            await db.Database.ExecuteSqlRawAsync("PRAGMA wal_checkpoint(TRUNCATE)");
        }

        Dispose();
        File.Move(Description, path);
    }

    public override void Dispose()
    {
        using var connection = new SqliteConnection(SqliteDb.ConnectionStringFor(folder));
        SqliteConnection.ClearPool(connection);
    }
}
