using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ExerciseBot.Host.Service;
using ExerciseBot.Tests.Slack;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using SlackFault = ExerciseBot.Tests.Slack.Local.Fault;
using TeamsFault = ExerciseBot.Tests.Teams.Local.Fault;

namespace ExerciseBot.Tests.Service;

public sealed class TelemetryTests
{
    private const string Marker = "zebra";

    [Fact]
    public void Without_a_collector_nothing_is_exported()
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new("OTEL_EXPORTER_OTLP_ENDPOINT", " ")]).Build();
        Assert.Empty(new ServiceCollection().AddTelemetry(settings));
    }

    [Fact]
    public void A_collector_with_half_an_address_is_refused_rather_than_replaced_by_a_default()
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new("OTEL_EXPORTER_OTLP_ENDPOINT", "collector:4317")]).Build();
        Assert.Contains("whole address", Assert.Throws<InvalidOperationException>(() => new ServiceCollection().AddTelemetry(settings)).Message);
    }

    [Fact]
    public async Task A_throttled_inject_shows_in_the_metrics_and_no_words_or_secrets_show_there_or_in_the_fullest_log()
    {
        await using var collector = await Collector.StartAsync();
        await using var slack = await SlackDriver.StartAsync();
        await using var teams = await TeamsDriver.StartAsync();
        await using var served = await Served.StartAsync(
            [slack, teams], [.. collector.Settings, ("Logging:LogLevel:Default", "Trace"), ("Logging:Console:FormatterName", "json")]);
        served.AddPlan("day.csv", $"ID,Time,To,Title,Message,Expected action\n1,T+9h,ALL,{Marker},{Marker},{Marker}\n2,T+10h,Fire; Army,,Later,\n");
        slack.Space.Channel("control").IsPrivate = true;
        await slack.TypeAsync($"Dana {Marker}", "control", "load day");
        var codes = (await slack.TypeAsync($"Dana {Marker}", "control", "codes")).Text.Split('\n');
        await slack.TypeAsync($"Fay {Marker}", "fire", codes.Single(line => line.StartsWith("bind Fire ", StringComparison.Ordinal)));
        await teams.TypeAsync($"Al {Marker}", "army", codes.Single(line => line.StartsWith("bind Army ", StringComparison.Ordinal)));
        await slack.TypeAsync($"Dana {Marker}", "control", "start");
        await slack.SeesAsync("fire", "STARTEX");
        await teams.SeesAsync("army", "STARTEX");

        slack.Slack.Next("chat.postMessage", SlackFault.TooManyRequests, SlackFault.TooManyRequests, SlackFault.TooManyRequests);
        teams.Teams.Connector.Faults.Next(new TeamsFault(429, false));
        await slack.TypeAsync($"Dana {Marker}", "control", "send 1");
        await slack.PressAsync($"Fay {Marker}", await slack.SeesAsync("fire", Marker, "Inject 1"), "Acknowledge");
        await teams.PressAsync($"Al {Marker}", await teams.SeesAsync("army", Marker, "Inject 1"), "Acknowledge");
        await slack.TypeAsync($"Fay {Marker}", "fire", $"log {Marker}");
        await teams.TypeAsync($"Al {Marker}", "army", $"{Marker} is no command");
        var link = Regex.Match((await slack.TypeAsync($"Dana {Marker}", "control", "board")).Card!.Json.ToJsonString(), @"/board/([\w-]+)");
        Assert.Equal(HttpStatusCode.OK, (await served.Http.GetAsync(new Uri(served.Address, link.Value))).StatusCode);
        foreach (var route in new[] { "/slack/events", "/api/messages", $"/files/{Marker}" })
        {
            await served.Http.PostAsync(new Uri(served.Address, route), new StringContent(Marker));
        }

        await Eventually.FoundAsync(() => collector.Gauge("exercisebot.outbox.age") is [.., 0] ages && ages.Max() > 0 ? ages : null, () => "No age.");
        Assert.Equal(0, await served.TerminateAsync());

        Assert.Equal((3, 1), (collector.Count("exercisebot.platform.throttled", "slack"), collector.Count("exercisebot.platform.throttled", "teams")));
        Assert.Equal(1, collector.Histogram("exercisebot.inject.lateness", "teams").Count);
        Assert.True(collector.Histogram("exercisebot.inject.lateness", "slack") is (1, > 1), "Slack asked for a wait, so its inject was late.");
        string[] secrets =
        [
            Marker, link.Groups[1].Value, "Bearer ",
            slack.Settings["Slack:BotToken"], slack.Settings["Slack:SigningSecret"], teams.Settings["Teams:ClientSecret"],
        ];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, served.Output + collector.AllText, StringComparison.OrdinalIgnoreCase));
        var lines = served.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Contains(lines, line => (string?)line["LogLevel"] == "Debug");
        Assert.Contains(lines, line => (int?)line["State"]?["Status"] == 401);
    }
}
