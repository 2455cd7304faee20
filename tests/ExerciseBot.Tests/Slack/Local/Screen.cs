using System.Text.Json.Nodes;
using ExerciseBot.Slack;

namespace ExerciseBot.Tests.Slack.Local;

/// <summary>Blocks as a person reads them.</summary>
internal static class Screen
{
    public static string TextOf(JsonNode message) => message.At("blocks") is null
        ? Unescaped(message.Text("text"))
        : string.Join('\n', message.Items("blocks").SelectMany(Lines));

    public static IEnumerable<JsonNode> ButtonsOf(JsonNode message) =>
        message.Items("blocks").Where(block => block.Text("type") == "actions").SelectMany(block => block.Items("elements"));

    public static IEnumerable<JsonNode> InputsOf(JsonNode view) => view.Items("blocks").Where(block => block.Text("type") == "input");

    public static string Label(JsonNode? holder, string name = "text") => Unescaped(holder.Text(name, "text"));

    public static string Unescaped(string? text) => (text ?? "").Replace("&lt;", "<").Replace("&gt;", ">").Replace("&amp;", "&");

    private static IEnumerable<string> Lines(JsonNode block) => block.Text("type") switch
    {
        "header" or "section" => [Label(block)],
        "context" => block.Items("elements").Select(element => Unescaped(element.Text("text"))),
        "rich_text" => block.Items("elements").Select(part => string.Concat(part.Items("elements").Select(run => run.Text("text")))),
        "input" => new[] { Label(block, "label"), Label(block, "hint") }.Where(line => line.Length > 0),
        _ => [],
    };
}
