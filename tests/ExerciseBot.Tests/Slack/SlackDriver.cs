using System.Diagnostics;
using System.Net;
using System.Text.Json.Nodes;
using ExerciseBot.Slack;
using ExerciseBot.Tests.Slack.Local;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Slack;

/// <summary>People at the local Slack, who see what its clients would show them.</summary>
internal sealed class SlackDriver(LocalSlack slack) : IChatDriver
{
    private const string Waiting = "One moment…";

    public LocalSlack Slack => slack;
    public SlackClient Client { get; } = new(slack);
    public Workspace Space => slack.Workspace;

    public IReadOnlyDictionary<string, string> Settings => new Dictionary<string, string>
    {
        ["Slack:ApiUrl"] = $"{slack.Address}api/",
        ["Slack:BotToken"] = LocalSlack.BotToken,
        ["Slack:SigningSecret"] = LocalSlack.SigningSecret,
        ["Slack:RateLimits:Enabled"] = slack.EnforcesRates.ToString(),
    };

    public Uri Bot { get => Client.Bot!; set => Client.Bot = value; }

    public static async Task<SlackDriver> StartAsync(TimeProvider? time = null) => new(await LocalSlack.StartAsync(time));

    public Task<ChatReply> TypeAsync(string person, string channel, string command, params string[] mentions) =>
        ActAsync(person, channel, Client.Command(person, channel, AsSent(command, mentions)));

    public Task<ChatReply> MentionAsync(string person, string channel, string command, params (string, byte[])[] files) =>
        ActAsync(person, channel, Client.Message(person, channel, $"<@{Workspace.BotUser}> {AsSent(command, [])}", files));

    public Task<ChatReply> UploadAsync(string person, string fileName, byte[] content) =>
        ActAsync(person, "@" + person, Client.Message(person, "@" + person, "", (fileName, content)));

    public Task<ChatReply> PressAsync(string person, ChatMessage message, string label) =>
        ActAsync(person, (string)message.Origin, Press(person, message, label));

    public Request Press(string person, ChatMessage message, string label) => Client.Press(
        person,
        (string)message.Origin,
        message.Json,
        Screen.ButtonsOf(message.Json).FirstOrDefault(button => Screen.Label(button) == label)
            ?? throw new InvalidOperationException($"No button {label} among {string.Join(", ", message.Buttons)} on:\n{message.Text}"));

    public Task<ChatReply> SubmitAsync(ChatForm form, params (string Label, string[] Values)[] answers)
    {
        var (person, channel, id) = ((string, string, string))form.Origin;
        Assert.Empty(answers.Select(answer => answer.Label).Except(form.Fields.Select(field => field.Label)));
        JsonObject values = [];
        foreach (var input in Screen.InputsOf(form.Json))
        {
            var element = input["element"]!;
            var state = StateOf(element, answers.FirstOrDefault(answer => answer.Label == Screen.Label(input, "label")).Values);
            var isEmpty = state.All(part => part.Key == "type" || part.Value is null or JsonArray { Count: 0 });
            if (isEmpty && !input.Flag("optional"))
            {
                // Slack's own clients hold the form back, and the bot never hears of it.
                return Task.FromResult(new ChatReply("", Form: form with { Text = $"{form.Text}\nPlease complete this required field." }));
            }

            values[input.Text("block_id")!] = new JsonObject { [element.Text("action_id")!] = state };
        }

        return ActAsync(person, channel, Client.Submit(person, channel, id, form.Json, values));
    }

    public IReadOnlyList<ChatMessage> Messages(string channel) => [.. Space.MessagesIn(channel).Select(message => Shown(message, channel))];

    public IReadOnlyList<ChatMessage> DirectMessages(string person) => Messages("@" + person);

    public async Task CheckWithVendorAsync()
    {
        Assert.Empty(slack.Violations);
        await SlackVendor.CheckTypesAsync(slack.Captured);
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await slack.DisposeAsync();
    }

    /// <summary>Sends a request, and gives what the person then sees.</summary>
    public async Task<ChatReply> ActAsync(string person, string channel, Request request)
    {
        var before = Look(person);
        var waited = Stopwatch.StartNew();
        var response = await Client.SendAsync(request);
        Assert.Equal(HttpStatusCode.OK, response.Status);
        var errors = Apply(person, channel, request, response.Body);

        // An empty answer at the deadline means that the real one, if there is any, is still to come.
        var patience = TimeSpan.FromSeconds(waited.Elapsed.TotalSeconds > 1.9 ? 20 : 0);
        var reply = errors ?? Seen(person, channel, before);
        while ((reply is null && waited.Elapsed < patience) || (reply?.Text == Waiting && waited.Elapsed.TotalSeconds < 90))
        {
            await Task.Delay(25);
            reply = Seen(person, channel, before);
        }

        return reply?.Card is { Buttons: ["Open the form"] } offer ? await PressAsync(person, offer, "Open the form") : reply ?? new("");
    }

