using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;

namespace ExerciseBot.Slack.BlockKit;

/// <summary>Forms as Slack modals.</summary>
internal static class SlackForms
{
    /// <summary>
    /// Slack keeps what was typed under a <c>block_id</c> when a view is replaced, so each
    /// <paramref name="page"/> that one modal shows has ids of its own.
    /// </summary>
    public static JsonObject View(Form form, string? privateMetadata = null, int page = 0)
    {
        var blocks = Blocks(form, form.Intro, page);
        if (blocks.Count > BlockLimits.BlocksInView)
        {
            var joinable = form.Intro.Select(block => block is Paragraph { Tone: Tone.Quiet } quiet ? new Paragraph(quiet.Text) : block);
            blocks = RichText.Joined(Blocks(form, [.. joinable], page).Where(block => block.Text("type") != "divider"));
        }

        var view = Modal(form.Title, "Cancel", blocks);
        view["submit"] = PlainText.Of(form.SubmitLabel, BlockLimits.ViewTitle);
        view["callback_id"] = "form";
        view["private_metadata"] = privateMetadata ?? form.Claim.Encode();
        return view;
    }

    /// <summary>A modal that only says something.</summary>
    public static JsonObject Notice(string text, bool refused = false, string close = "Close") =>
        Modal("ExerciseBot", close, CardBlocks.Of(SlackCards.Line(text, refused).Blocks));

    public static string BlockId(Field field, int page) => page == 0 ? field.Id : $"{field.Id}.{page}";

    private static JsonObject Modal(string title, string close, IEnumerable<JsonObject> blocks) => new()
    {
        ["type"] = "modal",
        ["title"] = PlainText.Of(title, BlockLimits.ViewTitle),
        ["close"] = PlainText.Of(close, BlockLimits.ViewTitle),
        ["blocks"] = new JsonArray([.. blocks]),
    };

    private static List<JsonObject> Blocks(Form form, IReadOnlyList<Block> intro, int page) =>
    [
        .. CardBlocks.Banner(form.Banner),
        .. PlainText.Holds(form.Title, BlockLimits.ViewTitle) ? [] : CardBlocks.Title(form.Title, Tone.Plain),
        .. CardBlocks.Of(intro),
        .. form.Fields.SelectMany(field => FieldBlocks.Of(field, BlockId(field, page))),
        .. CardBlocks.Banner(form.Banner),
    ];
}
