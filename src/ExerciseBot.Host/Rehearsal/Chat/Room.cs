using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;

namespace ExerciseBot.Host.Rehearsal.Chat;

/// <summary>A card of the bot's, or else the <see cref="Text"/> of a command that <see cref="Person"/> typed.</summary>
internal sealed record RoomMessage(string Key, string Channel, Instant At)
{
    public Card? Card { get; init; }
    public string? Text { get; init; }

    /// <summary>Who typed it or, on a card, the only one who may see it.</summary>
    public Person? Person { get; init; }
}

/// <summary>One line of the room's file. It sets one thing.</summary>
internal sealed record RoomChange(
    string? Workspace = null, Channel? Channel = null, Person? Person = null, RoomMessage? Message = null, string? RunId = null, string? Passed = null);

/// <summary>One rehearsal's chat. Each is a workspace of its own, so nothing of an earlier one can reach it.</summary>
internal sealed record Room(string Workspace)
{
    public const string Platform = "rehearsal";

    public ImmutableList<Channel> Channels { get; private init; } = [];
    public ImmutableList<Person> People { get; private init; } = [];

    /// <summary>The run that was last loaded here.</summary>
    public string? RunId { get; private init; }

    /// <summary>The guide's steps that were skipped, or that leave no trace in the run.</summary>
    public ImmutableHashSet<string> Passed { get; private init; } = [];

    private ImmutableDictionary<string, ImmutableList<RoomMessage>> Logs { get; init; } = ImmutableDictionary<string, ImmutableList<RoomMessage>>.Empty;
    private ImmutableDictionary<string, int> Places { get; init; } = ImmutableDictionary<string, int>.Empty;

    public static Channel DirectChatOf(Person person) => person.DirectChat() with { Kind = ChannelKind.Direct };

    public ImmutableList<RoomMessage> MessagesIn(string channel) => Logs.GetValueOrDefault(channel, []);

    public RoomMessage? Message(string channel, string key) => Places.TryGetValue($"{channel} {key}", out var place) ? Logs[channel][place] : null;

    public Person? Person(string? id) => People.Find(person => person.Id == id);

    public Person? PersonNamed(string name) => People.Find(person => person.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public Channel? Channel(string? id) => Channels.Find(channel => channel.Id == id) ?? (Person(id) is { } person ? DirectChatOf(person) : null);

    public Room After(RoomChange change) => change switch
    {
        { Workspace: { } workspace } => new(workspace),
        { Channel: { } channel } => this with { Channels = Channels.Add(channel) },
        { Person: { } person } => this with { People = People.Add(person) },
        { Message: { } message } => With(message),
        { RunId: { } id } => this with { RunId = id, Passed = [] },
        { Passed: { } step } => this with { Passed = Passed.Add(step) },
        _ => this,
    };

    /// <summary>The fewest changes that give this room again.</summary>
    public IEnumerable<RoomChange> AsChanges() =>
    [
        new(Workspace),
        new(RunId: RunId),
        .. Channels.Select(channel => new RoomChange(Channel: channel)),
        .. People.Select(person => new RoomChange(Person: person)),
        .. Logs.Values.SelectMany(log => log).Select(message => new RoomChange(Message: message)),
        .. Passed.Select(step => new RoomChange(Passed: step)),
    ];

    private Room With(RoomMessage message)
    {
        var (log, key) = (MessagesIn(message.Channel), $"{message.Channel} {message.Key}");
        return Places.TryGetValue(key, out var place)
            ? this with { Logs = Logs.SetItem(message.Channel, log.SetItem(place, message)) }
            : this with { Logs = Logs.SetItem(message.Channel, log.Add(message)), Places = Places.Add(key, log.Count) };
    }
}
