using System.Net;
using System.Text.Json.Nodes;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams.Local;

namespace ExerciseBot.Tests.Teams;

/// <summary>Requests as Teams and the Playground really sent them, with only the service address changed.</summary>
public sealed class PayloadTests
{
    private static readonly Dictionary<string, string> Expected = new()
    {
        ["playground-action-execute"] = "answered: The bot does not know that button.",
        ["playground-install"] = "installed in 19:fire@thread.tacv2",
        ["playground-members-added"] = "installed in 19:fire@thread.tacv2",
        ["playground-mention"] = "Fay Lead in Open 19:fire@thread.tacv2: start a<b & \"c\"",
        ["playground-personal-message"] = "Fay Lead in Direct personal-chat-id: status now",
        ["recorded-actions-action"] = "ignored",
        ["recorded-actions-mention"] = "Test User in Open 19:d441d38c655c47a085215b2726e76927@thread.tacv2: Test",
        ["recorded-actions-reaction"] = "ignored",
        ["recorded-dm-dmMessage"] = "Test User in Direct a:17NditBRO5pbPlIimLiU0g7vfMqIYTPwqILZJq-"
            + "TOhzzKiAmv2i6Oerr-QPUpuznpKMZinowF80qU8SFPCsvZlg3EpJU8FYt3rO-iSCFfYzIIk2STWat73naOa8x5LdSv: Hey",
        ["recorded-dm-dmRequest"] = "ignored",
        ["recorded-dm-mention"] = "Test User in Open 19:d441d38c655c47a085215b2726e76927@thread.tacv2: Hey",
    };

    [Fact]
    public async Task Every_payload_is_understood_or_ignored()
    {
        Dictionary<string, string> found = [];
        foreach (var file in Directory.GetFiles(Checkout.Shared("payloads/teams")))
        {
            var name = Path.GetFileNameWithoutExtension(file);
            var signed = name.StartsWith("recorded", StringComparison.Ordinal);
            await using var bot = signed ? await TeamsBot.StartAsync() : await PlaygroundTests.StartAsync();
            var activity = JsonNode.Parse(await File.ReadAllTextAsync(file))!;
            activity["serviceUrl"] = bot.Teams.ServiceUrl;

            using var response = await bot.Chat.SendAsync(activity.ToJsonString(), signed ? LocalIdentity.Sign(bot.Teams.ServiceUrl) : null);

            Assert.Equal(HttpStatusCode.OK, response.StatusCode);
            Assert.DoesNotContain(bot.Logged, line => line.Contains("could not be handled"));
            found[name] = bot.Heard.SingleOrDefault() switch
            {
                Typed typed => $"{typed.From.Name} in {typed.Where.Kind} {typed.Where.Id}: {typed.Text}",
                Installed installed => $"installed in {installed.Where.Id}",
                _ => await response.Content.ReadAsStringAsync() is { Length: > 0 } body ? $"answered: {JsonNode.Parse(body)!["value"]}" : "ignored",
            };
        }

        Assert.Equal(Expected, found);
    }
}
