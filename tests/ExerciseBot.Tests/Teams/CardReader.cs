using System.Text.Json.Nodes;

namespace ExerciseBot.Tests.Teams;

/// <summary>Reads an Adaptive Card as a person would see it.</summary>
internal static class CardReader
{
    public static JsonNode? CardOf(JsonNode activity) =>
        activity["attachments"]?[0] is { } attachment && (string?)attachment["contentType"] == "application/vnd.microsoft.card.adaptive"
            ? attachment["content"]
            : null;

    public static IEnumerable<string> Lines(JsonNode? card) =>
        Elements(card, "RichTextBlock").Select(block => string.Concat(block["inlines"]!.AsArray().Select(run => (string)run!["text"]!)));

    public static string Text(JsonNode? card) => string.Join('\n', Lines(card));

    /// <summary>In reading order, those whose type begins so. An action's data and fallback are not on show.</summary>
    public static IEnumerable<JsonObject> Elements(JsonNode? node, string type) => node switch
    {
        JsonArray items => items.SelectMany(item => Elements(item, type)),
        JsonObject element when ((string?)element["type"])?.StartsWith(type, StringComparison.Ordinal) == true => [element],
        JsonObject element => element.Where(part => part.Key is not ("fallback" or "data")).SelectMany(part => Elements(part.Value, type)),
        _ => [],
    };

    /// <summary>Each input with its label and options, which may stand above it where they would be read as markup.</summary>
    public static IEnumerable<(JsonObject Input, string Label, string[] Options)> Inputs(JsonNode card)
    {
        var body = card["body"]!.AsArray();
        foreach (var input in Elements(body, "Input."))
        {
            var titles = input["choices"]?.AsArray().Select(choice => (string)choice!["title"]!).ToArray() ?? [];
            var above = body.TakeWhile(element => element != input).Select(Text).ToArray();
            var spelledOut = titles is ["Option 1", ..] && (string?)input["label"] == "Your answer";
            yield return spelledOut ? (input, above[^(titles.Length + 1)], [.. above[^titles.Length..].Select(line => line.Split(": ", 2)[1])])
                : (input, (string?)input["label"] == "Your answer" && (string?)input["spacing"] == "Small" ? above[^1] : (string)input["label"]!, titles);
        }
    }
}
