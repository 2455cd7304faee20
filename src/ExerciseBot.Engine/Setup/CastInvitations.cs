using ExerciseBot.Core.Casting;
using ExerciseBot.Core.Plans;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Jobs;
using ExerciseBot.Engine.Runs;

namespace ExerciseBot.Engine.Setup;

/// <summary>Invites people to the channels that <c>setup</c> made, as the director assigns them.</summary>
internal sealed class CastInvitations(Platforms platforms, Workers workers) : IRunWatcher
{
    public Hearing Hearing => Hearing.Writer;

    /// <summary>A role's own players and actors, and everyone who steers or watches, as far as they are in that workspace.</summary>
    public static List<Person> Guests(IEnumerable<Participant> people, string role, Channel channel) =>
    [
        .. people.Where(who => who.Parts.Any(held => held.Role == role || (held.Role is null && held.Part != Part.Actor)))
            .Select(who => who.Address).OfType<Person>().Where(person => person.DirectChat().SharesWorkspaceWith(channel)),
    ];

    public void Recorded(LiveRun run, IReadOnlyList<Entry> entries)
    {
        var assigned = entries.Where(entry => entry.By is not null).Select(entry => entry.Event).OfType<PartAssigned>()
            .Select(happened => run.Run.Cast[happened.Participant] with { Parts = [new(happened.Part, happened.Role)] }).ToList();
        foreach (var (role, bound) in assigned.Count == 0 ? [] : run.Run.Venue.Roles.Where(pair => pair.Value.MadeByBot))
        {
            if (Guests(assigned, role, bound.Channel) is [_, ..] guests && platforms.Of(bound.Channel) is ICreatesChannels maker)
            {
                workers.Run(() => InviteAsync(run, maker, role, bound.Channel, guests));
            }
        }
    }

    private static async Task InviteAsync(LiveRun run, ICreatesChannels maker, string role, Channel channel, List<Person> guests)
    {
        try
        {
            await maker.InviteAsync(channel, guests, default);
        }
        catch (PlatformException)
        {
            // The platform's reason names people, and the journal could not erase it.
            await run.RecordAsync(new InvitationFailed(role, [.. guests.Select(run.Run.Cast.Find).OfType<Participant>().Select(who => who.Id)]));
        }
    }
}
