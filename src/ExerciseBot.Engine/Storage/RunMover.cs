using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Storage;

/// <summary>Copies runs from one database to another, each whole or not at all, with what it has posted and has still to post.</summary>
internal sealed class RunMover(Database from, Database to)
{
    /// <summary>False if it was there already.</summary>
    /// <exception cref="InvalidOperationException">What is there under its id lacks some of its entries.</exception>
    public async Task<bool> CopyAsync(RunRow run)
    {
        await using var source = from.Open();
        await using var target = to.Open();
        var last = await source.Entries.Where(row => row.RunId == run.Id).OrderByDescending(row => row.Number).FirstAsync();
        if (await target.Runs.AnyAsync(row => row.Id == run.Id))
        {
            return await target.Entries.AnyAsync(row => row.RunId == run.Id && row.Number == last.Number && row.Line == last.Line)
                ? false
                : throw new InvalidOperationException(
                    $"Run {run.Id} is already in the {to.Description}, with another journal. Erase it from one of the two, and move again.");
        }

        await using var transaction = await target.Database.BeginTransactionAsync();
        target.Add(run);
        target.AddRange(await source.Entries.Where(row => row.RunId == run.Id).ToListAsync());
        target.AddRange(await source.Outbox.Where(row => row.RunId == run.Id).ToListAsync());
        target.AddRange(await source.Messages.Where(row => row.RunId == run.Id).ToListAsync());
        target.AddRange(await source.Places.Where(row => row.RunId == run.Id).ToListAsync());
        target.AddRange(await source.Files.Where(row => row.RunId == run.Id).ToListAsync());
        await target.SaveChangesAsync();
        await transaction.CommitAsync();
        return true;
    }

    /// <summary>Copies what belongs to no run, and says whether links that were already posted will still open.</summary>
    public async Task<bool> CopyKeysAsync()
    {
        await using var source = from.Open();
        await using var target = to.Open();
        var (keys, present) = (await source.Keys.ToListAsync(), await target.Keys.ToDictionaryAsync(key => key.Name, key => key.Value));
        target.AddRange(keys.Where(key => !present.ContainsKey(key.Name)));
        target.AddRange(
            (await source.Requests.ToListAsync()).ExceptBy(await target.Requests.Select(row => row.Id).ToListAsync(), row => row.Id));
        await target.SaveChangesAsync();
        return keys.All(key => present.GetValueOrDefault(key.Name, key.Value).SequenceEqual(key.Value));
    }
}
