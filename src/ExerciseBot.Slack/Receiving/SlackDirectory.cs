using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using ExerciseBot.Core.Chat;
using ExerciseBot.Slack.Api;

namespace ExerciseBot.Slack.Receiving;

/// <summary>A conversation, and whether Slack has said that the bot cannot write there.</summary>
internal sealed record Place(Channel Channel, bool OutOfReach = false);

/// <summary>
/// Who people are and what channels are, which requests do not say. A look-up gets a short wait: after that the request
/// goes on with what it came with, and the look-up finishes for the next one.
/// </summary>
internal sealed class SlackDirectory(SlackApi api, TimeProvider time)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(600);
    private static readonly TimeSpan NamesKeep = TimeSpan.FromHours(4);
    private static readonly TimeSpan ChannelsKeep = TimeSpan.FromMinutes(2);

    private readonly ConcurrentDictionary<string, (Task<SlackReply> Reply, DateTimeOffset At)> asked = [];

    public async Task<Person> PersonAsync(string workspace, string id, string? handle = null)
    {
        var user = (await AskAsync("users.info", "user", id, NamesKeep))?.Body.At("user");
        var name = user.Text("profile", "real_name") ?? user.Text("real_name") ?? user.Text("profile", "display_name") ?? user.Text("name");
        return new(SlackPlatform.Id, workspace, id, name ?? handle ?? id) { IsUnnamed = name is null };
    }

    public async Task<Place> PlaceAsync(string workspace, string id, string? name = null)
    {
        if (id.StartsWith('D'))
        {
            return new(new(SlackPlatform.Id, workspace, id, "a direct chat", ChannelKind.Direct));
        }

        var reply = await AskAsync("conversations.info", "channel", id, ChannelsKeep);
        var info = reply?.Body.At("channel");
        var unseen = reply?.Error == "channel_not_found";
        var known = info.Text("name") ?? (name == "privategroup" ? null : name);

        // A group chat's name lists its people, and a channel's name is stored for good.
        var isGroup = known?.StartsWith("mpdm-", StringComparison.Ordinal) == true;

        // In doubt a channel counts as open, which at worst gives the director a needless warning.
        var isPrivate = info.At("is_private") is null
            ? unseen || isGroup || name == "privategroup" || id.StartsWith('G')
            : info.Flag("is_private");
        var shown = isGroup ? "a group chat" : known is not null ? $"#{known}" : isPrivate ? "a private channel" : "a channel";
        return new(new(SlackPlatform.Id, workspace, id, shown, isPrivate ? ChannelKind.Private : ChannelKind.Open), unseen);
    }

    /// <summary>A slash command also works in people's own direct chats, where the bot can neither read nor write.</summary>
    public async Task<Place> PlaceOfCommandAsync(string workspace, string id, string? name)
    {
        var place = await PlaceAsync(workspace, id, name);
        return place.Channel.Kind == ChannelKind.Direct
            ? place with { OutOfReach = (await AskAsync("conversations.history", "channel", id, NamesKeep))?.Error == "channel_not_found" }
            : place;
    }

    private async Task<SlackReply?> AskAsync(string method, string argument, string id, TimeSpan keep)
    {
        var now = time.GetUtcNow();
        if (!asked.TryGetValue(id, out var last) || last.At + keep < now || last.Reply is { IsCompleted: true, Result.Ok: false })
        {
            JsonObject arguments = new() { [argument] = id, ["limit"] = method == "conversations.history" ? 1 : null };
            last = asked[id] = (api.CallAsync(method, arguments, CancellationToken.None), now);
        }

        try
        {
            return await last.Reply.WaitAsync(Patience, time);
        }
        catch (TimeoutException)
        {
            return null;
        }
    }
}
