using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Plans;
using ExerciseBot.Core.Runs;
using ExerciseBot.Host.Rehearsal.Chat;

namespace ExerciseBot.Host.Rehearsal;

/// <summary>One conversation on the page. <paramref name="Local"/> is who acts there unless someone else is picked.</summary>
internal sealed record Column(Channel Channel, string Title, string Subtitle, ColumnKind Kind, Person Local, int Waiting = 0);

internal enum ColumnKind { Control, Role, Spare, Direct }

/// <summary>The room and its run at one moment. There is no run while a plan's questions are being answered.</summary>
internal sealed record Scene(Room Room, Run? Run, Instant Now)
{
    public const string DirectorName = "Director";

    /// <summary>The run's director, who may have changed since the room made its own.</summary>
    public Person Director => Holder(Part.Director) ?? Room.People[0];

    public Channel Control => Room.Channel(Run?.Venue.Control.Id) ?? Room.Channels[0];

    public static string PlayerName(string role) => $"{role} player";

    public Person? Holder(Part part) => Run?.Cast.Holding(part).Select(who => Room.Person(who.Address?.Id)).FirstOrDefault(person => person is not null);

    public Person PlayerOf(string role) =>
        Room.Person(Run?.Cast.People.Find(who => who.Plays(role))?.Address?.Id) ?? Room.PersonNamed(PlayerName(role)) ?? Director;

    public Channel? ChannelOf(string role) => Room.Channel(Run?.Venue.Roles.GetValueOrDefault(role)?.Channel.Id);

    /// <summary>The newest card there that fits, with the id that it has on the page.</summary>
    public (Card Card, string Id)? Latest(Channel channel, Func<Card, bool> fits) =>
        Room.MessagesIn(channel.Id) is var log && log.FindLastIndex(message => message is { Card: { } card, Person: null } && fits(card)) is >= 0 and var place
            ? (log[place].Card!, IdOf(channel, place))
            : null;

    public static string IdOf(Channel channel, int place) => $"{channel.Id}-m{place}";

    /// <summary>Control, the roles in the plan's order, other channels, and the direct chats of all but players who have had no message.</summary>
    public IEnumerable<Column> Columns()
    {
        var waiting = (Run is { IsInPlay: true } ? Run.Msel.Unacknowledged : [])
            .Where(item => Run!.Msel.All[item.Index].Receipts[item.Role].Delivered is not null).ToLookup(item => item.Role);
        IEnumerable<Column> all =
        [
            new(Control, "Exercise control", Control.Name, ColumnKind.Control, Director),
            .. (Run?.RoleNames ?? []).Where(role => ChannelOf(role) is not null).GroupBy(role => ChannelOf(role)!).Select(roles => new Column(
                roles.Key, string.Join(", ", roles), roles.Key.Name, ColumnKind.Role, PlayerOf(roles.First()), roles.Sum(role => waiting[role].Count()))),
            .. Room.Channels.Select(channel => new Column(channel, channel.Name, "no role", ColumnKind.Spare, Director)),
            .. Room.People.Where(person => !Room.MessagesIn(person.Id).IsEmpty || Run?.Cast.Find(person)?.Holds(Part.Player) != true)
                .OrderBy(person => Run?.Cast.Find(person)?.Controls == true)
                .Select(person => new Column(Room.DirectChatOf(person), person.Name, "direct chat", ColumnKind.Direct, person)),
        ];
        return all.DistinctBy(column => column.Channel.Id);
    }
}
