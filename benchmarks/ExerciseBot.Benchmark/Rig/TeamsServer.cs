using System.Text;
using System.Text.Json.Nodes;
using ExerciseBot.Engine.Chat;
using Microsoft.AspNetCore.Http;

namespace ExerciseBot.Benchmark.Rig;

/// <summary>Teams under its documented limits, unsigned as in the Playground. Every channel is a group chat.</summary>
internal sealed class TeamsServer() : ChatServer(hasLimits: true)
{
    public const int CallsPerSecond = 50;

    public override string Name => "Teams";
    public override string[] Settings => ["--Teams:Playground=true"];

    public override Task TypeAsync(string person, string channel, string command) => SendAsync(person, channel, $$"""
        "type":"message","text":"<at>Bot</at> {{command}}","entities":[{"type":"mention","text":"<at>Bot</at>","mentioned":{"id":"28:bot"} }]
        """);

    protected override Task<string> PressAsync(string person, Message card, string claim) => SendAsync(person, card.Channel, $$"""
        "type":"invoke","name":"adaptiveCard/action","value":{"action":{"type":"Action.Execute","data":{"press":"{{claim}}"} } }
        """);

    protected override async Task AnswerAsync(HttpContext http)
    {
        var body = await BodyAsync(http);
        var (at, path) = (DateTimeOffset.UtcNow, http.Request.Path.Value!.Split('/'));
        RateLimit[] inChat = path is [_, _, _, var chat, "activities", ..] ? [Limit(chat, 7, 1), Limit(chat, 8, 2), Limit(chat, 60, 30)] : [];
        if (Throttles(http, [Limit("tenant", CallsPerSecond, 1), .. inChat]))
        {
            return;
        }

        if (HttpMethods.IsPut(http.Request.Method))
        {
            Updates.Enqueue(new(path[3], path[^1], at, body, null));
        }

        var id = !HttpMethods.IsPost(http.Request.Method) ? ""
            : path is [_, _, "conversations"] ? $"{JsonNode.Parse(body)!["members"]![0]!["id"]}"
            : Posted(path[3], body, at);
        await http.Response.WriteAsync($$"""{"id":"{{id}}"}""");
    }

    private async Task<string> SendAsync(string person, string channel, string fields)
    {
        using StringContent activity = new($$"""
            { {{fields}},"id":"{{NewId()}}","channelId":"msteams","serviceUrl":"{{Address}}","recipient":{"id":"28:bot"},
            "from":{"id":"{{person}}","name":"Simulated {{person}}"},
            "conversation":{"id":"{{channel}}","conversationType":"groupChat","tenantId":"tenant"} }
            """, Encoding.UTF8, "application/json");
        using var response = await Http.PostAsync($"{Bot}/api/messages", activity);
        return await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
    }
}
