using System.Text.Json.Nodes;
using ExerciseBot.Slack;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Slack;

/// <summary>Runs the npm packages in tests/vendors/slack.</summary>
internal static class SlackVendor
{
    public static Task<CliResult> RunAsync(string script, params string[] args) =>
        Cli.RunAsync(Cli.Start(Checkout.Program("node"), [Path.Combine(Checkout.Vendor("slack"), script), .. args]));

    public static async Task CheckTypesAsync(IEnumerable<JsonNode> sent)
    {
        var result = await CompileAsync(sent);
        Assert.True(result.ExitCode == 0, result.Output + result.Errors);
    }

    /// <summary>Compiles messages' blocks and views as literals of Slack's own types.</summary>
    public static async Task<CliResult> CompileAsync(IEnumerable<JsonNode> sent)
    {
        var types = Path.Combine(Checkout.Vendor("slack"), "node_modules", "@slack", "types", "dist", "index.js");
        var literals = sent.SelectMany(one => one.Text("type") == "modal"
            ? new[] { $"ModalView = {one.ToJsonString()}", $"KnownBlock[] = {one["blocks"]!.ToJsonString()}" }
            : [$"KnownBlock[] = {one["blocks"]!.ToJsonString()}"]).Distinct().ToList();
        Assert.NotEmpty(literals);
        using TempFolder folder = new();
        var source = folder.Write("sent.ts", string.Join('\n', literals
            .Select((literal, index) => $"export const sent{index}: {literal};")
            .Prepend($"import type {{ KnownBlock, ModalView }} from {JsonValue.Create(types).ToJsonString()};")));
        return await RunAsync("node_modules/typescript/bin/tsc", "--noEmit", "--strict", "--skipLibCheck", "--ignoreConfig", source);
    }
}
