using ExerciseBot.Engine.Storage;
using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Files;

/// <summary>The files of runs: what injects carry, and reports.</summary>
internal sealed class FileStore(Database database, StoreWriter writer) : IStoredFiles
{
    public async Task PutAsync(string runId, FileRef file, byte[] content)
    {
        try
        {
            await writer.WriteAsync(db => db.Add(new FileRow(runId, file.Id, content)));
        }
        catch (Exception fault) when (Database.IsConflict(fault))
        {
            // The id is the content's hash, so what is there is the same.
        }
    }

    public async Task<byte[]?> ReadAsync(string id, CancellationToken cancel)
    {
        await using var db = database.Open();
        return await db.Files.Where(file => file.Id == id).Select(file => file.Content).FirstOrDefaultAsync(cancel);
    }
}
