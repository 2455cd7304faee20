using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ExerciseBot.Core.Cards;

namespace ExerciseBot.Slack.BlockKit;

/// <summary>Cards as Slack messages.</summary>
internal static class SlackCards
{
    /// <summary>Room for the delivery key, and for a mark as a possible repeat.</summary>
    private const int SpareLength = 500;

    /// <summary>The arguments of <c>chat.postMessage</c>, but for the channel. The key lets a lost reply's message be found.</summary>
    public static JsonObject Message(Card card, string? deliveryKey = null)
    {
        var blocks = Blocks(card);
        JsonObject message = new()
        {
            ["text"] = PlainText.Escaped(NotificationOf(card), BlockLimits.Notification),
            ["blocks"] = blocks,
            ["mrkdwn"] = false,
            ["parse"] = "none",
            ["unfurl_links"] = false,
            ["unfurl_media"] = false,
        };
        if (deliveryKey is not null)
        {
            // In both places, since Slack may drop metadata of a type that the app has not registered.
            blocks[0]!["block_id"] = deliveryKey;
            message["metadata"] = new JsonObject
            {
                ["event_type"] = "exercisebot_delivery",
                ["event_payload"] = new JsonObject { ["key"] = deliveryKey },
            };
        }

        return message;
    }

    public static bool Fits(Card card)
    {
        var blocks = Blocks(card);
        return blocks.Count < BlockLimits.BlocksInMessage && BytesOf(blocks) <= BlockLimits.BlocksLength - SpareLength;
    }

    /// <summary>A line of answer, as a card with no title.</summary>
    public static Card Line(string text, bool refused = false) => new("", [new Paragraph(text, refused ? Tone.Warning : Tone.Plain)]);

    // Without JSON's escapes, which would make one emoji weigh as much as twelve letters.
    private static int BytesOf(JsonArray blocks) => Encoding.UTF8.GetByteCount(Regex.Unescape(blocks.ToWire()));

    private static string NotificationOf(Card card) =>
        card is { Title: "", Banner: null, Blocks: [Paragraph line, ..] } ? line.Text : card.Notification();

    private static JsonArray Blocks(Card card)
    {
        JsonArray blocks =
        [
            .. CardBlocks.Banner(card.Banner),
            .. CardBlocks.Alarm(card.Tone),
            .. CardBlocks.Title(card.Title, card.Tone),
            .. CardBlocks.Of(card.Blocks),
            .. CardBlocks.Alarm(card.Tone),
            .. CardBlocks.Banner(card.Banner),
        ];
        return blocks.Count > 0 ? blocks : [RichText.Section(RichText.Run("–"))];
    }
}
