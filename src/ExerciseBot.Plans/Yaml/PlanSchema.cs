using System.Text.Encodings.Web;
using System.Text.Json.Nodes;

namespace ExerciseBot.Plans.Yaml;

/// <summary>The format as a JSON Schema, with which editors complete and check a plan.</summary>
internal static class PlanSchema
{
    public static string Json()
    {
        var schema = Of(PlanFormat.Plan);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "ExerciseBot plan");
        schema["definitions"] = new JsonObject
        {
            ["text"] = new JsonObject { ["type"] = new JsonArray("string", "number", "boolean", "null") },
            ["texts"] = Either(Named("text"), ListOf(Named("text"))),
            ["pairs"] = new JsonObject { ["type"] = "object", ["additionalProperties"] = Named("text") },
            ["variable"] = new JsonObject { ["type"] = "string", ["pattern"] = @"\{\{.+\}\}" },
        };
        var encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        return schema.ToJsonString(new() { WriteIndented = true, NewLine = "\n", Encoder = encoder }) + "\n";
    }

    private static JsonObject Of(Shape shape) => shape switch
    {
        Value { Choices: [] } => Named("text"),
        Value value when value == Value.YesOrNo => OneOf(["yes", "no", true, false]),
        Value value => OneOf([.. value.Choices]),
        Values => Named("texts"),
        Pairs { Unnamed: null } => Named("pairs"),
        Pairs => Either(Named("text"), Named("pairs")),
        Groups { AsPairs: true } list => Either(ListOf(Item(list)), Named("pairs")),
        Groups list => ListOf(Item(list)),
        _ => Of((Group)shape),
    };

    private static JsonObject Of(Group group) => new()
    {
        ["type"] = "object",
        ["additionalProperties"] = false,
        ["required"] = new JsonArray([.. group.Fields.Where(field => field.Required).Select(field => (JsonNode)field.Key)]),
        ["properties"] = new JsonObject(group.Fields.Select(field => KeyValuePair.Create(field.Key, (JsonNode?)Described(field)))),
    };

    private static JsonObject Described(Field field)
    {
        var schema = field.NeverBlank ? new JsonObject { ["type"] = "string", ["pattern"] = @"\S" } : Of(field.Shape);
        schema.Insert(0, "description", field.Help);
        return schema;
    }

    private static JsonObject Item(Groups list) => list.Bare is null ? Of(list.Item) : Either(Named("text"), Of(list.Item));

    private static JsonObject OneOf(JsonArray choices) => Either(new() { ["enum"] = choices }, Named("variable"));

    private static JsonObject ListOf(JsonObject item) => new() { ["type"] = "array", ["items"] = item };

    private static JsonObject Either(JsonObject first, JsonObject second) => new() { ["anyOf"] = new JsonArray(first, second) };

    private static JsonObject Named(string definition) => new() { ["$ref"] = $"#/definitions/{definition}" };
}
