using System.Net;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using ExerciseBot.Core.Chat;
using ExerciseBot.Tests.Teams.Local;
using Microsoft.IdentityModel.Tokens;

namespace ExerciseBot.Tests.Teams;

public sealed class VerificationTests
{
    private static readonly Dictionary<string, Action<SecurityTokenDescriptor>> BadTokens = new()
    {
        ["forged"] = token => token.SigningCredentials = new(new RsaSecurityKey(RSA.Create(2048)) { KeyId = "teams" }, "RS256"),
        ["unsigned"] = token => token.SigningCredentials = null,
        ["signed with the public key as a shared secret"] = token => token.SigningCredentials =
            new(new SymmetricSecurityKey(LocalIdentity.TeamsKey.Rsa.ExportSubjectPublicKeyInfo()) { KeyId = "teams" }, "HS256"),
        ["signed by another algorithm"] = token => token.SigningCredentials = new(LocalIdentity.TeamsKey, "RS512"),
        ["expired"] = token => token.Expires = DateTime.UtcNow.AddMinutes(-6),
        ["not yet valid"] = token => token.NotBefore = DateTime.UtcNow.AddMinutes(10),
        ["for another app"] = token => token.Audience = $"{Guid.NewGuid()}",
        ["from another issuer"] = token => token.Issuer = "https://issuer.example.org",
        ["for another service address"] = token => token.Claims["serviceurl"] += "other/",
        ["with no service address"] = token => token.Claims.Clear(),
    };

    public static TheoryData<string> BadTokenNames => [.. BadTokens.Keys];

    [Theory]
    [MemberData(nameof(BadTokenNames))]
    public async Task A_bad_token_gets_401_and_has_no_effect(string fault)
    {
        await using var bot = await TeamsBot.StartAsync();

        await AssertRefusedAsync(bot, HttpStatusCode.Unauthorized, Command(bot), LocalIdentity.Sign(bot.Teams.ServiceUrl, BadTokens[fault]));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("not.a.token")]
    public async Task No_token_gets_401(string? token)
    {
        await using var bot = await TeamsBot.StartAsync();

        await AssertRefusedAsync(bot, HttpStatusCode.Unauthorized, Command(bot), token);
    }

    [Fact]
    public async Task A_token_just_expired_or_naming_the_address_in_another_case_is_accepted()
    {
        await using var bot = await TeamsBot.StartAsync();
        var token = LocalIdentity.Sign(bot.Teams.ServiceUrl.ToUpperInvariant(), token => token.Expires = DateTime.UtcNow.AddMinutes(-2));

        using var response = await bot.Chat.SendAsync(Command(bot).ToJsonString(), token);

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.Single(bot.Heard);
    }

    [Theory]
    [InlineData("msteams")]
    [InlineData("webchat")]
    public async Task A_key_not_endorsed_for_Teams_gets_403(string channelId)
    {
        await using var bot = await TeamsBot.StartAsync();
        var command = Command(bot);
        command["channelId"] = channelId;
        var token = LocalIdentity.Sign(bot.Teams.ServiceUrl, token => token.SigningCredentials = new(LocalIdentity.WebChatKey, "RS256"));

        await AssertRefusedAsync(bot, HttpStatusCode.Forbidden, command, token);
    }

    [Theory]
    [InlineData("other", "other")]
    [InlineData("other", LocalIdentity.Tenant)]
    [InlineData(LocalIdentity.Tenant, "other")]
    [InlineData(null, null)]
    public async Task Another_tenant_gets_403(string? ofConversation, string? ofChannel)
    {
        await using var bot = await TeamsBot.StartAsync();
        var command = Command(bot);
        (command["conversation"]!["tenantId"], command["channelData"]!["tenant"]!["id"]) = (ofConversation, ofChannel);

        await AssertRefusedAsync(bot, HttpStatusCode.Forbidden, command, LocalIdentity.Sign(bot.Teams.ServiceUrl));
    }

    [Fact]
    public async Task A_signed_service_address_that_the_bot_may_not_write_to_gets_403()
    {
        await using var bot = await TeamsBot.StartAsync();
        var command = Command(bot);
        command["serviceUrl"] = bot.Teams.Untrusted;

        await AssertRefusedAsync(bot, HttpStatusCode.Forbidden, command, LocalIdentity.Sign(bot.Teams.Untrusted));
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("""{"type": 5}""")]
    [InlineData("""{"type": "message", "value": {"a": 1, "a": 2}}""")]
    public async Task A_body_that_is_no_activity_gets_400(string body)
    {
        await using var bot = await TeamsBot.StartAsync();

        using var response = await bot.Chat.SendAsync(body, LocalIdentity.Sign(bot.Teams.ServiceUrl));

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Fact]
    public async Task A_body_over_a_megabyte_gets_413()
    {
        await using var bot = await TeamsBot.StartAsync();

        using var response = await bot.Chat.SendAsync(new string(' ', 1_100_000), LocalIdentity.Sign(bot.Teams.ServiceUrl), ("Expect", "100-continue"));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
    }

    [Fact]
    public async Task A_key_server_that_hangs_does_not_hold_the_answer()
    {
        TaskCompletionSource keys = new();
        await using var bot = await TeamsBot.StartAsync((_, teams) => teams.Identity.KeysReady = keys.Task);

        using var response = await bot.WhileTimePassesAsync(bot.Chat.SendAsync(Command(bot).ToJsonString(), LocalIdentity.Sign(bot.Teams.ServiceUrl)));
        keys.SetResult();

        Assert.Equal(HttpStatusCode.ServiceUnavailable, response.StatusCode);
        Assert.Empty(bot.Heard);
    }

    [Fact]
    public async Task No_secret_or_token_reaches_the_log()
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Answers(new Answer.Line("Done."));
        string[] inbound = [LocalIdentity.Sign(bot.Teams.ServiceUrl), LocalIdentity.Sign(bot.Teams.ServiceUrl, BadTokens["expired"])];
        await bot.ChannelAsync("fire");
        bot.Teams.Connector.Faults.Next(new Fault(500));

        foreach (var token in inbound)
        {
            using var response = await bot.Chat.SendAsync(Command(bot).ToJsonString(), token);
        }

        var log = string.Join('\n', bot.Logged);
        Assert.Contains("A reply could not be posted", log);
        Assert.Contains("its token is out of date", log);
        Assert.All(
            [LocalIdentity.Secret, bot.Teams.Identity.Tokens.Single(), .. inbound.Select(token => token.Split('.')[2])],
            secret => Assert.DoesNotContain(secret, log));
    }

    private static JsonObject Command(TeamsBot bot) => bot.Chat.Activities.Message("Dora", bot.Chat.Room("fire"), "endex");

    private static async Task AssertRefusedAsync(TeamsBot bot, HttpStatusCode status, JsonNode activity, string? token)
    {
        bot.Answers(new Answer.Line("Done."));

        using var response = await bot.Chat.SendAsync(activity.ToJsonString(), token);

        Assert.Equal(status, response.StatusCode);
        Assert.Empty(bot.Heard);
        Assert.Empty(bot.Teams.Connector.Calls);
        Assert.Empty(bot.Teams.Identity.Tokens);
    }
}
