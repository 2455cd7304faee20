using System.Text.Json.Nodes;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Simulating;

public sealed class SimulateTests(Simulations simulations)
{
    [Theory]
    [InlineData("earthquake-tabletop")]
    [InlineData("pacwave17")]
    [InlineData("clean.csv")]
    public async Task Every_inject_is_played_to_a_report_whose_counts_agree_with_the_journal(string name)
    {
        var plan = name.EndsWith(".csv", StringComparison.Ordinal) ? Checkout.Shared($"plans/{name}") : name;
        var planned = JsonNode.Parse((await Cli.RunAsync("check", plan, "--json")).Output)!["injects"]!.AsArray();
        var folder = await simulations.FolderOfAsync(plan);
        string In(string file) => Path.Combine(folder, file);

        var journal = File.ReadLines(In("journal.jsonl")).Select(line => JsonNode.Parse(line)!).ToLookup(entry => (string)entry["event"]!);
        var startex = (DateTimeOffset)journal["play.started"].Single()["at"]!;

        // Simulated players send one another messages too, numbered M1, M2 and so on.
        var released = journal["inject.released"].Where(entry => !((string)entry["data"]!["number"]!).StartsWith('M')).ToList();
        Assert.Equal(
            planned.Select(inject => ((string)inject!["id"]!, (double)inject["offsetSeconds"]!)),
            released.Select(entry => ((string)entry["data"]!["number"]!, ((DateTimeOffset)entry["at"]! - startex).TotalSeconds)));
        var deliveries = journal["inject.delivered"].ToLookup(entry => (int)entry["data"]!["inject"]!, entry => (string)entry["data"]!["role"]!);
        Assert.Equal(
            planned.Select(inject => inject!["to"]!.AsArray().Select(role => (string)role!).Order()),
            released.Select(entry => deliveries[(int)entry["data"]!["inject"]!].Order()));

        var counts = JsonNode.Parse(await File.ReadAllTextAsync(In("report.json")))!["counts"]!;
        Assert.Equal(
            new[] { "inject.released", "inject.delivered", "inject.acknowledged", "decision.made" }.Select(kind => journal[kind].Count()),
            new[] { "injects", "deliveries", "acknowledgements", "decisions" }.Select(key => (int)counts[key]!));
        Assert.Contains("simulated", await File.ReadAllTextAsync(In("report.html")), StringComparison.OrdinalIgnoreCase);
        Assert.Equal(Directory.GetFiles(In("teams")).Length, Directory.GetFiles(In("slack")).Length);
        Assert.True(Directory.GetFiles(In("slack")).Length > journal["inject.delivered"].Count());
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
