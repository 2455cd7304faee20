using System.Collections.Concurrent;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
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

    /// <summary>Null for what is no person, such as a tag or another bot.</summary>
    /// <exception cref="PlatformException">It is a person whose Entra id could not be learnt.</exception>
    public async Task<Person?> MentionedAsync(Activity activity, Account mentioned, CancellationToken cancel)
    {
        var id = mentioned.Id!;
        var listed = mentioned.AadObjectId is not null || await TryToFindAsync(activity.ServiceUrl!, activity.PlaceId, [id], cancel);
        if (mentioned.AadObjectId is null && known.TryGetValue(id, out var member))
        {
            return activity.PersonOf(member with { Name = member.Name ?? mentioned.Name });
        }

        // A part given under the wrong one of their two ids would not be theirs when they act. Where senders have only one, it is right.
        var isPerson = id.StartsWith("29:", StringComparison.Ordinal);
        return mentioned.AadObjectId is not null || (isPerson && activity.From!.AadObjectId is null) ? activity.PersonOf(mentioned)
            : listed && !isPerson ? null
            : throw new PlatformException($"Teams would not say who {mentioned.Name} is, so nothing was done. "
                + "Try again once they have sent me “help”, or type the command's name alone and pick them in its form.");
    }

    /// <summary>A picker offers the whole organisation, but the bot may learn the names only of those in its own teams.</summary>
    public async Task<ImmutableArray<Person>> PickedAsync(Activity activity, ImmutableArray<string> entraIds, CancellationToken cancel)
    {
        var here = KeyValuePair.Create(activity.PlaceId, activity.ServiceUrl!);
        foreach (var (conversation, serviceUrl) in teams.Prepend(here).Distinct())
        {
            // The id is enough to give someone a part, so a name is not worth failing for.
            await TryToFindAsync(serviceUrl, conversation, entraIds, cancel);
        }

        return [.. entraIds.Select(id => activity.PersonOf(known.GetValueOrDefault(id) is { Name: not null } named ? named : new(null, null, id)))];
    }

    /// <summary>False where the members could not be listed.</summary>
    private async Task<bool> TryToFindAsync(string serviceUrl, string conversation, ImmutableArray<string> ids, CancellationToken cancel)
    {
        try
        {
            await using var members = connector.MembersAsync(serviceUrl, conversation, cancel).GetAsyncEnumerator(cancel);
            while (!ids.All(known.ContainsKey) && await members.MoveNextAsync())
            {
                if ((members.Current.AadObjectId ?? members.Current.ObjectId) is { } entraId)
                {
                    Note(members.Current with { AadObjectId = entraId });
                }
            }

            return true;
        }
        catch (ConnectorException)
        {
            return false;
        }
    }

    private void Note(Account? account)
    {
        if (account?.Id is { } id)
        {
            var before = known.GetValueOrDefault(id);
            account = account with { Name = account.Name ?? before?.Name, AadObjectId = account.AadObjectId ?? before?.AadObjectId };
            known[id] = known[account.AadObjectId ?? id] = account;
        }
    }
}
