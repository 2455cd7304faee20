using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Storage;

/// <summary>The tables. Each kind of database has a subclass, which owns its migrations.</summary>
internal abstract class ExerciseDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<RunRow> Runs => Set<RunRow>();
    public DbSet<EntryRow> Entries => Set<EntryRow>();
    public DbSet<OutboxRow> Outbox => Set<OutboxRow>();
    public DbSet<MessageRow> Messages => Set<MessageRow>();
    public DbSet<PlaceRow> Places => Set<PlaceRow>();
    public DbSet<RequestRow> Requests => Set<RequestRow>();
    public DbSet<FileRow> Files => Set<FileRow>();
    public DbSet<KeyRow> Keys => Set<KeyRow>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<EntryRow>().HasKey(row => new { row.RunId, row.Number });
        modelBuilder.Entity<OutboxRow>().HasKey(row => new { row.RunId, row.Turn, row.Place });
        modelBuilder.Entity<MessageRow>().HasKey(row => new { row.RunId, row.Card, row.Audience, row.Channel, row.Part });
        modelBuilder.Entity<PlaceRow>().HasKey(row => new { row.RunId, row.Entry });
        modelBuilder.Entity<PlaceRow>().HasIndex(row => row.Channel);
        modelBuilder.Entity<RequestRow>().HasKey(row => new { row.Id, row.At });
        modelBuilder.Entity<FileRow>().HasKey(row => new { row.RunId, row.Id });
        modelBuilder.Entity<FileRow>().HasIndex(row => row.Id);
        modelBuilder.Entity<KeyRow>().HasKey(row => row.Name);

        // Deleting a run deletes all that is its own.
        foreach (var owned in new[] { typeof(EntryRow), typeof(OutboxRow), typeof(MessageRow), typeof(PlaceRow), typeof(FileRow) })
        {
            modelBuilder.Entity(owned).HasOne(typeof(RunRow)).WithMany().HasForeignKey("RunId").OnDelete(DeleteBehavior.Cascade);
        }
    }
}