    private static ChatMessage Shown(JsonNode message, string channel) => new(
        string.Join('\n', message.Items("files").Select(file => file.Text("name")).Prepend(Screen.TextOf(message))),
        Screen.Unescaped(message.Text("text")),
        [.. Screen.ButtonsOf(message).Select(button => Screen.Label(button))],
        message,
        channel);

    private static ChatForm Shown(JsonNode view, string person, string channel, string id) => new(
        Screen.Label(view, "title").EndsWith('…') && view.Items("blocks").FirstOrDefault(block => block.Text("type") == "header") is { } header
            ? Screen.Label(header)
            : Screen.Label(view, "title"),
        Screen.TextOf(view),
        [.. Screen.InputsOf(view).Select(input => new ChatField(
            Screen.Label(input, "label"), [.. BlockKitRules.OptionsOf(input["element"]).Select(option => Screen.Label(option))]))],
        view,
        (person, channel, id));

    private string AsSent(string command, string[] mentions) =>
        mentions.Aggregate(SlackClient.Escape(command), (text, name) => text.Replace("@" + name, $"<@{Space.User(name)}|handle>"));

    private JsonObject StateOf(JsonNode element, string[]? answer)
    {
        var chosen = answer?.Select(label => BlockKitRules.OptionsOf(element).FirstOrDefault(option => Screen.Label(option) == label)?.DeepClone()
            ?? throw new InvalidOperationException($"No option {label} in {element}"));
        var (name, value) = element.Text("type") switch
        {
            "plain_text_input" => ("value", answer is null ? element.Text("initial_value") : answer is [{ Length: > 0 } text] ? text : null),
            "multi_users_select" => ("selected_users", answer is null
                ? element["initial_users"]?.DeepClone()
                : new JsonArray([.. answer.Select(person => (JsonNode)Space.User(person))])),
            "radio_buttons" or "static_select" =>
                ("selected_option", chosen is null ? element["initial_option"]?.DeepClone() : chosen.SingleOrDefault()),
            _ => ("selected_options", chosen is null ? element["initial_options"]?.DeepClone() : (JsonNode)new JsonArray([.. chosen])),
        };
        return new() { ["type"] = element.Text("type"), [name] = value };
    }

    /// <summary>Does with the bot's answer what Slack would. A form sent back with errors is given at once.</summary>
    private ChatReply? Apply(string person, string channel, Request request, JsonNode? answer)
    {
        lock (Space)
        {
            var (user, where, viewId) = (Space.User(person), Space.Channel(channel).Id, request.Payload.Text("view", "id"));
            if (answer.Text("response_action") == "errors")
            {
                var (view, errors) = (Space.Modals[viewId!].Json, answer!["errors"]!.AsObject());
                Assert.Empty(errors.Select(error => error.Key).Except(Screen.InputsOf(view).Select(input => input.Text("block_id"))));
                var form = Shown(view, person, channel, viewId!);
                return new("", Form: form with { Text = string.Join('\n', errors.Select(error => error.Value.Text()).Prepend(form.Text)) });
            }

            if (answer.At("view") is JsonObject next && slack.Inspect(next))
            {
                // On a busy machine, the late answer can be here before the view that waits for it.
                var isStale = Screen.TextOf(next) == Waiting
                    && Space.Modals[viewId!].Json.Text("private_metadata") != request.Payload.Text("view", "private_metadata");
                Space.Modals[answer.Text("response_action") == "push" ? Space.NewId("V") : viewId!] = isStale
                    ? Space.Modals[viewId!]
                    : new(user, where, next);
            }
            else if (request.Route == "commands" && answer is JsonObject message && slack.Inspect(message))
            {
                Assert.Equal("ephemeral", message.Text("response_type"));
                Space.Ephemerals.Add(new(user, where, message));
            }

            return null;
        }
    }

    private Sight Look(string person)
    {
        lock (Space)
        {
            var user = Space.User(person);
            return new(
                [.. Space.Ephemerals.Where(message => message.User == user)],
                [.. Space.Modals.Where(modal => modal.Value.User == user)],

                // What the outbox posts has a delivery key or a file; an answer has neither.
                [.. Space.MessagesIn("@" + person)
                    .Where(message => message["files"] is null && message.Items("blocks").First()["block_id"] is null)]);
        }
    }

    private ChatReply? Seen(string person, string channel, Sight before)
    {
        var now = Look(person);
        List<ChatMessage> cards =
        [
            .. now.Ephemerals.Skip(before.Ephemerals.Count).Select(message => Shown(message.Json, channel)),
            .. now.Direct.Skip(before.Direct.Count).Select(message => Shown(message, "@" + person)),
        ];
        var (id, modal) = now.Modals.Except(before.Modals).LastOrDefault();
        return modal?.Json["submit"] is not null ? new("", Form: Shown(modal.Json, person, channel, id))
            : cards.Count > 0
                ? new(string.Join('\n', cards.Select(card => card.Text)), cards.FindLast(card => card.Buttons.Count > 0) ?? cards[0])
            : modal is not null ? new(Screen.TextOf(modal.Json))
            : null;
    }

    private sealed record Sight(List<Private> Ephemerals, List<KeyValuePair<string, Private>> Modals, List<JsonObject> Direct);
}
