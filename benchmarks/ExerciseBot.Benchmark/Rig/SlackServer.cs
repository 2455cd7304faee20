using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using ExerciseBot.Engine.Chat;
using Microsoft.AspNetCore.Http;

namespace ExerciseBot.Benchmark.Rig;

/// <summary>Slack over HTTP, with signed requests.</summary>
internal sealed class SlackServer(bool hasLimits = false) : ChatServer(hasLimits)
{
    /// <summary>Slack says only "several hundred".</summary>
    public const int PostsPerMinute = 300;

    private readonly string secret = Guid.NewGuid().ToString("N");
    private readonly ConcurrentDictionary<string, string> responses = [];

    public override string Name => "Slack";

    public override string[] Settings =>
    [
        $"--Slack:ApiUrl={Address}/api/", "--Slack:BotToken=xoxb-benchmark", $"--Slack:SigningSecret={secret}",
        $"--Slack:RateLimits:Enabled={HasLimits}",
    ];

    public override async Task TypeAsync(string person, string channel, string command)
    {
        var id = NewId();
        var answer = await SendAsync("commands", $"team_id=T1&channel_id={channel}&user_id={person}&user_name={person}&command=%2Fexercise"
            + $"&text={WebUtility.UrlEncode(command)}&trigger_id={id}&response_url={WebUtility.UrlEncode($"{Address}/respond/{id}")}");
        _ = answer.Length > 0 ? answer : await ResponseAsync(id);
    }

    protected override async Task<string> PressAsync(string person, Message card, string claim)
    {
        var id = NewId();

        // Slack sends the whole message back with each press.
        await SendAsync("interactions", "payload=" + WebUtility.UrlEncode($$"""
            {"type":"block_actions","team":{"id":"T1"},"user":{"id":"{{person}}","name":"{{person}}"},"channel":{"id":"{{card.Channel}}"},
            "trigger_id":"{{id}}","response_url":"{{Address}}/respond/{{id}}","message":{"ts":"{{card.Id}}","blocks":{{card.Body}} },
            "actions":[{"type":"button","action_id":"press","value":"{{claim}}"}]}
            """));
        return await ResponseAsync(id);
    }

    protected override async Task AnswerAsync(HttpContext http)
    {
        var path = http.Request.Path.Value!.Split('/');
        if (path is not [_, "api", var method])
        {
            responses[path[^1]] = await BodyAsync(http);
            return;
        }

        var form = await http.Request.ReadFormAsync();
        var (at, channel, blocks) = (DateTimeOffset.UtcNow, $"{form["channel"]}", $"{form["blocks"]}");
        if (Throttles(http, LimitsOf(method, channel)))
        {
            return;
        }

        if (method == "chat.update")
        {
            Updates.Enqueue(new(channel, $"{form["ts"]}", at, HasLimits ? blocks : "", null));
        }

        var fields = method switch
        {
            "chat.postMessage" => $$""" "channel":"{{channel}}","ts":"{{Posted(channel, blocks, at)}}" """,
            "users.info" => $$""" "user":{"real_name":"Simulated {{form["user"]}}"} """,
            "conversations.info" => $$""" "channel":{"name":"{{channel}}","is_private":true} """,
            "files.getUploadURLExternal" => $$""" "upload_url":"{{Address}}/upload/file","file_id":"F{{NewId()}}" """,
            _ => """ "messages":[] """,
        };
        await http.Response.WriteAsync($$"""{"ok":true,{{fields}}}""");
    }

    private static RateLimit[] LimitsOf(string method, string channel) => method switch
    {
        "chat.postMessage" => [Limit(method, PostsPerMinute, 60), Limit(channel, 3, 2)],
        "chat.update" => [Limit(method, 50, 60)],
        _ => [Limit(method, method.StartsWith("conversations", StringComparison.Ordinal) ? 50 : 100, 60)],
    };

    private async Task<string> ResponseAsync(string id)
    {
        await Check.EventuallyAsync(() => responses.ContainsKey(id), "an answer");
        responses.TryRemove(id, out var response);
        return response!;
    }

    private async Task<string> SendAsync(string route, string body)
    {
        var now = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        var signature = HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes($"v0:{now}:{body}"));
        using HttpRequestMessage request = new(HttpMethod.Post, $"{Bot}/slack/{route}")
        {
            Content = new StringContent(body, Encoding.UTF8, "application/x-www-form-urlencoded"),
            Headers = { { "X-Slack-Request-Timestamp", $"{now}" }, { "X-Slack-Signature", $"v0={Convert.ToHexStringLower(signature)}" } },
        };
        using var response = await Http.SendAsync(request);
        return await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
    }
}
