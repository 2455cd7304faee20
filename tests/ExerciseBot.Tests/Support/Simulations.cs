using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using ExerciseBot.Tests.Support;

[assembly: AssemblyFixture(typeof(Simulations))]

namespace ExerciseBot.Tests.Support;

/// <summary>What <c>simulate</c> writes for a plan. It takes seconds, so each plan is played once for all tests, which only read.</summary>
public sealed class Simulations : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly ConcurrentDictionary<string, Lazy<Task<string>>> played = [];

    public Task<string> FolderOfAsync(string plan) => played.GetOrAdd(plan, new Lazy<Task<string>>(() => PlayAsync(plan))).Value;

    /// <summary>Every card of every example, as it would be sent to this platform.</summary>
    public async Task<List<JsonNode>> CardsOfExamplesAsync(string platform)
    {
        List<JsonNode> sent = [];
        foreach (var example in Directory.GetFiles(Path.Combine(Checkout.Root, "examples"), "*.yaml"))
        {
            var cards = Path.Combine(await FolderOfAsync(Path.GetFileNameWithoutExtension(example)), platform);
            sent.AddRange(Directory.GetFiles(cards).Select(file => JsonNode.Parse(File.ReadAllText(file))!));
        }

        Assert.NotEmpty(sent);
        return sent;
    }

    public void Dispose() => folder.Dispose();

    private async Task<string> PlayAsync(string plan)
    {
        var output = folder[Path.GetFileName(plan)];
        var result = await Cli.RunAsync("simulate", plan, "--out", output);
        Assert.True(result.ExitCode == 0, result.Errors);
        return output;
    }
}
