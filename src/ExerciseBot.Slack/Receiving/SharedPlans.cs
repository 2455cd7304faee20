using System.Text.Json.Nodes;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Commands;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack.Api;

namespace ExerciseBot.Slack.Receiving;

/// <summary>Fetches a plan that came attached to a message.</summary>
internal sealed class SharedPlans(SlackApi api, SlackInbox inbox)
{
    /// <summary>A command with a photo or a bulletin beside it is still that command: it may be <c>real</c>.</summary>
    public static bool IsMeant(List<JsonNode> files, string text) =>
        files.Count > 0 && (text.Length == 0 || Verbs.TypedIn(text) switch
        {
            { } command => command.Name == "load",
            null => files.Exists(file => file.Text("mimetype")?.Split('/') is not (["image" or "video" or "audio", _] or [_, "pdf"])),
        });

    public async Task<Answer> LoadAsync(List<JsonNode> files, Typed message)
    {
        if (files is not [var file])
        {
            return Refuse("Please send one plan file at a time.");
        }

        // In a channel shared with another organisation, the event holds only the file's id.
        if (file.Text("file_access") == "check_file_info")
        {
            file = (await api.CallAsync("files.info", new() { ["file"] = file.Text("id") }, CancellationToken.None)).Body.At("file") ?? file;
        }

        var name = file.Text("name") ?? "The file";
        if (file.Flag("is_external"))
        {
            return Refuse($"{name} is a link to a file kept outside Slack. Download it, and send the file itself.");
        }

        if (file.Number("size") > Uploaded.MaxBytes)
        {
            return Refuse($"{name} is larger than the {Uploaded.MaxBytes / 1024 / 1024} MB that a plan may be. Send it without its pictures.");
        }

        var address = file.Text("url_private_download") ?? file.Text("url_private");
        return await api.DownloadAsync(address, file.Text("mimetype") == "text/html", Uploaded.MaxBytes, CancellationToken.None) is { } content
            ? await inbox.HandleAsync(new Uploaded(message.RequestId, message.From, message.Where, name, content))
            : Refuse(
                $"{name} could not be fetched from Slack. Send it again. If that fails too, the bot's operator should run exercisebot doctor.");
    }

    private static Answer.Line Refuse(string why) => new(why, Refused: true);
}
