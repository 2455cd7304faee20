using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;

namespace ExerciseBot.Teams.Cards;

/// <summary>
/// Agents Playground has no dialogs, and a button that asks for one does nothing there. It has just one user, too, so what
/// a dialog would hold can be posted as a message.
/// </summary>
internal static class PlaygroundCards
{
    public static bool AreFor(TeamsSettings settings, string serviceUrl) =>
        settings.Playground && serviceUrl.TrimEnd('/').EndsWith("/_connector", StringComparison.Ordinal);

    /// <summary>Without Teams' own additions, a button that would open a dialog sends a message instead.</summary>
    public static void Simplify(JsonNode? node)
    {
        (node as JsonObject)?.Remove("msteams");
        foreach (var child in (node as JsonObject)?.Select(property => property.Value) ?? node as JsonArray ?? [])
        {
            Simplify(child);
        }
    }

    public static JsonObject Message(Form form, Func<FileRef, Uri?> linkTo) => TeamsCards.Message(
        new Card(form.Title, []) { Banner = form.Banner }.Notification(),
        Elements.Attachment(FormRenderer.Render(form, linkTo, showTitle: true)));
}
