using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;

namespace ExerciseBot.Slack.BlockKit;

/// <summary>The parts of a card as Block Kit. Blocks have no colours, so a tone is a sign before the text.</summary>
internal static class CardBlocks
{
    /// <summary>Begins the <c>action_id</c> of a button whose answer may be a form.</summary>
    public const string Opens = "open-";

    /// <summary>Slack's clients clip a button's label at about this length, well before the API refuses it.</summary>
    private const int VisibleLabel = 35;

    public static IEnumerable<JsonObject> Banner(string? banner) =>
        string.IsNullOrWhiteSpace(banner) ? [] : [RichText.Section(RichText.Run(banner, "bold", "code"))];

    public static IEnumerable<JsonObject> Title(string title, Tone tone)
    {
        if (string.IsNullOrWhiteSpace(title))
        {
            return [];
        }

        var signed = tone == Tone.Emergency ? $"🚨 {title} 🚨" : Sign(tone) + title;
        return tone == Tone.Quiet || !PlainText.Holds(signed, BlockLimits.Header)
            ? Text(signed, "bold")
            : [new() { ["type"] = "header", ["text"] = PlainText.Of(signed, BlockLimits.Header) }];
    }

    public static IEnumerable<JsonObject> Alarm(Tone tone) =>
        tone == Tone.Emergency ? Text(string.Concat(Enumerable.Repeat("🟥", 12))) : [];

    public static IEnumerable<JsonObject> Of(IReadOnlyList<Block> blocks) => blocks.SelectMany((block, place) => block switch
    {
        Heading heading => [.. place > 0 ? [new() { ["type"] = "divider" }] : Array.Empty<JsonObject>(), .. Text(heading.Text, "bold")],

        // Slack leaves little space between blocks, so a message would run on from the fields above it.
        Paragraph { Tone: Tone.Plain } message when place > 0 && blocks[place - 1] is Facts => Quoted(message.Text),
        Paragraph paragraph => Of(paragraph),
        Facts facts => Of(facts),
        Buttons buttons => Of(buttons, place),
        Attachment attachment => Text($"📎 {attachment.File.Name}"),
        Link link => Of(link, place),
        _ => throw new ArgumentException($"Slack has no rendering of {block.GetType().Name}.", nameof(blocks)),
    });

    public static IEnumerable<JsonObject> Text(string text, params string[] styles) =>
        Pieces(text).Select(piece => RichText.Section(RichText.Run(piece, styles)));

    public static string Numbered(string label, int index) => $"{index + 1}. {label}";

    private static IEnumerable<JsonObject> Of(Paragraph paragraph) => paragraph.Tone switch
    {
        _ when string.IsNullOrWhiteSpace(paragraph.Text) => [],
        Tone.Plain => Text(paragraph.Text),
        Tone.Quiet when PlainText.Holds(paragraph.Text, BlockLimits.InputLabel) =>
            [new() { ["type"] = "context", ["elements"] = new JsonArray(PlainText.Of(paragraph.Text, BlockLimits.InputLabel)) }],
        Tone.Quiet => Text(paragraph.Text, "italic"),
        Tone.Good => Text(paragraph.Text.StartsWith('✓') ? paragraph.Text : Sign(Tone.Good) + paragraph.Text),
        Tone.Emergency => Text(paragraph.Text, "bold"),
        _ => Quoted(Sign(paragraph.Tone) + paragraph.Text),
    };

    private static IEnumerable<JsonObject> Quoted(string text) => Pieces(text).Select(piece => RichText.Quote(RichText.Run(piece)));

    private static IEnumerable<JsonObject> Of(Facts facts)
    {
        List<JsonObject> runs = [];
        var length = 0;
        foreach (var (fact, index) in facts.Rows.Select((fact, index) => (fact, index)))
        {
            var label = fact.Label is "" or [.., ':' or '?'] ? fact.Label : fact.Label + ":";
            var rowLength = label.Length + fact.Value.Length + 2;
            if (runs.Count > 0 && length + rowLength > BlockLimits.Text)
            {
                yield return RichText.Section(runs);
                (runs, length) = ([], 0);
            }

            if (rowLength > BlockLimits.Text)
            {
                foreach (var block in Text(label, "bold").Concat(Text(fact.Value)))
                {
                    yield return block;
                }

                continue;
            }

            runs.Add(RichText.Run(label, "bold"));
            runs.Add(RichText.Run(index == facts.Rows.Length - 1 ? $" {fact.Value}" : $" {fact.Value}\n"));
            length += rowLength;
        }

        if (runs.Count > 0)
        {
            yield return RichText.Section(runs);
        }
    }

    private static IEnumerable<JsonObject> Of(Buttons buttons, int place)
    {
        var cut = buttons.Items.Any(button => !PlainText.Holds(button.Label, BlockLimits.Label));
        var labels = buttons.Items.Select((button, index) => cut ? Numbered(button.Label, index) : button.Label).ToList();
        var clipped = labels.Where(label => cut || label.Length > VisibleLabel).Select(label => cut ? label : $"• {label}");
        var elements = buttons.Items.Select((button, index) =>
        {
            var element = Button(labels[index], $"{(button.Opens ? Opens : "press-")}{place}-{index}");
            element["value"] = button.Claim.Encode();
            if (button.Primary)
            {
                element["style"] = "primary";
            }

            return element;
        });
        return Text(string.Join('\n', clipped)).Concat(elements.Chunk(BlockLimits.ButtonsInRow).Select(Actions));
    }

    private static IEnumerable<JsonObject> Of(Link link, int place)
    {
        if (link.Label.Length > VisibleLabel || !PlainText.Holds(link.Label, BlockLimits.Label))
        {
            return [RichText.Section(new JsonObject { ["type"] = "link", ["url"] = link.Address.AbsoluteUri, ["text"] = link.Label })];
        }

        var button = Button(link.Label, $"link-{place}");
        button["url"] = link.Address.AbsoluteUri;
        return [Actions([button])];
    }

    private static JsonObject Button(string label, string actionId) =>
        new() { ["type"] = "button", ["action_id"] = actionId, ["text"] = PlainText.Of(label, BlockLimits.Label) };

    private static JsonObject Actions(JsonObject[] elements) => new() { ["type"] = "actions", ["elements"] = new JsonArray(elements) };

    private static IEnumerable<string> Pieces(string text) => string.IsNullOrWhiteSpace(text) ? [] : text.InPieces(BlockLimits.Text);

    private static string Sign(Tone tone) => tone switch
    {
        Tone.Good => "✅ ",
        Tone.Warning => "⚠️ ",
        _ => "",
    };
}
