using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack;
using ExerciseBot.Slack.Api;
using ExerciseBot.Slack.Install;
using ExerciseBot.Tests.Slack.Local;
using ExerciseBot.Tests.Support;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace ExerciseBot.Tests.Slack;

public sealed class SlackInstallTests
{
    [Fact]
    public void The_manifest_in_the_repository_is_the_one_for_Socket_Mode()
    {
        var kept = JsonNode.Parse(File.ReadAllText(Path.Combine(Checkout.Root, "manifests", "slack", "manifest.json")));

        Assert.True(JsonNode.DeepEquals(kept, JsonNode.Parse(SlackManifest.Write(null))));
        Assert.True(kept.Flag("settings", "socket_mode_enabled"));
    }

    [Fact]
    public void A_manifest_for_an_address_names_the_three_routes_under_it()
    {
        var manifest = JsonNode.Parse(SlackManifest.Write(new("https://example.org/bot/")));

        Assert.Equal("https://example.org/bot/slack/commands", manifest.Items("features", "slash_commands").Single().Text("url"));
        Assert.Equal("https://example.org/bot/slack/events", manifest.Text("settings", "event_subscriptions", "request_url"));
        Assert.Equal("https://example.org/bot/slack/interactions", manifest.Text("settings", "interactivity", "request_url"));
        Assert.False(manifest.Flag("settings", "socket_mode_enabled"));
        Assert.Contains("https", Assert.Throws<ArgumentException>(() => SlackManifest.Write(new("http://example.org"))).Message);
    }

    [Fact]
    public async Task Both_manifests_pass_Slacks_schema_and_a_misspelt_one_does_not()
    {
        var schema = Checkout.Shared("schemas/slack-manifest.json");
        using TempFolder folder = new();
        var socket = SlackManifest.Write(null);

        var result = await SlackVendor.RunAsync(
            "manifest.js",
            schema,
            folder.Write("socket.json", socket),
            folder.Write("http.json", SlackManifest.Write(new("https://example.org"))),
            folder.Write("wrong.json", socket.Replace("bot_events", "bot_event")));

        Assert.Matches("^valid\nvalid\n.*bot_event", result.Output + result.Errors);
    }

