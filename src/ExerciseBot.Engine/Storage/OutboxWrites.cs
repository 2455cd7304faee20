using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Storage;

/// <summary>
/// A sender's progress. Writing it twice does no harm, which matters when a connection breaks during a commit
/// and the sender cannot know whether the first write was made.
/// </summary>
internal sealed class OutboxWrites
{
    private const int RowsPerStatement = 50;

    private readonly Dictionary<MessageRow, MessageRow> messages = [];
    private readonly List<OutboxRow> done = [];

    public void Put(MessageRow row) => messages[row with { Receipt = null, AttemptedAt = null }] = row;

    public void Remove(IEnumerable<OutboxRow> rows) => done.AddRange(rows);

    public async Task WriteAsync(ExerciseDb db)
    {
        await ExecuteAsync(
            db,
            """
            INSERT INTO "Messages" ("RunId", "Card", "Audience", "Channel", "Part", "Receipt", "AttemptedAt") VALUES ROWS
            ON CONFLICT ("RunId", "Card", "Audience", "Channel", "Part")
            DO UPDATE SET "Receipt" = excluded."Receipt", "AttemptedAt" = excluded."AttemptedAt"
            """,
            messages.Values.Select(
                row => new object?[] { row.RunId, row.Card, row.Audience, row.Channel, row.Part, row.Receipt, row.AttemptedAt }));
        await ExecuteAsync(
            db,
            """DELETE FROM "Outbox" WHERE ("RunId", "Turn", "Place") IN (SELECT * FROM (VALUES ROWS) AS done)""",
            done.Select(row => new object?[] { row.RunId, row.Turn, row.Place }));
    }

    private static async Task ExecuteAsync(ExerciseDb db, string statement, IEnumerable<object?[]> rows)
    {
        foreach (var chunk in rows.Chunk(RowsPerStatement))
        {
            var places = chunk.Select((row, at) => $"({string.Join(", ", row.Select((_, column) => $"{{{(at * row.Length) + column}}}"))})");
            await db.Database.ExecuteSqlRawAsync(statement.Replace("ROWS", string.Join(", ", places)), chunk.SelectMany(row => row)!);
        }
    }
}
