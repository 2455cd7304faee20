using System.Text.Json.Nodes;

namespace ExerciseBot.Slack.BlockKit;

/// <summary>Rich text carries its styles beside the text, so nothing in the text is markup and nothing is escaped.</summary>
internal static class RichText
{
    public static JsonObject Run(string text, params string[] styles)
    {
        JsonObject run = new() { ["type"] = "text", ["text"] = text.Length == 0 ? " " : text };
        if (styles.Length > 0)
        {
            run["style"] = new JsonObject(styles.Select(style => KeyValuePair.Create(style, (JsonNode?)true)));
        }

        return run;
    }

    public static JsonObject Section(params IEnumerable<JsonObject> runs) => Block("rich_text_section", runs);

    public static JsonObject Quote(params IEnumerable<JsonObject> runs) => Block("rich_text_quote", runs);

    /// <summary>Joins neighbouring blocks of rich text, which loses only the space between them.</summary>
    public static List<JsonObject> Joined(IEnumerable<JsonObject> blocks)
    {
        List<JsonObject> joined = [];
        foreach (var block in blocks)
        {
            if (joined is [.., var last] && IsRich(last) && IsRich(block))
            {
                last["elements"]!.AsArray().Add(block["elements"]![0]!.DeepClone());
            }
            else
            {
                joined.Add(block);
            }
        }

        return joined;
    }

    private static bool IsRich(JsonObject block) => (string?)block["type"] == "rich_text";

    private static JsonObject Block(string kind, IEnumerable<JsonObject> runs) => new()
    {
        ["type"] = "rich_text",
        ["elements"] = new JsonArray(new JsonObject { ["type"] = kind, ["elements"] = new JsonArray([.. runs]) }),
    };
}
