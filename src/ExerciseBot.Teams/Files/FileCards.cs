using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Teams.Cards;

namespace ExerciseBot.Teams.Files;

/// <summary>Teams' own two cards for a file: the one that asks before it is sent, and the one that shows it afterwards.</summary>
internal static class FileCards
{
    public const string FileId = "file";
    public const string Caption = "caption";

    public static JsonObject Consent(Post post, FileRef file, int size)
    {
        var title = post.UnsureSince is null ? post.Card.Title : $"Possible repeat: {post.Card.Title}";
        var caption = (post.Card with { Title = title }).Notification();
        return TeamsCards.Message(caption, new()
        {
            ["contentType"] = "application/vnd.microsoft.teams.card.file.consent",
            ["name"] = file.Name,
            ["content"] = new JsonObject
            {
                ["description"] = caption,
                ["sizeInBytes"] = size,

                // The id is the hash of the content, so nobody can ask for a file that they were not offered.
                ["acceptContext"] = new JsonObject { [FileId] = file.Id, [Caption] = post.Card.Notification() },
                ["declineContext"] = new JsonObject(),
            },
        });
    }

    public static JsonObject Info(string caption, JsonNode? upload) => TeamsCards.Message(caption, new()
    {
        ["contentType"] = "application/vnd.microsoft.teams.card.file.info",
        ["name"] = upload.Text("name"),
        ["contentUrl"] = upload.Text("contentUrl"),
        ["content"] = new JsonObject { ["uniqueId"] = upload.Text("uniqueId"), ["fileType"] = upload.Text("fileType") },
    });
}
