using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;

namespace ExerciseBot.Teams.Cards;

/// <summary>Cards and forms as Teams takes them. Pure, so that <c>simulate</c> writes just what the service would send.</summary>
internal static class TeamsCards
{
    public const int LongestDialogTitle = 40;

    // Teams takes 80 KB, counted as UTF-16. The rest is for the envelope that names the channel.
    private const int MostCharacters = 39_000;

    private static readonly Uri LongLink = new($"https://example.org/{new string('x', 400)}");

    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The activity that posts the card. It has no <c>text</c>, or Teams would make two messages of it and name neither.</summary>
    public static JsonObject Message(Card card, Func<FileRef, Uri?>? linkTo = null, bool possibleRepeat = false) => Message(
        (possibleRepeat ? card with { Title = $"Possible repeat: {card.Title}" } : card).Notification(),
        Elements.Attachment(new CardRenderer(linkTo ?? NoLink).Render(card, possibleRepeat)));

    /// <summary>One line, in a card because a message's own text is read as markup.</summary>
    public static JsonObject Line(string text) => Message(text.Shortened(200), Elements.Attachment(Elements.Card([Literal.Text(text)])));

    public static JsonObject Message(string summary, JsonObject attachment) =>
        new() { ["type"] = "message", ["summary"] = summary, ["attachments"] = new JsonArray(attachment) };

    /// <summary>The Adaptive Card of a dialog that holds this form. The dialog's frame shows the title, where it fits.</summary>
    public static JsonObject Dialog(Form form, Func<FileRef, Uri?>? linkTo = null) =>
        FormRenderer.Render(form, linkTo ?? NoLink, showTitle: form.Title.Length > LongestDialogTitle);

    /// <summary>The Adaptive Card of a dialog that shows this card.</summary>
    public static JsonObject Dialog(Card card, Func<FileRef, Uri?>? linkTo = null) => new CardRenderer(linkTo ?? NoLink, inDialog: true).Render(card);

    public static bool Fits(Card card) =>
        Message(card, file => new Uri(LongLink, $"{LongLink.AbsolutePath}/{Uri.EscapeDataString(file.Name)}"), possibleRepeat: true)
            .ToJsonString(Json).Length <= MostCharacters;

    private static Uri? NoLink(FileRef file) => null;
}
