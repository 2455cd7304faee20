using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Teams.Cards;

namespace ExerciseBot.Teams.Inbound;

/// <summary>The bodies with which an invoke is answered. Only the person who pressed sees them.</summary>
internal static class InvokeAnswers
{
    public const string Failed = "Something went wrong on the bot's side. Please try again.";
    public const string Slow = "The bot has your request, but is taking longer than usual.";

    public static JsonObject Line(string text) =>
        new() { ["statusCode"] = 200, ["type"] = "application/vnd.microsoft.activity.message", ["value"] = text };

    public static JsonObject LastLine(string text) => new() { ["task"] = new JsonObject { ["type"] = "message", ["value"] = text } };

    public static JsonObject Dialog(string title, JsonObject card, bool tall) => new()
    {
        ["task"] = new JsonObject
        {
            ["type"] = "continue",
            ["value"] = new JsonObject
            {
                ["title"] = title.Shortened(TeamsCards.LongestDialogTitle),
                ["width"] = "medium",
                ["height"] = tall ? "large" : "medium",
                ["card"] = Elements.Attachment(card),
            },
        },
    };

    /// <summary>For work that failed or is still going on. A dialog's button carries all that was typed, so that none of it is lost.</summary>
    public static JsonObject? Unfinished(Activity activity, bool failed)
    {
        if (activity is not { Type: "invoke", Name: "task/fetch" or "task/submit", Value: JsonObject value } || value["data"] is not JsonObject sent)
        {
            return activity is { Type: "invoke", Name: "adaptiveCard/action" } ? Line(failed ? Failed : Slow) : null;
        }

        var data = sent.DeepClone().AsObject().With(ActionData.Again, RequestIds.OriginalId(activity));
        data.Remove("msteams");
        var button = Elements.Submit(failed ? "Try again" : "Continue", data);
        return Dialog("One moment", Elements.Card([Literal.Text(failed ? Failed : Slow), Elements.Actions(button)]), tall: false);
    }
}
