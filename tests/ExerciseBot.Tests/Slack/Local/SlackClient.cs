using System.Globalization;
using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using ExerciseBot.Slack;
using ExerciseBot.Slack.Install;

namespace ExerciseBot.Tests.Slack.Local;

/// <summary>A request as Slack sends it. The route is <c>events</c>, <c>commands</c> or <c>interactions</c>.</summary>
internal sealed record Request(string Route, JsonObject Payload);

internal sealed record Response(HttpStatusCode Status, JsonNode? Body);

/// <summary>Makes the requests that people's doings in Slack cause, and delivers them to the bot, signed or by socket.</summary>
internal sealed class SlackClient(LocalSlack slack) : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });

    /// <summary>Null for Socket Mode.</summary>
    public Uri? Bot { get; set; }

    private Workspace Space => slack.Workspace;

    public static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public static string Sign(string secret, long timestamp, string body) =>
        "v0=" + Convert.ToHexStringLower(HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes($"v0:{timestamp}:{body}")));

    public static string BodyOf(Request request) => request.Route switch
    {
        "events" => request.Payload.ToWire(),
        "commands" => string.Join('&', request.Payload.Select(field => $"{field.Key}={WebUtility.UrlEncode(field.Value.Text())}")),
        _ => "payload=" + WebUtility.UrlEncode(request.Payload.ToWire()),
    };

    public static JsonObject Envelope(Request request) => new()
    {
        ["envelope_id"] = Guid.NewGuid().ToString(),
        ["type"] = request.Route switch { "events" => "events_api", "commands" => "slash_commands", _ => "interactive" },
        ["accepts_response_payload"] = request.Route != "events",
        ["payload"] = request.Payload.DeepClone(),
    };

    /// <summary>The text is as Slack sends it: escaped, with mentions in brackets.</summary>
    public Request Command(string person, string channel, string text)
    {
        var (user, where, trigger, responseUrl) = Act(person, channel, ts: null);
        return new("commands", new()
        {
            ["team_id"] = Workspace.Team,
            ["channel_id"] = where.Id,
            ["channel_name"] = where.Id[0] == 'D' ? "directmessage" : where.IsPrivate ? "privategroup" : where.Name,
            ["user_id"] = user,
            ["user_name"] = HandleOf(person),
            ["command"] = "/exercise",
            ["text"] = text,
            ["response_url"] = responseUrl,
            ["trigger_id"] = trigger,
        });
    }

    public Request Press(string person, string channel, JsonNode message, JsonNode button)
    {
        var (user, where, trigger, responseUrl) = Act(person, channel, message.Text("ts") ?? "ephemeral");
        var payload = Interaction("block_actions", user, person, trigger);
        payload["container"] = new JsonObject { ["type"] = "message", ["channel_id"] = where.Id, ["is_ephemeral"] = message["ts"] is null };
        payload["channel"] = new JsonObject { ["id"] = where.Id, ["name"] = where.IsPrivate ? "privategroup" : where.Name };
        payload["response_url"] = responseUrl;
        payload["actions"] = new JsonArray(button.DeepClone());
        return new("interactions", payload);
    }

    public Request Submit(string person, string channel, string viewId, JsonNode view, JsonObject values)
    {
        var (user, _, trigger, _) = Act(person, channel, ts: null);
        var payload = Interaction("view_submission", user, person, trigger);
        var submitted = payload["view"] = view.DeepClone();
        (submitted["id"], submitted["state"]) = (viewId, new JsonObject { ["values"] = values });
        return new("interactions", payload);
    }

    /// <summary>A mention of the bot, or any message in its direct chat.</summary>
    public Request Message(string person, string channel, string text, params (string Name, byte[] Content)[] files)
    {
        var (user, where, _, _) = Act(person, channel, ts: null);
        var direct = where.Id[0] == 'D';
        lock (Space)
        {
            JsonObject message =
                new() { ["type"] = direct ? "message" : "app_mention", ["user"] = user, ["text"] = text, ["ts"] = Space.NewTs() };
            (message["channel"], message["channel_type"]) = (where.Id, direct ? "im" : null);
            if (files.Length > 0)
            {
                var stored =
                    files.Select(file => new StoredFile(Space.NewId("F"), file.Name, file.Content.Length) { Content = file.Content }).ToList();
                stored.ForEach(file => Space.Files[file.Id] = file);
                (message["subtype"], message["files"]) = ("file_share", new JsonArray([.. stored.Select(file => WebApi.Described(slack, file))]));
            }

            where.Messages.Add(message.DeepClone().AsObject());
            return Event(message);
        }
    }

    /// <summary>Slack sends only the events that the manifest asks for.</summary>
    public Request Event(JsonObject happened)
    {
        var subscribed =
            JsonNode.Parse(SlackManifest.Write(null)).Items("settings", "event_subscriptions", "bot_events").Select(name => name.Text());
        Assert.Contains(happened.Text("type") == "message" ? $"message.{happened.Text("channel_type")}" : happened.Text("type"), subscribed);
        happened["event_ts"] = happened.Text("ts") ?? Space.NewId("");
        return new("events", new()
        {
            ["type"] = "event_callback",
            ["team_id"] = Workspace.Team,
            ["event_id"] = Space.NewId("Ev"),
            ["event"] = happened,
            ["authorizations"] =
                new JsonArray(new JsonObject { ["team_id"] = Workspace.Team, ["user_id"] = Workspace.BotUser, ["is_bot"] = true }),
        });
    }

    public async Task<Response> SendAsync(Request request)
    {
        if (Bot is null)
        {
            return new(HttpStatusCode.OK, (await slack.Sockets.DeliverAsync(Envelope(request)))["payload"]);
        }

        var (body, now) = (BodyOf(request), slack.Time.GetUtcNow().ToUnixTimeSeconds());
        return await PostAsync(request.Route, body, now, Sign(LocalSlack.SigningSecret, now, body));
    }

    public async Task<Response> PostAsync(string route, string body, long timestamp, string? signature)
    {
        using HttpRequestMessage request = new(HttpMethod.Post, new Uri(Bot!, $"/slack/{route}"))
        {
            Content =
                new StringContent(body, new MediaTypeHeaderValue(route == "events" ? "application/json" : "application/x-www-form-urlencoded")),
        };
        request.Headers.ExpectContinue = body.Length > 500_000;
        if (signature is not null)
        {
            request.Headers.Add("X-Slack-Request-Timestamp", timestamp.ToString(CultureInfo.InvariantCulture));
            request.Headers.Add("X-Slack-Signature", signature);
        }

        using var response = await http.SendAsync(request);
        return new(response.StatusCode, WireJson.Parse(await response.Content.ReadAsStringAsync()));
    }

    public void Dispose() => http.Dispose();

    private static string HandleOf(string person) => person.ToLowerInvariant().Replace(' ', '.');

    private static JsonObject Interaction(string type, string user, string person, string trigger) => new()
    {
        ["type"] = type,
        ["team"] = new JsonObject { ["id"] = Workspace.Team },
        ["user"] = new JsonObject { ["id"] = user, ["name"] = HandleOf(person), ["team_id"] = Workspace.Team },
        ["trigger_id"] = trigger,
    };

    private (string User, Conversation Where, string Trigger, string ResponseUrl) Act(string person, string channel, string? ts)
    {
        lock (Space)
        {
            var (user, where, id, now) = (Space.User(person), Space.Channel(channel), Space.NewId("secret"), slack.Time.GetUtcNow());
            where.Members.Add(user);
            Space.Triggers[id] = (user, where.Id, now.AddSeconds(3), false);
            Space.ResponseUrls[id] = (user, where.Id, ts, now.AddMinutes(30), 0);
            return (user, where, id, $"{slack.Address}respond/{id}");
        }
    }
}
