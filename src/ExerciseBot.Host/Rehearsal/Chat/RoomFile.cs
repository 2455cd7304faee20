using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ExerciseBot.Core.Cards;
using NodaTime.Serialization.SystemTextJson;

namespace ExerciseBot.Host.Rehearsal.Chat;

/// <summary>The room on disk, as a chat platform would keep it: one change to a line.</summary>
internal sealed class RoomFile(string path)
{
    private static readonly JsonSerializerOptions Json = new JsonSerializerOptions(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { NameBlocks } },
    }.ConfigureForNodaTime(DateTimeZoneProviders.Tzdb);

    public Room Read() => (File.Exists(path) ? File.ReadLines(path) : []).Select(Parse).Aggregate(new Room(""), (room, change) => room.After(change));

    public void Append(RoomChange change) => File.AppendAllLines(path, [JsonSerializer.Serialize(change, Json)]);

    public void Replace(Room room)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllLines($"{path}.new", room.AsChanges().Select(change => JsonSerializer.Serialize(change, Json)));
        File.Move($"{path}.new", path, overwrite: true);
    }

    // A line that a kill cut short was never reported as sent, so the outbox posts it again.
    private static RoomChange Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<RoomChange>(line, Json) ?? new();
        }
        catch (JsonException)
        {
            return new();
        }
    }

    private static void NameBlocks(JsonTypeInfo type)
    {
        if (type.Type == typeof(Block))
        {
            type.PolymorphismOptions = new()
            {
                DerivedTypes =
                {
                    new(typeof(Heading), "heading"),
                    new(typeof(Paragraph), "paragraph"),
                    new(typeof(Facts), "facts"),
                    new(typeof(Buttons), "buttons"),
                    new(typeof(Attachment), "attachment"),
                    new(typeof(Link), "link"),
                },
            };
        }
    }
}
