using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack.BlockKit;

namespace ExerciseBot.Slack.Receiving;

internal sealed class ButtonPresses(SlackInbox inbox, SlackDirectory directory, SlackAnswers answers, TimeProvider time)
{
    /// <summary>A trigger lasts three seconds. After this long it is spent on a modal that waits for the form.</summary>
    private static readonly TimeSpan FormPatience = TimeSpan.FromSeconds(1.2);

    public async Task HandleAsync(JsonObject press)
    {
        var action = press.Items("actions").FirstOrDefault();
        var channel = press.Text("channel", "id") ?? press.Text("container", "channel_id");

        // A link's button has no claim, and is no business of ours.
        if ((Claim.Decode(action.Text("value")), press.Text("team", "id") ?? press.Text("user", "team_id"), channel, press.Text("user", "id"))
            is not ({ } claim, { } workspace, { } channelId, { } userId))
        {
            return;
        }

        Asker asker = new(workspace, channelId, userId)
        {
            ChannelName = press.Text("channel", "name"),
            Thread = press.Flag("container", "is_ephemeral") ? press.Text("container", "thread_ts") : null,
            ResponseUrl = press.Text("response_url"),
            Trigger = press.Text("trigger_id"),
        };
        var opens = action.Text("action_id")?.StartsWith(CardBlocks.Opens, StringComparison.Ordinal) == true;
        using CancellationTokenSource answered = new();
        var slow = Task.Delay(opens ? FormPatience : Timeout.InfiniteTimeSpan, time, answered.Token);
        var answer = Task.Run(() => AskAsync(press, asker, claim));
        var first = await Task.WhenAny(answer, slow);
        await answered.CancelAsync();
        if (first == slow && await answers.OpenAsync(asker, SlackForms.Notice("One moment…")) is { } waiting)
        {
            await answers.FillAsync(waiting, asker, await answer);
        }
        else
        {
            await answers.GiveAsync(asker, await answer);
        }
    }

    private async Task<Answer> AskAsync(JsonObject press, Asker asker, Claim claim)
    {
        var who = directory.PersonAsync(asker.Workspace, asker.UserId, press.Text("user", "name") ?? press.Text("user", "username"));
        var place = await directory.PlaceAsync(asker.Workspace, asker.ChannelId, asker.ChannelName);
        return await inbox.HandleAsync(new Pressed(SlackInbox.RequestIdOf(press), await who, place.Channel, claim));
    }
}