    [Fact]
    public void The_manifest_asks_for_a_scope_for_every_method_called_and_each_scope_is_explained()
    {
        var documented = Directory.GetFiles(Checkout.Shared("schemas/slack-methods")).ToDictionary(
            file => Path.GetFileNameWithoutExtension(file),
            file => JsonNode.Parse(File.ReadAllText(file)).Items("scope", "bot").Select(scope => scope.Text()!).ToList());

        // Its description is not among the files. It takes the same scopes as the list.
        documented["conversations.info"] = documented["conversations.list"];
        var called = Directory.GetFiles(Path.Combine(Checkout.Root, "src", "ExerciseBot.Slack"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), "\"((?:apps|auth|chat|conversations|files|users|views)\\.[a-zA-Z.]+)\""))
            .Select(match => documented[match.Groups[1].Value]).Where(scopes => scopes.Count > 0).ToList();
        var docs = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "slack.md"));

        Assert.All(called, scopes => Assert.NotEmpty(scopes.Intersect(SlackManifest.Scopes)));
        Assert.Equal(["app_mentions:read", "commands"], SlackManifest.Scopes.Except(called.SelectMany(scopes => scopes)));
        Assert.All(SlackManifest.Scopes, scope => Assert.Contains($"`{scope}`", docs));
    }

    [Theory]
    [InlineData("https://slack.com/api/", "https://hooks.slack.com/actions/1", true)]
    [InlineData("https://slack.com/api/", "wss://wss-primary.slack.com/link", true)]
    [InlineData("https://slack.com/api/", "http://files.slack.com/1", false)]
    [InlineData("https://slack.com/api/", "https://files.slack.com:8443/1", false)]
    [InlineData("https://slack.com/api/", "https://notslack.com/1", false)]
    [InlineData("https://slack.com/api/", "https://slack.com.example.org/1", false)]
    [InlineData("https://slack.com/api/", "https://slack.com@example.org/1", false)]
    [InlineData("https://slack.com/api/", "/etc/hosts", false)]
    [InlineData("https://slack-gov.com/api/", "https://files.slack-gov.com/1", true)]
    [InlineData("http://127.0.0.1:5000/api/", "http://127.0.0.1:5000/respond", true)]
    [InlineData("http://127.0.0.1:5000/api/", "http://127.0.0.1:5001/respond", false)]
    public void Only_Slacks_hosts_and_the_operators_own_are_trusted(string api, string address, bool trusted) =>
        Assert.Equal(trusted, new SlackHosts(new() { ApiUrl = api }).Trusted(address) is not null);

    [Theory]
    [InlineData("http://127.0.0.1:5000/api/", "ws://localhost:5001/link", true)]
    [InlineData("http://127.0.0.1:5000/api/", "ws://example.org:5000/link", false)]
    [InlineData("https://slack.com/api/", "ws://127.0.0.1:5001/link", false)]
    public void A_local_API_may_name_a_socket_on_another_local_port(string api, string address, bool trusted) =>
        Assert.Equal(trusted, new SlackHosts(new() { ApiUrl = api }).FromApi(address) is not null);

    [Fact]
    public void Without_a_token_or_a_secret_nothing_is_added() =>
        Assert.Empty(new ServiceCollection().AddSlack(new ConfigurationBuilder().Build()));

    [Theory]
    [InlineData("Slack:ApiUrl", "slack.com")]
    [InlineData("Slack:AppToken", "xapp-1 2")]
    [InlineData("Slack:TimeoutSeconds", "0")]
    [InlineData("Slack:TimeoutSeconds", "soon")]
    [InlineData("Slack:RateLimits", null)]
    public void A_setting_that_cannot_work_is_named(string key, string? value)
    {
        var settings = new ConfigurationBuilder()
            .AddInMemoryCollection([new("Slack:BotToken", "xoxb-1"), value is null ? new($"{key}:PostsPerMinute", "0") : new(key, value)])
                .Build();

        Assert.Contains(key, Assert.Throws<InvalidOperationException>(() => new ServiceCollection().AddSlack(settings)).Message);
    }

    [Theory]
    [InlineData("AppToken", LocalSlack.AppToken, null)]
    [InlineData("BotToken", $" {LocalSlack.BotToken}\n", null)]
    [InlineData("BotToken", "", "Set Slack:BotToken")]
    [InlineData("BotToken", "xoxb-wrong", "Set Slack:BotToken")]
    [InlineData("AppToken", "xapp-wrong", "connections:write")]
    [InlineData("SigningSecret", "", "Set Slack:SigningSecret")]
    public async Task The_doctor_says_how_to_mend_a_wrong_or_missing_token(string key, string value, string? fix)
    {
        await using var bot = await SlackBot.StartAsync((key, value));

        var fixes = await bot.Doctor.DiagnoseAsync(default).Where(found => found.Fix is not null).Select(found => found.Fix).ToListAsync();

        Assert.Equal(fix is null ? 0 : 1, fixes.Count);
        Assert.All(fixes, given => Assert.Contains(fix!, given));
    }

    [Fact]
    public async Task The_doctor_names_missing_scopes_and_tells_an_outage_from_a_bad_token()
    {
        await using var bot = await SlackBot.StartAsync(slack => slack.Scopes.ExceptWith(["files:write", "users:read"]));
        bot.Slack.Next("auth.test", Fault.Unavailable);
        async Task<Diagnosis> FailureAsync() => await bot.Doctor.DiagnoseAsync(default).SingleAsync(found => found.Fix is not null);

        Assert.Contains("reach 127.0.0.1", (await FailureAsync()).Fix);
        Assert.Equal("missing files:write, users:read", (await FailureAsync()).Found);
    }
}
