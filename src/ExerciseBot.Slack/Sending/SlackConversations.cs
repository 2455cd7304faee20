using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack.Api;

namespace ExerciseBot.Slack.Sending;

/// <summary>What a search of a channel gave: the message, or else how the last call ended.</summary>
internal sealed record Search(SlackReply Reply, JsonNode? Found = null);

/// <summary>Gets the bot into a conversation, and finds what it has written there.</summary>
internal sealed class SlackConversations(SlackApi api, TimeProvider time)
{
    /// <summary>With the outbox's backoff, these take about half a minute.</summary>
    private const int MostFailedSearches = 8;

    /// <summary>How far our clock may be from Slack's while signed requests still work.</summary>
    private static readonly Duration ClockSkew = Duration.FromMinutes(5);

    /// <summary>A write that Slack has only just taken may not be in the history yet.</summary>
    private static readonly Duration Settling = Duration.FromSeconds(1);

    private readonly ConcurrentDictionary<string, SlackReply> directChats = [];
    private readonly ConcurrentDictionary<string, int> failedSearches = [];

    /// <summary>Makes a call that names the channel, joining it first if it is public and Slack asks for that.</summary>
    public async Task<SlackReply> InsideAsync(string channelId, string method, JsonObject arguments, CancellationToken cancel)
    {
        var reply = await api.CallAsync(method, arguments, cancel);
        if (reply.Error != "not_in_channel")
        {
            return reply;
        }

        var joined = await api.CallAsync("conversations.join", new() { ["channel"] = channelId }, cancel);
        return joined.Ok ? await api.CallAsync(method, arguments, cancel)
            : joined.Outcome == CallOutcome.Refused && !joined.ChannelIsGone ? reply
            : joined.BeforeWriting();
    }

    /// <summary>A post can go to a person's id, but the history and uploads need the id of the chat itself.</summary>
    public async Task<(string? Id, SlackReply Reply)> IdOfAsync(Channel channel, CancellationToken cancel)
    {
        if (channel.Kind != ChannelKind.ToPerson)
        {
            return (channel.Id, new(CallOutcome.Done));
        }

        if (!directChats.TryGetValue(channel.Id, out var opened))
        {
            opened = (await api.CallAsync("conversations.open", new() { ["users"] = channel.Id }, cancel)).Needing("channel", "id");
            if (opened.Ok)
            {
                directChats[channel.Id] = opened;
            }
        }

        return (opened.Body.Text("channel", "id"), opened.BeforeWriting());
    }

    /// <summary>
    /// Looks for an earlier attempt at the post. All behind it in the channel wait meanwhile, so a search that keeps failing
    /// ends as refused, and one for a real emergency gets a single try.
    /// </summary>
    public async Task<Search> FindAsync(string channelId, Post post, Func<JsonNode, bool> isIt, CancellationToken cancel)
    {
        var since = post.UnsureSince!.Value;
        var unsettled = since + Settling - Instant.FromDateTimeOffset(time.GetUtcNow());
        if (unsettled > Duration.Zero)
        {
            return new(new(CallOutcome.Later, "waiting to see whether the last try arrived", Wait: unsettled.ToTimeSpan()));
        }

        var search = await ReadHistoryAsync(channelId, since, isIt, cancel);
        failedSearches.TryRemove(post.DeliveryKey, out var failures);
        if (search.Reply.Outcome != CallOutcome.Later)
        {
            return search;
        }

        // Waiting for a turn under the rate limit is no failure.
        failures += search.Reply.Wait is null ? 1 : 0;
        if (failures == MostFailedSearches || post.Card.Tone == Tone.Emergency)
        {
            return new(search.Reply with { Outcome = CallOutcome.Refused });
        }

        failedSearches[post.DeliveryKey] = failures;
        return search;
    }

    private async Task<Search> ReadHistoryAsync(string channelId, Instant since, Func<JsonNode, bool> isIt, CancellationToken cancel)
    {
        JsonObject arguments = new()
        {
            ["channel"] = channelId,
            ["oldest"] = (since - ClockSkew).ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture),
            ["include_all_metadata"] = true,
            ["limit"] = 200,
        };
        while (true)
        {
            var page = (await InsideAsync(channelId, "conversations.history", arguments, cancel)).Needing("messages");
            var found = page.Body.Items("messages").FirstOrDefault(isIt);
            if (found is not null || page.Body.Text("response_metadata", "next_cursor") is not { } cursor)
            {
                return new(page.BeforeWriting(), found);
            }

            arguments["cursor"] = cursor;
        }
    }
}
