using System.Text.Json;
using System.Text.Json.Nodes;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Teams;

/// <summary>Runs the scripts that put Microsoft's own packages to work.</summary>
internal static class TeamsVendor
{
    /// <summary>What the Adaptive Cards schema and parser have against these cards.</summary>
    public static async Task<string[]> FaultsInCardsAsync(IEnumerable<JsonNode> cards)
    {
        using var folder = new TempFolder();
        var distinct = cards.Select(card => card.ToJsonString()).Distinct().ToList();
        Assert.NotEmpty(distinct);
        var file = folder.Write("cards.json", $"[{string.Join(',', distinct)}]");
        return (await RunAsync("check.js", "cards", Checkout.Shared("schemas/adaptive-card-1.5.json"), file)).Deserialize<string[]>()!;
    }

    public static async Task<string[]> FaultsInManifestAsync(string file) => (await RunAsync("check.js", "manifest", file)).Deserialize<string[]>()!;

    public static async Task<JsonNode> RunAsync(string script, params string[] args)
    {
        var start = Cli.Start(Checkout.Program("node"), [Path.Combine(Checkout.Vendor("teams"), script), .. args]);
        foreach (var proxy in start.Environment.Keys.Where(name => name.EndsWith("_proxy", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(proxy);
        }

        var result = await Cli.RunAsync(start);
        Assert.True(result.ExitCode == 0, result.Errors);
        return JsonNode.Parse(result.Output)!;
    }
}
