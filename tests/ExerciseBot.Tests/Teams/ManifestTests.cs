using System.Buffers.Binary;
using System.IO.Compression;
using System.Text.Json.Nodes;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams.Local;

namespace ExerciseBot.Tests.Teams;

public sealed class ManifestTests
{
    [Fact]
    public async Task The_Teams_package_is_ready_to_upload()
    {
        using var folder = new TempFolder();

        var result = await Cli.RunAsync(
            "manifest", "teams", "--url", "https://drill.example.org/api/messages", "--app-id", LocalIdentity.AppId, "--out", folder.Path);

        Assert.Contains("endpoint is https://drill.example.org/api/messages", result.Output);
        await ZipFile.ExtractToDirectoryAsync(folder["exercisebot-teams.zip"], folder.Path);
        var text = await File.ReadAllTextAsync(folder["manifest.json"]);
        var manifest = JsonNode.Parse(text)!;
        Assert.Equal([LocalIdentity.AppId, LocalIdentity.AppId], new[] { manifest["id"], manifest["bots"]![0]!["botId"] }.Select(id => (string?)id));
        Assert.DoesNotMatch("exercises.example.org|permissions|authorization|webApplicationInfo", text);
        Assert.Equal([(192, 192), (32, 32)], new[] { "color", "outline" }.Select(icon => SizeOf(folder[(string)manifest["icons"]![icon]!])));
        Assert.Empty(await TeamsVendor.FaultsInManifestAsync(folder["manifest.json"]));
        Assert.NotEmpty(await TeamsVendor.FaultsInManifestAsync(folder.Write("wrong.json", text.Replace("supportsFiles", "supportFiles"))));
    }

    [Theory]
    [InlineData("http://drill.example.org", LocalIdentity.AppId, 1, "https address")]
    [InlineData("drill.example.org", LocalIdentity.AppId, 2, "Give a whole address")]
    [InlineData("https://drill.example.org", "my-bot", 2, "Copy the Microsoft App ID")]
    public async Task A_wrong_address_or_id_is_explained_and_writes_nothing(string url, string appId, int exitCode, string advice)
    {
        using var folder = new TempFolder();

        var result = await Cli.RunAsync("manifest", "teams", "--url", url, "--app-id", appId, "--out", folder["app.zip"]);

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Contains(advice, result.Errors);
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public async Task The_Slack_manifest_is_for_Socket_Mode_unless_it_has_an_address()
    {
        using var folder = new TempFolder();

        var printed = await Cli.RunAsync("manifest", "slack");
        await Cli.RunAsync("manifest", "slack", "--url", "https://drill.example.org", "--out", folder["slack.json"]);

        Assert.True((bool)JsonNode.Parse(printed.Output)!["settings"]!["socket_mode_enabled"]!);
        Assert.Contains("https://drill.example.org/slack/events", await File.ReadAllTextAsync(folder["slack.json"]));
    }

    private static (int, int) SizeOf(string png)
    {
        var header = File.ReadAllBytes(png).AsSpan(16);
        return (BinaryPrimitives.ReadInt32BigEndian(header), BinaryPrimitives.ReadInt32BigEndian(header[4..]));
    }
}
