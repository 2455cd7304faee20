using ExerciseBot.Tests.Support;
using System.Text.Json.Nodes;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Simulating;

public sealed class SimulateTests
{
    [Theory]
    [InlineData("earthquake-tabletop")]
    [InlineData("pacwave17")]
    [InlineData("clean.csv")]
    public async Task Every_inject_is_played_to_a_report_whose_counts_agree_with_the_journal(string name)
    {
        var plan = name.EndsWith(".csv", StringComparison.Ordinal) ? Checkout.Shared($"plans/{name}") : name;
        using var folder = new TempFolder();
        var planned = JsonNode.Parse((await Cli.RunAsync("check", plan, "--json")).Output)!["injects"]!.AsArray();
        var result = await Cli.RunAsync("simulate", plan, "--out", folder.Path);
        Assert.Equal((0, ""), (result.ExitCode, result.Errors.Contains("error", StringComparison.Ordinal) ? result.Errors : ""));

        var journal = File.ReadLines(folder["journal.jsonl"]).Select(line => JsonNode.Parse(line)!).ToLookup(entry => (string)entry["event"]!);
        var startex = (DateTimeOffset)journal["play.started"].Single()["at"]!;
        Assert.Equal(
            planned.Select(inject => ((string)inject!["id"]!, (double)inject["offsetSeconds"]!)),
            journal["inject.released"].Select(entry => ((string)entry["data"]!["number"]!, ((DateTimeOffset)entry["at"]! - startex).TotalSeconds)));
        Assert.Equal(planned.Sum(inject => inject!["to"]!.AsArray().Count), journal["inject.delivered"].Count());

        var counts = JsonNode.Parse(await File.ReadAllTextAsync(folder["report.json"]))!["counts"]!;
        Assert.Equal(
            [planned.Count, journal["inject.delivered"].Count(), journal["inject.acknowledged"].Count(), journal["decision.made"].Count()],
            new[] { "injects", "deliveries", "acknowledgements", "decisions" }.Select(key => (int)counts[key]!));
        Assert.Contains("simulated", await File.ReadAllTextAsync(folder["report.html"]), StringComparison.OrdinalIgnoreCase);
        Assert.Equal(Directory.GetFiles(folder["teams"]).Length, Directory.GetFiles(folder["slack"]).Length);
        Assert.True(Directory.GetFiles(folder["slack"]).Length > journal["inject.delivered"].Count());
    }

    [Fact]
    public async Task The_same_seed_gives_the_same_journal_and_another_seed_another()
    {
        using var folder = new TempFolder();
        var plan = folder.Write("plan.csv", SmallPlans.At(0, 5, 9));
        async Task<string> JournalAsync(string seed)
        {
            await Cli.RunAsync("simulate", plan, "--out", folder["out"], "--seed", seed, "--date", "2027-03-04", "--start", "09:00", "--zone", "UTC");
            return await File.ReadAllTextAsync(Path.Combine(folder["out"], "journal.jsonl"));
        }

        var first = await JournalAsync("7");
        Assert.Equal(first, await JournalAsync("7"));
        Assert.NotEqual(first, await JournalAsync("8"));
    }

    [Fact]
    public async Task A_faulty_plan_is_a_fault_in_the_input_and_a_missing_flag_is_wrong_usage()
    {
        using var folder = new TempFolder();
        var faulty = await Cli.RunAsync("simulate", folder.Write("plan.csv", "ID,Time,To,Message\n1,25:70,Fire,Smoke.\n"), "--out", folder["out"]);
        Assert.Equal(1, faulty.ExitCode);
        Assert.Contains("25:70", faulty.Errors);
        Assert.False(Directory.Exists(folder["out"]));
        Assert.Equal(2, (await Cli.RunAsync("simulate", "pacwave17")).ExitCode);
    }
}
