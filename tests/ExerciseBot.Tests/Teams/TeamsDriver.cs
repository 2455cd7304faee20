using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using ExerciseBot.Teams.Inbound;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams.Local;

namespace ExerciseBot.Tests.Teams;

/// <summary>Plays the Teams client. The channel named <c>@Name</c> is that person's chat with the bot.</summary>
internal sealed class TeamsDriver(LocalTeams teams) : IChatDriver
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private readonly ConcurrentQueue<JsonNode> dialogs = [];

    public LocalTeams Teams => teams;
    public Activities Activities { get; } = new(teams);
    public IReadOnlyDictionary<string, string> Settings => teams.Settings;
    public Uri Bot { get; set; } = null!;

    /// <summary>Whether the person keeps asking when the bot is slow, as it may be on a busy machine.</summary>
    public bool PressesOn { get; set; } = true;

    public static async Task<TeamsDriver> StartAsync(TimeProvider? time = null) => new(await LocalTeams.StartAsync(time ?? TimeProvider.System));

    public Room Room(string name) => name.StartsWith('@') ? teams.Tenant.PersonalChat(name[1..]) : teams.Tenant.Room(name);

    public Task<ChatReply> TypeAsync(string person, string channel, string command, params string[] mentions) =>
        SayAsync(person, Activities.Message(person, Room(channel), command, mentions));

    public Task<ChatReply> UploadAsync(string person, string fileName, byte[] content)
    {
        teams.Drive[fileName] = content;
        return SayAsync(person, Activities.Upload(person, fileName, teams.DriveUrl(fileName)));
    }

    public Task<ChatReply> PressAsync(string person, ChatMessage message, string label) => InvokeAsync(person, message.Origin, Press(person, message, label));

    /// <summary>The activity that pressing the button sends.</summary>
    public JsonObject Press(string person, ChatMessage message, string label)
    {
        var action = CardReader.Elements(message.Json, "Action.").FirstOrDefault(action => (string?)action["title"] == label);
        Assert.True(action is not null, $"No button {label} among {string.Join(", ", message.Buttons)} on:\n{message.Text}");
        var (on, inDialog) = message.Origin is Dialog dialog ? (dialog.On, true) : ((Posted)message.Origin, false);
        if (!inDialog && (string?)action["type"] == "Action.Execute")
        {
            return Activities.Invoke("adaptiveCard/action", person, on, new() { ["action"] = action.DeepClone(), ["trigger"] = "manual" });
        }

        Assert.Equal("Action.Submit", (string?)action["type"]);
        Assert.Equal(inDialog ? null : "task/fetch", (string?)action["data"]!["msteams"]?["type"]);
        return Activities.Invoke(inDialog ? "task/submit" : "task/fetch", person, on, new() { ["data"] = action["data"]!.DeepClone() });
    }

    public Task<ChatReply> SubmitAsync(ChatForm form, params (string Label, string[] Values)[] answers)
    {
        Assert.Empty(answers.Select(answer => answer.Label).Except(form.Fields.Select(field => field.Label)));
        var data = form.Json["actions"]![0]!["data"]!.DeepClone();
        foreach (var (input, label, options) in CardReader.Inputs(form.Json))
        {
            var values = answers.FirstOrDefault(answer => answer.Label == label).Values?.Select(value =>
                input["choices.data"] is not null ? teams.Tenant.Member(value).EntraId
                : input["choices"] is { } choices ? (string)choices[options.Index().First(option => option.Item == value).Index]!["value"]!
                : value);
            var text = values is null ? (string?)input["value"] ?? "" : string.Join(',', values);
            Assert.False(text == "" && (bool?)input["isRequired"] == true, $"Teams would not send the form without {label}.");
            data[(string)input["id"]!] = text;
        }

        var dialog = (Dialog)form.Origin;
        return InvokeAsync(dialog.Person, dialog, Activities.Invoke("task/submit", dialog.Person, dialog.On, new() { ["data"] = data }));
    }

    public IReadOnlyList<ChatMessage> Messages(string channel) => [.. teams.Tenant.Posts.Where(post => post.Room.Name == channel).Select(Read)];

    public IReadOnlyList<ChatMessage> DirectMessages(string person) => Messages($"@{person}");

    public async Task CheckWithVendorAsync()
    {
        Assert.Empty(teams.Connector.Violations);
        Assert.Empty(await TeamsVendor.FaultsInCardsAsync(teams.Connector.Captured.Select(CardReader.CardOf).OfType<JsonNode>().Concat(dialogs)));
    }

    /// <summary>Sends the activity with a good token, and returns the body of an answer that must be 200.</summary>
    public async Task<JsonNode?> SendAsync(JsonNode activity, int attempts = 10)
    {
        using var response = await SendAsync(activity.ToJsonString(), LocalIdentity.Sign((string)activity["serviceUrl"]!));

        // A service that has just started on a busy machine may not verify its first request in time.
        if (response.StatusCode == HttpStatusCode.ServiceUnavailable && attempts > 1)
        {
            return await SendAsync(activity, attempts - 1);
        }

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        return await response.Content.ReadAsStringAsync() is { Length: > 0 } body ? JsonNode.Parse(body) : null;
    }

    public async Task<HttpResponseMessage> SendAsync(string body, string? token, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(Bot, "/api/messages"));
        request.Content = new StringContent(body, Encoding.UTF8, "application/json");
        request.Headers.Authorization = token is null ? null : new("Bearer", token);
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        return await http.SendAsync(request);
    }

    public async Task<ChatReply> InvokeAsync(string person, object origin, JsonObject invoke)
    {
        var answer = await SendAsync(invoke);
        while (PressesOn && answer?["statusCode"] is not null && (string?)answer["value"] == InvokeAnswers.Slow)
        {
            answer = await SendAsync(invoke);
        }

        if (answer?["task"] is not { } task || (string?)task["type"] == "message")
        {
            return new((string?)(answer?["task"] ?? answer)?["value"] ?? "");
        }

        var card = task["value"]!["card"]!["content"]!;
        var dialog = new Dialog(person, (origin as Dialog)?.On ?? (Posted)origin);
        var (title, text) = ((string)task["value"]!["title"]!, CardReader.Text(card));
        dialogs.Enqueue(card);
        if (card["actions"] is not null)
        {
            return new("", Form: new(title, text, [.. CardReader.Inputs(card).Select(input => new ChatField(input.Label, input.Options))], card, dialog));
        }

        ChatMessage shown = new(text, "", Labels(card), card, dialog);
        return PressesOn && title == "One moment" && shown.Buttons is ["Continue"] ? await PressAsync(person, shown, "Continue") : new(text, shown);
    }

    public ValueTask DisposeAsync()
    {
        http.Dispose();
        return teams.DisposeAsync();
    }

    private static string[] Labels(JsonNode? card) => [.. CardReader.Elements(card, "Action.").Select(action => (string)action["title"]!)];

    private static ChatMessage Read(Posted post)
    {
        var activity = post.Activity;
        var card = CardReader.CardOf(activity);
        var text = card is null ? (string?)activity["text"] ?? (string)activity["attachments"]![0]!["name"]! : CardReader.Text(card);
        return new(text, (string?)activity["summary"] ?? "", Labels(card), activity, post);
    }

    private async Task<ChatReply> SayAsync(string person, JsonObject message)
    {
        var waited = Stopwatch.StartNew();
        await SendAsync(message);

        // The bot replies before it answers the request, unless it ran out of time.
        var patience = waited.Elapsed > MessagesEndpoint.Deadline * 0.9 ? TimeSpan.FromSeconds(90) : TimeSpan.Zero;
        List<ChatMessage> replies;
        while ((replies = [.. teams.Tenant.Posts.Where(IsReply).Select(Read)]) is [] && waited.Elapsed < patience)
        {
            await Task.Delay(25);
        }

        return replies switch
        {
            [] => new(""),
            [{ Buttons: ["Open" or "Open the form"] } opener] => await PressAsync(person, opener, opener.Buttons[0]),
            [var line] when line.Text.StartsWith(line.Notification.TrimEnd('…'), StringComparison.Ordinal) && !line.Text.Contains('\n') => new(line.Text),
            _ => new(string.Join('\n', replies.Select(reply => reply.Text)), replies[^1]),
        };

        bool IsReply(Posted post) => (string?)post.Activity["replyToId"] == (string?)message["id"];
    }

    private sealed record Dialog(string Person, Posted On);
}
