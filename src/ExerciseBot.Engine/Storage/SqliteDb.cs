using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace ExerciseBot.Engine.Storage;

internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : ExerciseDb(options)
{
    public const string FileName = "exercisebot.db";

    public static string ConnectionStringFor(string folder) =>
        new SqliteConnectionStringBuilder { DataSource = Path.Combine(folder, FileName), DefaultTimeout = 5, ForeignKeys = true }.ToString();

    public static DbContextOptions<SqliteDb> OptionsFor(string folder) =>
        CommonOptions<SqliteDb>().UseSqlite(ConnectionStringFor(folder)).Options;

    internal sealed class ForMigrations : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) => new(OptionsFor("."));
    }
}
