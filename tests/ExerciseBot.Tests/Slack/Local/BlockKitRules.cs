using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ExerciseBot.Slack;

namespace ExerciseBot.Tests.Slack.Local;

/// <summary>Slack's documented limits, which its types do not hold, and the rules that keep text literal. It shares no figure with the renderer.</summary>
internal static class BlockKitRules
{
    public static List<string> OfMessage(JsonNode message)
    {
        List<string> faults = [];
        var text = message.Text("text") ?? "";
        Length(faults, "text", text, 1, 4000);
        Escaped(faults, text);
        Require(faults, message["mrkdwn"]?.ToString() == "false" && message.Text("parse") == "none", "text is not marked as literal");
        Require(faults, message["unfurl_links"]?.ToString() == "false" && message["unfurl_media"]?.ToString() == "false", "unfurling is on");
        faults.AddRange(OfBlocks(message["blocks"], 50));
        Length(faults, "blocks", Regex.Unescape(message["blocks"]?.ToWire() ?? ""), 0, 13_000);
        return faults;
    }

    public static List<string> OfView(JsonNode view)
    {
        var faults = OfBlocks(view["blocks"], 100);
        Text(faults, "title", view["title"], 24, required: true);
        Text(faults, "close", view["close"], 24);
        Text(faults, "submit", view["submit"], 24, required: view.Items("blocks").Any(block => block.Text("type") == "input"));
        Length(faults, "private_metadata", view.Text("private_metadata") ?? "", 0, 3000);
        return faults;
    }

    public static List<string> OfBlocks(JsonNode? list, int most)
    {
        List<string> faults = [];
        var blocks = list.Items().ToList();
        Require(faults, blocks.Count <= most, $"{blocks.Count} blocks");
        Ids(faults, "block_id", blocks);
        foreach (var block in blocks)
        {
            var elements = block.Items("elements").ToList();
            switch (block.Text("type"))
            {
                case "header":
                    Text(faults, "header", block["text"], 150, required: true);
                    break;
                case "section":
                    Text(faults, "section", block["text"], 3000, required: block["fields"] is null);
                    Require(faults, block.Items("fields").Count() <= 10, "over ten fields");
                    block.Items("fields").ToList().ForEach(field => Text(faults, "field", field, 2000));
                    break;
                case "context":
                    Require(faults, elements.Count is >= 1 and <= 10, $"{elements.Count} elements in a context");
                    elements.ForEach(element => Text(faults, "context", element, 3000));
                    break;
                case "actions":
                    Require(faults, elements.Count is >= 1 and <= 25, $"{elements.Count} elements in actions");
                    Ids(faults, "action_id", elements);
                    elements.ForEach(element => Element(faults, element));
                    break;
                case "input":
                    Text(faults, "label", block["label"], 2000, required: true);
                    Text(faults, "hint", block["hint"], 2000);
                    Element(faults, block["element"]!);
                    break;
                case "rich_text":
                    var runs = elements.SelectMany(part => part.Items("elements")).ToList();
                    Require(faults, runs.Count > 0 && runs.All(run => run.Text("text") is not null), "empty rich text, or a mention in it");
                    break;
                case var type:
                    Require(faults, type == "divider", $"a block of type {type}");
                    break;
            }
        }

        return faults;
    }

    public static IEnumerable<JsonNode> OptionsOf(JsonNode? element) =>
        element.Items("options").Concat(element.Items("option_groups").SelectMany(group => group.Items("options")));

    private static void Element(List<string> faults, JsonNode element)
    {
        Text(faults, "button", element["text"], 75, required: element.Text("type") == "button");
        Text(faults, "placeholder", element["placeholder"], 150);
        Length(faults, "value", element.Text("value") ?? "", 0, 2000);
        Length(faults, "url", element.Text("url") ?? "", 0, 3000);
        Length(faults, "initial_value", element.Text("initial_value") ?? "", 0, 3000);
        var most = element.Text("type") is "radio_buttons" or "checkboxes" ? 10 : 100;
        foreach (var list in element.Items("option_groups").Select(group => group["options"]).Append(element["options"]).OfType<JsonArray>())
        {
            Require(faults, list.Count >= 1 && list.Count <= most, $"{list.Count} options");
        }

        var options = OptionsOf(element).ToList();
        foreach (var option in options)
        {
            Text(faults, "option", option["text"], 75, required: true);
            Length(faults, "option value", option.Text("value") ?? "", 1, 75);
        }

        Require(faults, options.DistinctBy(option => option.Text("value")).Count() == options.Count, "two options with one value");
        var initial = element.Items("initial_options").Append(element["initial_option"]).OfType<JsonNode>();
        Require(faults, initial.All(chosen => options.Exists(option => JsonNode.DeepEquals(option, chosen))), "an initial option is not offered");
    }

    private static void Text(List<string> faults, string what, JsonNode? text, int most, bool required = false)
    {
        if (text is not null || required)
        {
            Length(faults, what, text.Text("text") ?? "", 1, most);
            Escaped(faults, text.Text("text") ?? "");
            Require(faults, text.Text("type") != "mrkdwn" || text.Flag("verbatim"), "mrkdwn that is not verbatim");
        }
    }

    private static void Ids(List<string> faults, string name, List<JsonNode> holders)
    {
        var ids = holders.Select(holder => holder.Text(name)).OfType<string>().ToList();
        Require(faults, ids.Distinct().Count() == ids.Count, $"a repeated {name}");
        ids.ForEach(id => Length(faults, name, id, 1, 255));
    }

    private static void Escaped(List<string> faults, string text) =>
        Require(faults, !Regex.IsMatch(text, "[<>]|&(?!amp;|lt;|gt;)"), $"unescaped text: {text}");

    private static void Length(List<string> faults, string what, string text, int least, int most) =>
        Require(faults, text.Length >= least && text.Length <= most, $"{what} of {text.Length} characters");

    private static void Require(List<string> faults, bool holds, string otherwise)
    {
        if (!holds)
        {
            faults.Add(otherwise);
        }
    }
}
