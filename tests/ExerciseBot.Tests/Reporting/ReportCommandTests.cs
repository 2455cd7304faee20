using System.Text;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Reporting;

public sealed class ReportCommandTests(ClosedFlood flood, Simulations simulations) : IClassFixture<ClosedFlood>, IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_journal_as_PowerShell_saves_it_gives_byte_for_byte_the_report_that_was_posted()
    {
        var lines = (await flood.Exercise.JournalAsync()).Take((int)flood.Report.Json["counts"]!["entries"]!);
        await File.WriteAllTextAsync(folder["journal.jsonl"], string.Join("\r\n", lines) + "\r\n\r\n", Encoding.Unicode);

        var result = await ReportAsync();

        Assert.Equal(0, result.ExitCode);
        Assert.Contains((string)flood.Report.Json["journalHash"]!, result.Output);
        Assert.Equal(flood.Report.Files, ReadReport.In(folder["out"]).Files);
    }

    [Theory]
    [InlineData("inject.acknowledged", "\"Fire\"", "\"Health\"")]
    [InlineData("decision.made", "=1+1", "=2+2")]
    [InlineData("play.paused", null, null)]
    public async Task An_altered_journal_is_refused_at_its_entry(string name, string? was, string? now)
    {
        var lines = await flood.Exercise.JournalAsync();
        var index = lines.FindIndex(
            line => line.Contains(name, StringComparison.Ordinal) && line.Contains(was ?? "", StringComparison.Ordinal));
        lines[index] = was is null ? "" : lines[index].Replace(was, now, StringComparison.Ordinal);
        await File.WriteAllLinesAsync(folder["journal.jsonl"], lines);

        var result = await ReportAsync();

        Assert.Equal(1, result.ExitCode);
        Assert.Contains($"altered at entry {index + 1}:", result.Errors);
        Assert.False(Directory.Exists(folder["out"]));
    }

    [Fact]
    public async Task Another_kind_of_file_is_not_called_an_altered_journal()
    {
        await File.WriteAllTextAsync(folder["journal.jsonl"], Flood.Plan);

        var result = await ReportAsync();

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("is not a journal", result.Errors);
    }

    [Fact]
    public async Task Every_format_of_a_simulated_run_says_so_and_it_compares_only_with_its_own_plan()
    {
        await File.WriteAllLinesAsync(folder["journal.jsonl"], await flood.Exercise.JournalAsync());
        var simulated = await simulations.FolderOfAsync("tsunami-local");

        var report = ReadReport.In(simulated);
        Assert.All(new[] { report.Text("report.html"), report.Text("report.docx"), string.Concat(report.Rows("Summary")) }, text =>
            Assert.Contains("simulated players", text, StringComparison.OrdinalIgnoreCase));
        Assert.Contains("this run was simulated", report.Text("certificates.docx"));
        Assert.True((bool)report.Json["simulated"]!);
        Assert.Empty(report.Faults());
        Assert.Contains("different plans", (await ReportAsync("--compare", Path.Combine(simulated, "journal.jsonl"))).Errors);
        Assert.Equal(0, (await ReportAsync("--compare", folder["journal.jsonl"])).ExitCode);
        Assert.Contains("Health | 720 | 720 | 0", ReadReport.In(folder["out"]).Rows("Comparison"));
    }

    private Task<CliResult> ReportAsync(params string[] flags) =>
        Cli.RunAsync(["report", folder["journal.jsonl"], "--out", folder["out"], .. flags]);
}
