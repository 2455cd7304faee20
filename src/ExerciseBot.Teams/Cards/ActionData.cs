using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;

namespace ExerciseBot.Teams.Cards;

/// <summary>
/// What a button sends back. Teams merges a form's inputs into the same object, as strings, so an input's id says what
/// kind of field it is. Cards outlive releases: these names are a stored format.
/// </summary>
internal static class ActionData
{
    public const string Press = "press";
    public const string Form = "form";

    /// <summary>The id of the earlier activity that this one asks about again.</summary>
    public const string Again = "again";

    public const string OneValue = "one_";
    public const string ManyValues = "many_";
    public const string People = "people_";

    public static JsonObject Of(string kind, Claim claim) => new() { [kind] = claim.Encode() };

    public static string InputId(Field field) => field switch
    {
        ChoiceField { Many: true } => ManyValues,
        PeopleField => People,
        _ => OneValue,
    } + field.Id;

    public static string? Text(this JsonNode? data, string name) =>
        data is JsonObject fields && fields[name] is JsonValue value ? value.ToString() : null;

    public static Dictionary<string, ImmutableArray<string>> Fields(JsonObject data)
    {
        Dictionary<string, ImmutableArray<string>> fields = [];
        foreach (var (name, _) in data)
        {
            var text = data.Text(name);
            if (!string.IsNullOrWhiteSpace(text) && name.Split('_', 2) is [var kind, var id] && $"{kind}_" is OneValue or ManyValues)
            {
                fields[id] = $"{kind}_" == OneValue ? [text] : Parted(text);
            }
        }

        return fields;
    }

    /// <summary>The Entra ids chosen in the form's people picker.</summary>
    public static ImmutableArray<string> Picked(JsonObject data) =>
        [.. data.Where(input => input.Key.StartsWith(People, StringComparison.Ordinal)).SelectMany(input => Parted(data.Text(input.Key) ?? ""))];

    private static ImmutableArray<string> Parted(string values) =>
        [.. values.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Distinct()];
}
