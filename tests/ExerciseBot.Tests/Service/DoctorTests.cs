using ExerciseBot.Tests.Slack;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams;

namespace ExerciseBot.Tests.Service;

public sealed class DoctorTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task With_everything_in_order_every_check_passes()
    {
        await using var slack = await SlackDriver.StartAsync();
        await using var served = await Served.StartAsync(slack);

        var result = await DoctorAsync(slack, $"--PublicUrl={served.Address}");

        Assert.True(result.ExitCode == 0, result.Output);
        Assert.Contains($"{served.Address} answers.", result.Output);
        Assert.Contains("with 0 stored runs", result.Output);
        Assert.Contains("Every check passed.", result.Output);
    }

    [Fact]
    public async Task Each_fault_is_named_with_its_fix_and_no_secret_is_shown()
    {
        await using var slack = await SlackDriver.StartAsync();

        var result = await DoctorAsync(
            slack,
            "--Slack:BotToken=xoxb-wrong-token",
            $"--DataFolder={folder.Write("a-file", "")}/data",
            $"--PlansFolder={folder["absent"]}",
            $"--PublicUrl={slack.Slack.Address}");

        Assert.Equal(1, result.ExitCode);
        string[] faults = ["Database: ", "Plans folder: .* does not exist", "Public address: .* answers 404", ".*Slack refuses the token"];
        Assert.All(faults, fault => Assert.Matches($@"FAIL  {fault}.*\s+Fix: \w", result.Output));
        Assert.Contains("4 to fix.", result.Output);
        Assert.DoesNotMatch($"wrong-token|{slack.Settings["Slack:SigningSecret"]}|   at ", result.Output + result.Errors);
    }

    [Fact]
    public async Task Teams_needs_a_public_address_and_the_right_secret()
    {
        await using var teams = await TeamsDriver.StartAsync();

        var result = await DoctorAsync(teams, "--Teams:ClientSecret=not-the-secret");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("PublicUrl is not set.", result.Output);
        Assert.Contains("refused to sign the bot in", result.Output);
        Assert.DoesNotContain("not-the-secret", result.Output);
    }

    [Fact]
    public async Task With_no_platform_it_says_what_to_set()
    {
        var result = await DoctorAsync(null);

        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"FAIL  Platforms: .*\s+Fix: Set Slack:BotToken", result.Output);
    }

    [Theory]
    [InlineData("--GraceSeconds=soon", 1, "GraceSeconds is “soon”")]
    [InlineData("--PublicUrl=bot.example.org", 1, "Give a whole address")]
    [InlineData("--DataFoldr=x", 2, "--DataFoldr")]
    public async Task A_setting_that_cannot_be_read_is_named(string setting, int exitCode, string said)
    {
        var result = await DoctorAsync(null, setting);

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Contains(said, result.Output + result.Errors);
    }

    private Task<CliResult> DoctorAsync(IChatDriver? platform, params string[] more)
    {
        var start = Cli.ExerciseBot(
            ["doctor", $"--DataFolder={folder["data"]}", .. platform?.Settings.Select(pair => $"--{pair.Key}={pair.Value}") ?? [], .. more]);
        start.WorkingDirectory = folder.Path;

        // Nothing in the developer's own environment may point it at a real platform or database.
        string[] settings = ["Slack", "Teams", "PublicUrl", "ConnectionStrings", "IDENTITY_"];
        start.Environment.Keys.Where(key => settings.Any(name => key.StartsWith(name, StringComparison.OrdinalIgnoreCase))).ToList()
            .ForEach(key => start.Environment.Remove(key));
        return Cli.RunAsync(start);
    }
}
