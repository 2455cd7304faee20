using System.Text.Json;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Tests.Teams.Local;

namespace ExerciseBot.Tests.Teams;

/// <summary>The other tests are worth only as much as the local Teams is faithful and strict.</summary>
public sealed class LocalTeamsTests
{
    [Fact]
    public async Task Microsofts_own_client_and_token_check_work_against_it()
    {
        await using var chat = await TeamsDriver.StartAsync();
        var teams = chat.Teams;
        teams.Connector.MembersPerPage = 2;
        var people = new[] { "Ana", "Ben", "Cleo" }.Select(teams.Tenant.Member).ToList();

        var found = await TeamsVendor.RunAsync("client.js", JsonSerializer.Serialize(new
        {
            serviceUrl = teams.ServiceUrl,
            metadataUrl = teams.Settings["Teams:OpenIdMetadataUrl"],
            token = teams.Identity.Issue(),
            inbound = LocalIdentity.Sign(teams.ServiceUrl),
            unendorsed = LocalIdentity.Sign(teams.ServiceUrl, token => token.SigningCredentials = new(LocalIdentity.WebChatKey, "RS256")),
            appId = LocalIdentity.AppId,
            tenant = LocalIdentity.Tenant,
            team = LocalTenant.TeamId,
            channel = chat.Room("fire").Id,
            person = people[1].Id,
        }));

        Assert.Equal(["updated", "in the thread"], chat.Messages("fire").Select(message => message.Text));
        Assert.Equal("personal", chat.DirectMessages("Ben").Single().Text);
        Assert.Equal(
            """{"members":["Ana","Ben","Cleo"],"channels":[null,"fire"],"missing":"404 ConversationNotFound","""
                + $"\"address\":\"{teams.ServiceUrl}\",\"unendorsed\":401}}",
            found.ToJsonString());
        Assert.Empty(teams.Connector.Violations);
    }

    [Fact]
    public async Task It_throttles_the_eighth_post_in_a_second()
    {
        await using var bot = await TeamsBot.StartAsync((_, teams) => teams.Connector.EnforcesLimits = true);
        Post post = new(await bot.ChannelAsync("General"), TeamsBot.Inject, "key");

        var results = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => bot.Platform.PostAsync(post, default)));

        Assert.Equal(TimeSpan.FromSeconds(1), Assert.Single(results.OfType<SendResult.Later>()).Wait);
        Assert.Equal(7, bot.Chat.Messages("General").Count);
    }
}
