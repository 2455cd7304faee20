using System.Diagnostics;
using ExerciseBot.Engine.Storage;
using Npgsql;

namespace ExerciseBot.Engine.Nodes;

/// <summary>Keeps this node's lease, and ends those of nodes that have gone silent. Only the database's clock is compared.</summary>
internal sealed class Heartbeat(PostgresDatabase database, ThisNode node, LeaseTerms terms, ILogger log) : IAsyncDisposable
{
    private const string Now = "(extract(epoch FROM clock_timestamp()) * 1000)::bigint";
    private const int PatienceSeconds = 3;

    private NpgsqlConnection? connection;
    private long connectedAt;

    /// <summary>True if some runs have just been left without a sender.</summary>
    public async Task<bool> BeatAsync(CancellationToken cancel)
    {
        await ConnectAsync(cancel);
        var (asked, length) = (Stopwatch.GetTimestamp(), (long)terms.Length.TotalMilliseconds);
        var held = node.Lease.Node is { } id
            && await ExecuteAsync($"""UPDATE "Nodes" SET "Until" = {Now} + $2 WHERE "Id" = $1""", cancel, id, length) == 1;
        if (!held)
        {
            await JoinAsync(length, cancel);
        }

        node.Lease.Renew(asked, terms.Trust);

        // When the database itself was away, every lease has run out: the other nodes get time to renew theirs.
        var ended = Stopwatch.GetElapsedTime(connectedAt) < terms.Beat * 1.5 ? 0 : await ExecuteAsync(
            $"""DELETE FROM "Nodes" WHERE "Id" IN (SELECT "Id" FROM "Nodes" WHERE "Until" < {Now} FOR UPDATE SKIP LOCKED)""", cancel);
        if (ended > 0)
        {
            log.LogWarning("The runs of nodes that have gone silent ({Count}) pass to others.", ended);
        }

        return ended > 0 || !held;
    }

    /// <summary>Hands this node's runs over at once, where the others would wait for its lease to run out.</summary>
    public async Task LeaveAsync(CancellationToken cancel)
    {
        node.Lease.Dispose();
        await ConnectAsync(cancel);
        await ExecuteAsync("""DELETE FROM "Nodes" WHERE "Id" = $1""", cancel, node.Lease.Node!);
        await ExecuteAsync($"NOTIFY {PostgresDb.NewsChannel}", cancel);
    }

    public ValueTask DisposeAsync() => connection?.DisposeAsync() ?? default;

    private async Task JoinAsync(long length, CancellationToken cancel)
    {
        if (node.Lease is { Node: not null, IsLost: false })
        {
            log.LogWarning("This node was out of touch for too long, so its runs have passed to others.");
        }

        node.Lease.Dispose();
        var id = Guid.NewGuid().ToString("N");
        await ExecuteAsync($"""INSERT INTO "Nodes" ("Id", "Until") VALUES ($1, {Now} + $2)""", cancel, id, length);
        node.Lease = new(id);
    }

    private async Task ConnectAsync(CancellationToken cancel)
    {
        if (connection?.State != System.Data.ConnectionState.Open)
        {
            await DisposeAsync();
            connection = database.OwnConnection();
            await connection.OpenAsync(cancel);
            connectedAt = Stopwatch.GetTimestamp();
        }
    }

    private async Task<int> ExecuteAsync(string statement, CancellationToken cancel, params object[] values)
    {
        await using var command = new NpgsqlCommand(statement, connection) { CommandTimeout = PatienceSeconds };
        Array.ForEach(values, value => command.Parameters.Add(new() { Value = value }));
        return await command.ExecuteNonQueryAsync(cancel);
    }
}
