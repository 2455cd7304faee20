using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Storage;

/// <summary>Reads stored runs.</summary>
internal sealed class RunStore(Database database)
{
    /// <summary>Newest first.</summary>
    public Task<List<RunRow>> RunsAsync() => ReadAsync(db => db.Runs.OrderByDescending(run => run.OpenedAt));

    public async Task<RunRow?> RunAsync(string id) => (await ReadAsync(db => db.Runs.Where(run => run.Id == id))).SingleOrDefault();

    /// <summary>Those with something still to do or to send.</summary>
    public Task<List<string>> AwakeAsync() => ReadAsync(db =>
        db.Runs.Where(run => !run.Dormant || db.Outbox.Any(row => row.RunId == run.Id)).OrderBy(run => run.OpenedAt).Select(run => run.Id));

    /// <summary>The runs of a plan whose journals hold this text, oldest first.</summary>
    public Task<List<string>> MentioningAsync(string title, string text) => ReadAsync(db => db.Runs
        .Where(run => run.Title == title && db.Entries.Any(row => row.RunId == run.Id && row.Line.Contains(text)))
        .OrderBy(run => run.OpenedAt).Select(run => run.Id));

    public Task<List<string>> LinesAsync(string runId, int after = 0) =>
        ReadAsync(db => db.Entries.Where(row => row.RunId == runId && row.Number > after).OrderBy(row => row.Number).Select(row => row.Line));

    public Task<List<OutboxRow>> OutboxAsync(string runId) =>
        ReadAsync(db => db.Outbox.Where(row => row.RunId == runId).OrderBy(row => row.Turn).ThenBy(row => row.Place));

    public Task<List<MessageRow>> MessagesAsync(string runId) => ReadAsync(db => db.Messages.Where(row => row.RunId == runId));

    public async Task<string?> LatestInAsync(Channel channel)
    {
        var key = channel.Key();
        return (await ReadAsync(db => db.Runs.Where(run => db.Places.Any(place => place.RunId == run.Id && place.Channel == key))
            .OrderByDescending(run => run.OpenedAt).Select(run => run.Id).Take(1))).SingleOrDefault();
    }

    private async Task<List<T>> ReadAsync<T>(Func<ExerciseDb, IQueryable<T>> query)
    {
        await using var db = database.Open();
        return await query(db).ToListAsync();
    }
}
