using ExerciseBot.Core.Chat;

namespace ExerciseBot.Host.Rehearsal.Chat;

/// <summary>Holds the current rehearsal's room. A change is on disk before anyone sees it.</summary>
internal sealed class RoomStore
{
    /// <summary>The status card is rewritten after every press, so the file is compacted now and then.</summary>
    private const int ChangesBetweenCompactions = 5000;

    private readonly Lock gate = new();
    private readonly RoomFile file;
    private TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Room room;
    private int changes;

    public RoomStore(string dataFolder)
    {
        file = new(Path.Combine(dataFolder, "room.jsonl"));
        room = file.Read();
        file.Replace(room);
    }

    public Room Room
    {
        get
        {
            lock (gate)
            {
                return room;
            }
        }
    }

    public Task NextChange() => Volatile.Read(ref changed).Task;

    public void Announce() => Interlocked.Exchange(ref changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

    /// <summary>Begins a new rehearsal, with its first person and its first channel.</summary>
    public (Person, Channel) Clear(string personName, string channelName)
    {
        lock (gate)
        {
            var empty = new Room($"r{Guid.NewGuid():N}"[..9]);
            file.Replace(empty);
            room = empty;
            return (Person(personName), AddChannel(channelName));
        }
    }

    /// <summary>Does nothing where that workspace's rehearsal has given way to another.</summary>
    public void Change(string workspace, Func<Room, RoomChange?> decide)
    {
        lock (gate)
        {
            if (workspace != room.Workspace || decide(room) is not { } change)
            {
                return;
            }

            file.Append(change);
            room = room.After(change);
            if (++changes % ChangesBetweenCompactions == 0)
            {
                file.Replace(room);
            }
        }

        Announce();
    }

    /// <summary>It is named as chat platforms name theirs, such as “#fire-service”.</summary>
    public Channel AddChannel(string title)
    {
        var name = $"#{string.Join('-', title.ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries))}";
        lock (gate)
        {
            var free = Enumerable.Range(1, room.Channels.Count + 1).Select(number => number == 1 ? name : $"{name}-{number}")
                .First(candidate => !room.Channels.Exists(channel => channel.Name == candidate));
            var added = new Channel(Room.Platform, room.Workspace, $"{room.Workspace}-c{room.Channels.Count}", free, ChannelKind.Private);
            Change(room.Workspace, _ => new(Channel: added));
            return added;
        }
    }

    /// <summary>The person of that name, who is added if there is none.</summary>
    public Person Person(string name)
    {
        lock (gate)
        {
            Change(room.Workspace, _ => room.PersonNamed(name) is not null
                ? null
                : new(Person: new(Room.Platform, room.Workspace, $"{room.Workspace}-p{room.People.Count}", name)));
            return room.PersonNamed(name)!;
        }
    }
}
