using System.Collections.Concurrent;
using ExerciseBot.Core.Chat;
using ExerciseBot.Teams.Connector;
using ExerciseBot.Teams.Inbound;

namespace ExerciseBot.Teams.People;

/// <summary>Says which conversation an activity is in. Teams seldom sends a channel's name, so that comes from the team's list.</summary>
internal sealed class TeamChannels(ConnectorClient connector, TimeProvider time)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1.5);
    private static readonly TimeSpan BetweenLookUps = TimeSpan.FromSeconds(10);

    private readonly ConcurrentDictionary<string, string> names = [];
    private readonly Dictionary<string, (Task Done, DateTimeOffset At)> lookUps = [];

    public static bool IsInTeam(Channel channel) => channel.Kind != ChannelKind.ToPerson && Route.Decode(channel.Route).Id != "";

    public static Channel Of(Activity activity, string? name = null)
    {
        var (id, team) = (activity.PlaceId, activity.TeamId);
        var (kind, usualName) = activity switch
        {
            _ when team != "" => (activity.ChannelData?.Channel?.Type == "private" ? ChannelKind.Private : ChannelKind.Open, UsualName(id, team)),
            { IsPersonal: true } => (ChannelKind.Direct, "a personal chat"),
            _ => (ChannelKind.Private, activity.Conversation?.Name ?? "a group chat"),
        };
        return new(TeamsPlatform.Platform, activity.Tenant, id, name ?? usualName, kind, new Route(activity.ServiceUrl!, team).Encode())
        {
            Team = team == "" ? null : team,
        };
    }

    /// <summary>The name is a courtesy: the answer does not wait long for it.</summary>
    public async Task<Channel> NamedAsync(Activity activity)
    {
        Note(activity);
        var channel = Of(activity);
        if (IsInTeam(channel) && channel.Id != activity.TeamId && !names.ContainsKey(channel.Id))
        {
            await LookUp(channel).WaitAsync(Patience, time).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return Of(activity, names.GetValueOrDefault(channel.Id));
    }

    /// <summary>Remembers a name that the activity gives, as when a channel is made or renamed.</summary>
    public void Note(Activity activity)
    {
        if (activity.ChannelData?.Channel is { Id: { } id, Name: { Length: > 0 } name })
        {
            names[id] = name;
        }
    }

    public async Task<IReadOnlyList<Channel>> ListAsync(Channel near, CancellationToken cancel)
    {
        if (!IsInTeam(near))
        {
            return [];
        }

        var route = Route.Decode(near.Route);
        var listed = await connector.ChannelsAsync(route.ServiceUrl, route.Id, cancel);
        return [.. listed.Where(place => place?.Id is not null).Select(place => near with
        {
            Id = place.Id!,
            Name = names[place.Id!] = place.Name ?? UsualName(place.Id!, route.Id),
            Kind = place.Type == "private" ? ChannelKind.Private : ChannelKind.Open,
        })];
    }

    private static string UsualName(string channel, string team) => channel == team ? "General" : "a channel";

    // A hundred people may press at once after a restart: they share one look-up.
    private Task LookUp(Channel channel)
    {
        lock (lookUps)
        {
            if (!lookUps.TryGetValue(channel.Id, out var last) || time.GetUtcNow() - last.At > BetweenLookUps)
            {
                lookUps[channel.Id] = last = (Task.Run(() => ListAsync(channel, CancellationToken.None)), time.GetUtcNow());
            }

            return last.Done;
        }
    }
}
