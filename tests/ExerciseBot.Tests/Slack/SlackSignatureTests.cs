using System.Net;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack;
using ExerciseBot.Tests.Slack.Local;

namespace ExerciseBot.Tests.Slack;

public sealed class SlackSignatureTests
{
    [Theory]
    [InlineData("another secret", 0)]
    [InlineData(LocalSlack.SigningSecret, -301)]
    [InlineData(LocalSlack.SigningSecret, 301)]
    [InlineData(null, 0)]
    public async Task A_wrong_stale_early_or_missing_signature_has_no_effect_on_any_route(string? secret, int secondsOff)
    {
        await using var bot = await SlackBot.StartAsync();
        var press = bot.People.Press("Ana", await bot.InjectInAsync("fire"), "Acknowledge");
        var signedAt = bot.Now.ToUnixTimeSeconds() + secondsOff;

        foreach (var request in new[] { press, bot.Client.Command("Ana", "fire", "endex"), bot.Client.Message("Ana", "@Ana", "endex") })
        {
            var body = SlackClient.BodyOf(request);
            var response =
                await bot.Client.PostAsync(request.Route, body, signedAt, secret is null ? null : SlackClient.Sign(secret, signedAt, body));
            Assert.Equal(HttpStatusCode.Unauthorized, response.Status);
        }

        Assert.Empty(bot.Heard);
        Assert.Equal("chat.postMessage", Assert.Single(bot.Slack.Calls).Method);
    }

    [Theory]
    [InlineData(-300)]
    [InlineData(300)]
    public async Task A_form_is_verified_as_its_bytes_came_up_to_five_minutes_off(int secondsOff)
    {
        await using var bot = await SlackBot.StartAsync();
        var body = SlackClient.BodyOf(bot.Client.Command("Ana", "fire", "TEXT")).Replace("TEXT", "%6cog%20a+b*");
        var signedAt = bot.Now.ToUnixTimeSeconds() + secondsOff;
        var signature = SlackClient.Sign(LocalSlack.SigningSecret, signedAt, body);

        Assert.Equal(HttpStatusCode.Unauthorized, (await bot.Client.PostAsync("commands", body.Replace("%6c", "l"), signedAt, signature)).Status);
        Assert.Equal(HttpStatusCode.OK, (await bot.Client.PostAsync("commands", body, signedAt, signature)).Status);
        Assert.Equal("log a b*", Assert.IsType<Typed>(Assert.Single(bot.Heard)).Text);
    }

    [Fact]
    public async Task An_empty_secret_accepts_nothing()
    {
        await using var bot = await SlackBot.StartAsync(("SigningSecret", ""));
        var (body, now) = (SlackClient.BodyOf(bot.Client.Command("Ana", "fire", "endex")), bot.Now.ToUnixTimeSeconds());

        Assert.Equal(HttpStatusCode.Unauthorized, (await bot.Client.PostAsync("commands", body, now, SlackClient.Sign("", now, body))).Status);
        Assert.Empty(bot.Heard);
    }

    [Fact]
    public async Task Slacks_checks_of_the_address_and_the_certificate_are_answered()
    {
        await using var bot = await SlackBot.StartAsync();

        var verified = await bot.Client.SendAsync(new("events", new() { ["type"] = "url_verification", ["challenge"] = "abc" }));
        var certificate = await bot.Client.PostAsync("commands", "ssl_check=1&token=old", 0, signature: null);

        Assert.Equal("abc", verified.Body.Text("challenge"));
        Assert.Equal(HttpStatusCode.OK, certificate.Status);
        Assert.Empty(bot.Heard);
    }

    [Theory]
    [InlineData("events", "{not json", HttpStatusCode.BadRequest)]
    [InlineData("events", "[1]", HttpStatusCode.BadRequest)]
    [InlineData("events", """{"type":"event_callback","team_id":7,"event":"x","authorizations":{}}""", HttpStatusCode.OK)]
    [InlineData("interactions", "nothing=here", HttpStatusCode.BadRequest)]
    [InlineData("interactions", """payload={"type":"block_actions","actions":[null,3],"user":[]}""", HttpStatusCode.OK)]
    [InlineData("commands", "", HttpStatusCode.OK)]
    public async Task A_signed_request_that_makes_no_sense_has_no_effect(string route, string body, HttpStatusCode status)
    {
        await using var bot = await SlackBot.StartAsync();
        var now = bot.Now.ToUnixTimeSeconds();

        Assert.Equal(status, (await bot.Client.PostAsync(route, body, now, SlackClient.Sign(LocalSlack.SigningSecret, now, body))).Status);
        Assert.Empty(bot.Heard);
    }

    [Fact]
    public async Task A_request_of_over_a_megabyte_is_refused_unread()
    {
        await using var bot = await SlackBot.StartAsync();

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, (await bot.Client.PostAsync("events", new string('x', 1_100_000), 0, "v0=0")).Status);
    }
}
