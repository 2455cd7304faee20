namespace ExerciseBot.Engine.Storage;

/// <summary><see cref="Dormant"/> runs are finished and have nothing left to do, so a start does not load them.</summary>
internal sealed class RunRow
{
    public required string Id { get; init; }
    public string Title { get; init; } = "";
    public byte[] Secret { get; init; } = [];

    /// <summary>Like every time in the database, in milliseconds since 1970 UTC.</summary>
    public long OpenedAt { get; init; }

    public bool Dormant { get; set; }

    /// <summary>The node that posts its cards and keeps its time, if any. Always null on SQLite.</summary>
    public string? Sender { get; set; }
}

/// <summary>Its key, the run and the number, settles which of two writers appends the next entry.</summary>
internal sealed class EntryRow
{
    public required string RunId { get; init; }
    public required int Number { get; init; }
    public required string Line { get; set; }
}

/// <summary>A <see cref="Dispatch"/> that is not done yet. It is in line by the last entry of its turn, and its place in that turn.</summary>
internal sealed class OutboxRow
{
    public required string RunId { get; init; }
    public required int Turn { get; init; }
    public required int Place { get; init; }
    public int Card { get; init; }
    public string Audience { get; init; } = "";
    public Lane Lane { get; init; }
    public string? Former { get; init; }
}

/// <summary>
/// One message of a card in one channel, or, with a negative part, one of its files. It is written before the
/// first attempt, so a row with no receipt is a post that may or may not have been made.
/// </summary>
internal sealed record MessageRow(string RunId, int Card, string Audience, string Channel, int Part)
{
    public string? Receipt { get; init; }
    public long? AttemptedAt { get; init; }
}

/// <summary>A channel that a run has used, by which a typed command still finds it when it is finished.</summary>
internal sealed record PlaceRow(string RunId, int Entry, string Channel);

/// <summary>The hash of a request that had an effect.</summary>
internal sealed record RequestRow(string Id, long At);

/// <summary>A node's lease, which others may end after <paramref name="Until"/>.</summary>
internal sealed record NodeRow(string Id, long Until);

/// <summary>A plan that someone has just loaded, while they may still settle its questions.</summary>
internal sealed record LoadRow(string Id, long At, string? RunId, string State, byte[]? Content);

internal sealed record FileRow(string RunId, string Id, byte[] Content);

internal sealed record KeyRow(string Name, byte[] Value);
