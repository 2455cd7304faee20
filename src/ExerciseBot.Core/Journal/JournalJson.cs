using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using NodaTime.Serialization.SystemTextJson;

namespace ExerciseBot.Core.Journal;

/// <summary>How events are spelt in the journal.</summary>
internal static class JournalJson
{
    /// <summary>Marks a <see cref="Personal"/> field until <see cref="JournalLine"/> seals it.</summary>
    public const string PersonalMark = "$personal";

    public static JsonSerializerOptions Options { get; } = new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        IgnoreReadOnlyProperties = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.CamelCase),
            new PersonalConverter(),
            new NumberConverter<ParticipantId>(number => new(number), id => id.Number),
            new NumberConverter<InjectKey>(index => new(index), key => key.Index),
        },
    }.ConfigureForNodaTime(DateTimeZoneProviders.Tzdb);

    private static readonly Dictionary<Type, StoredAsAttribute> Names = typeof(RunEvent).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(RunEvent)) && !type.IsAbstract)
        .ToDictionary(type => type, type => type.GetCustomAttribute<StoredAsAttribute>()
            ?? throw new InvalidOperationException($"{type.Name} has no name in the journal."));

    private static readonly Dictionary<(string, int), Type> Types =
        Names.ToDictionary(pair => (pair.Value.Name, pair.Value.Version), pair => pair.Key);

    public static StoredAsAttribute NameOf(RunEvent happened) => Names[happened.GetType()];

    public static Type? TypeOf(string name, int version) => Types.GetValueOrDefault((name, version));

    private sealed class PersonalConverter : JsonConverter<Personal>
    {
        public override Personal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonElement.ParseValue(ref reader).TryGetProperty(PersonalMark, out var text) ? new(text.GetString() ?? "") : Personal.Erased;

        public override void Write(Utf8JsonWriter writer, Personal value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            writer.WriteString(PersonalMark, value.Text);
            writer.WriteEndObject();
        }
    }

    private sealed class NumberConverter<T>(Func<int, T> wrap, Func<T, int> unwrap) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => wrap(reader.GetInt32());

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteNumberValue(unwrap(value));
    }
}
