using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack.Api;
using ExerciseBot.Slack.BlockKit;

namespace ExerciseBot.Slack.Sending;

/// <summary>Shares a card's file in its channel. Only the last of Slack's three steps shows anything there.</summary>
internal sealed class SlackUploads(SlackApi api, SlackConversations conversations)
{
    /// <summary>Its card has arrived by now, so a refusal says that only the file is missing.</summary>
    public async Task<SendResult> UploadAsync(Post post, FileRef file, byte[] content, CancellationToken cancel)
    {
        var result = await ShareAsync(post, file, content, cancel);
        return result is SendResult.Refused { Scope: RefusalScope.Message } refused
            ? refused with { Reason = $"The card is there, but not its file {file.Name}. {refused.Reason}" }
            : result;
    }

    private async Task<SendResult> ShareAsync(Post post, FileRef file, byte[] content, CancellationToken cancel)
    {
        var (channelId, opened) = await conversations.IdOfAsync(post.To, cancel);
        if (channelId is null)
        {
            return opened.FailedExtra();
        }

        // A shared file has neither metadata nor, beside a comment, blocks: the comment itself says which delivery it is.
        var reference = $"ref. {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(post.DeliveryKey + file.Id)))[..8]}";
        if (post.UnsureSince is not null)
        {
            var search = await conversations.FindAsync(channelId, post, message => message.Text("text")?.Contains(reference) == true, cancel);
            if (search.Found is not null || search.Reply.Outcome == CallOutcome.Later)
            {
                return search.Found is null ? search.Reply.FailedExtra() : new SendResult.Sent(reference);
            }
        }

        var place = (await api.CallAsync("files.getUploadURLExternal", new() { ["filename"] = file.Name, ["length"] = content.Length }, cancel))
            .Needing("upload_url");
        var stored = place.Ok ? await api.UploadAsync(place.Body.Text("upload_url"), content, cancel) : place;
        if (!stored.Ok)
        {
            return stored.BeforeWriting().FailedExtra();
        }

        JsonObject share = new()
        {
            ["files"] = new JsonArray(new JsonObject { ["id"] = place.Body.Text("file_id"), ["title"] = file.Name }),
            ["channel_id"] = channelId,

            // Slack reads this as markup, so the card's title stays out of it.
            ["initial_comment"] = PlainText.Escape((post.Card with { Title = $"Attached file ({reference})" }).Notification()),
        };
        var shared = await conversations.InsideAsync(channelId, "files.completeUploadExternal", share, cancel);
        return shared.Ok ? new SendResult.Sent(reference) : shared.FailedExtra();
    }
}
