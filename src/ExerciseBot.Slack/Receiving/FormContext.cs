using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Slack.BlockKit;

namespace ExerciseBot.Slack.Receiving;

/// <summary>
/// What a modal remembers, in its <c>private_metadata</c>, since a submission does not say where the form was opened.
/// Only the bot can write it, and it outlives a restart.
/// </summary>
internal sealed record FormContext(Claim Claim, Asker Asker, int Page = 0)
{
    public static JsonObject View(Form form, Asker asker, int page = 0)
    {
        JsonObject context = new()
        {
            ["claim"] = form.Claim.Encode(),
            ["workspace"] = asker.Workspace,
            ["channel"] = asker.ChannelId,
            ["channel_name"] = asker.ChannelName,
            ["thread"] = asker.Thread,
            ["page"] = page,
        };
        return SlackForms.View(form, context.ToWire(), page);
    }

    public static FormContext? Of(JsonObject submission)
    {
        var context = WireJson.Parse(submission.Text("view", "private_metadata"));
        if ((Claim.Decode(context.Text("claim")), context.Text("workspace"), context.Text("channel"), submission.Text("user", "id"))
            is not ({ } claim, { } workspace, { } channel, { } user))
        {
            return null;
        }

        Asker asker = new(workspace, channel, user) { ChannelName = context.Text("channel_name"), Thread = context.Text("thread") };
        return new(claim, asker, (int)(context.Number("page") ?? 0));
    }
}
