using System.Collections.Concurrent;
using ExerciseBot.Core.Chat;
using ExerciseBot.Teams.Connector;
using ExerciseBot.Teams.Inbound;

namespace ExerciseBot.Teams.People;

/// <summary>
/// Makes one person of Teams' two ids: a mention gives the id by which the bot knows someone, a picker gives their Entra
/// id, and only a sender or a list of members gives both.
/// </summary>
internal sealed class Roster(ConnectorClient connector)
{
    private readonly ConcurrentDictionary<string, Account> known = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, string> teams = [];

    public void Note(Activity activity)
    {
        Note(activity.From);
        if (activity.TeamId != "")
        {
            teams[activity.TeamId] = activity.ServiceUrl!;
        }
    }

    /// <summary>Null where no member has that id, as for a tag or another bot.</summary>
    /// <exception cref="ConnectorException">The members could not be listed.</exception>
    public async Task<Person?> MentionedAsync(Activity activity, Account mentioned, CancellationToken cancel)
    {
        if (mentioned.AadObjectId is not null)
        {
            return activity.PersonOf(mentioned);
        }

        await FindAsync(activity.ServiceUrl!, activity.PlaceId, [mentioned.Id!], cancel);
        return known.TryGetValue(mentioned.Id!, out var member) ? activity.PersonOf(member) : null;
    }

    /// <summary>A picker offers the whole organisation, but the bot may learn the names only of those in its own teams.</summary>
    public async Task<ImmutableArray<Person>> PickedAsync(Activity activity, ImmutableArray<string> entraIds, CancellationToken cancel)
    {
        var here = KeyValuePair.Create(activity.PlaceId, activity.ServiceUrl!);
        foreach (var (conversation, serviceUrl) in teams.Prepend(here).Distinct())
        {
            try
            {
                await FindAsync(serviceUrl, conversation, entraIds, cancel);
            }
            catch (ConnectorException)
            {
                // The id is enough to give someone a part, so a name is not worth failing for.
            }
        }

        return [.. entraIds.Select(id => activity.PersonOf(known.GetValueOrDefault(id) ?? new Account(null, null, id)))];
    }

    private async Task FindAsync(string serviceUrl, string conversation, ImmutableArray<string> ids, CancellationToken cancel)
    {
        if (ids.All(known.ContainsKey))
        {
            return;
        }

        await foreach (var member in connector.MembersAsync(serviceUrl, conversation, cancel))
        {
            Note(member with { AadObjectId = member.AadObjectId ?? member.ObjectId });
            if (ids.All(known.ContainsKey))
            {
                return;
            }
        }
    }

    private void Note(Account? account)
    {
        if (account is { Id: { } id, Name: not null })
        {
            known[id] = known[account.AadObjectId ?? id] = account;
        }
    }
}
