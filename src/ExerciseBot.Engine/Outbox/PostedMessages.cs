using System.Collections.Concurrent;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Outbox;

/// <summary>What is known of each message that a run has posted, or tried to. Only its channel's sender touches one.</summary>
internal sealed class PostedMessages(string runId)
{
    private readonly ConcurrentDictionary<MessageRow, PostedMessage> messages = [];

    public void Recover(List<MessageRow> rows) => rows.ForEach(row =>
    {
        var key = row with { Receipt = null, AttemptedAt = null };
        Instant? attempted = row.AttemptedAt is { } at ? Instant.FromUnixTimeMilliseconds(at) : null;
        messages[key] = new(key) { Stored = row, Receipt = row.Receipt, UnsureSince = attempted };
    });

    public PostedMessage Of(Dispatch dispatch, Channel channel, int part) =>
        messages.GetOrAdd(KeyOf(dispatch, channel, part), key => new(key));

    public bool Has(Dispatch dispatch, Channel channel, int part) =>
        messages.GetValueOrDefault(KeyOf(dispatch, channel, part))?.Receipt is not null;

    private MessageRow KeyOf(Dispatch dispatch, Channel channel, int part) =>
        new(runId, dispatch.Entry, dispatch.To.Encode(), channel.Key(), part);
}

internal sealed class PostedMessage(MessageRow key)
{
    public string? Receipt { get; set; }

    /// <summary>The first attempt that may have been written.</summary>
    public Instant? UnsureSince { get; set; }

    /// <summary>A digest of what the message shows, where that is known, which spares an update that would change nothing.</summary>
    public string? Shows { get; set; }

    /// <summary>The row as the database has it.</summary>
    public MessageRow? Stored { get; set; }

    public MessageRow Row => key with { Receipt = Receipt, AttemptedAt = UnsureSince?.ToUnixTimeMilliseconds() };

    /// <summary>Anyone in a Slack workspace can read it, so it names no role or person.</summary>
    public string DeliveryKey => Digest.Of($"{key.RunId}|{key.Card}|{key.Audience}|{key.Channel}|{key.Part}");
}
