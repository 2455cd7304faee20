using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;
using ExerciseBot.Host.Service;
using ExerciseBot.Tests.Slack;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Service;

public sealed class RequestLimitTests
{
    [Fact]
    public async Task Junk_and_an_overused_link_are_refused_and_a_press_from_the_same_address_is_not()
    {
        await using var slack = await SlackDriver.StartAsync();
        await using var served = await Served.StartAsync(slack);
        served.AddPlan("day.csv", "ID,Time,To,Message\n1,T+0s,Fire,Smoke is seen.\n");
        slack.Space.Channel("control").IsPrivate = true;
        await slack.TypeAsync("Dana", "control", "load day");
        await slack.TypeAsync("Dana", "fire", "bind Fire");
        await slack.TypeAsync("Dana", "control", "start");
        var inject = await slack.SeesAsync("fire", "Smoke is seen.");
        var boards = Regex.Matches((await slack.TypeAsync("Dana", "control", "board")).Card!.Json.ToJsonString(), @"/board/[\w-]+");

        Task<HttpResponseMessage> Junk() => served.Http.PostAsync(new Uri(served.Address, "/slack/interactions"), new StringContent("junk"));
        Assert.InRange(await AnsweredBeforeRefusalAsync(Junk, HttpStatusCode.Unauthorized), JunkAllowance.AtOnce, 2000);
        var flood = await Task.WhenAll(Enumerable.Range(0, 1000).Chunk(50).Select(async share =>
        {
            var refused = 0;
            foreach (var _ in share)
            {
                refused += (await Junk()).StatusCode == HttpStatusCode.TooManyRequests ? 1 : 0;
            }

            return refused;
        }));
        await slack.PressAsync("Fay", inject, "Acknowledge");
        await slack.SeesAsync("fire", "Smoke is seen.", "Fay");
        Assert.InRange(flood.Sum(), 500, 1000);
        Assert.InRange(Regex.Count(served.Output, "was refused"), JunkAllowance.AtOnce, JunkAllowance.AtOnce + 500);

        // The route below a link that the service does not have costs it nothing, so the allowance runs out on a slow machine too.
        var uses = await Task.WhenAll(Enumerable.Range(0, RequestLimits.LinkUsesAtOnce * 3).Chunk(150).Select(async share =>
        {
            List<string> answers = [];
            foreach (var _ in share)
            {
                answers.Add(await (await served.Http.GetAsync(new Uri(served.Address, boards[^1].Value + "/none"))).Content.ReadAsStringAsync());
            }

            return answers.Count(answer => answer.Contains("too often"));
        }));
        Assert.InRange(uses.Sum(), 1, RequestLimits.LinkUsesAtOnce * 2);
        foreach (var route in new[] { boards[0].Value, "/healthz", "/readyz" })
        {
            Assert.Equal(HttpStatusCode.OK, (await served.Http.GetAsync(new Uri(served.Address, route))).StatusCode);
        }
    }

    [Fact]
    public async Task A_body_over_the_limit_is_refused_before_it_is_sent_and_there_is_no_dashboard()
    {
        await using var slack = await SlackDriver.StartAsync();
        await using var served = await Served.StartAsync(slack);
        using TcpClient client = new();
        await client.ConnectAsync(IPAddress.Loopback, served.Address.Port);
        await client.GetStream().WriteAsync(
            Encoding.ASCII.GetBytes($"POST /slack/events HTTP/1.1\r\nHost: bot\r\nContent-Length: {RequestLimits.LargestBody + 1}\r\n\r\n"));
        using StreamReader answer = new(client.GetStream());

        Assert.StartsWith("HTTP/1.1 413", await answer.ReadLineAsync());
        Assert.Equal(HttpStatusCode.NotFound, (await served.Http.GetAsync(new Uri(served.Address, "/hangfire"))).StatusCode);
    }

    private static async Task<int> AnsweredBeforeRefusalAsync(Func<Task<HttpResponseMessage>> send, HttpStatusCode usual)
    {
        var answered = 0;
        for (; answered < 5000 && await send() is { StatusCode: not HttpStatusCode.TooManyRequests } answer; answered++)
        {
            Assert.Equal(usual, answer.StatusCode);
        }

        return answered;
    }
}
