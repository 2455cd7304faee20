using System.Text;
using ExerciseBot.Engine.Storage;
using ExerciseBot.Tests.Support;
using Microsoft.Extensions.DependencyInjection;

namespace ExerciseBot.Tests.Reporting;

public sealed class ErasingTests
{
    private static readonly (string, string) OnSqlite = (Exercise.PostgresSetting, "");

    [Fact]
    public async Task While_the_service_runs_export_works_and_erase_refuses()
    {
        await using var exercise = await Flood.PlayAsync(OnSqlite);

        Assert.StartsWith($"{exercise.Run.Id}  2027-03-04 09:00  Flood in Riverside", (await RunAsync(exercise, "runs")).Output);
        Assert.Equal(string.Join('\n', await exercise.JournalAsync()) + '\n', (await RunAsync(exercise, "export", exercise.Run.Id)).Output);
        var refused = await RunAsync(exercise, "erase", exercise.Run.Id);
        Assert.Equal(1, refused.ExitCode);
        Assert.Contains("Stop it first", refused.Errors);
        Assert.NotEmpty(await exercise.JournalAsync());
    }

    [Fact]
    public async Task Erasing_a_person_leaves_no_byte_of_their_name_or_words_and_the_figures_stand()
    {
        using var folder = new TempFolder();
        await using var exercise = await Flood.PlayAsync(OnSqlite);
        await exercise.DirectAsync("close");
        var id = exercise.Run.Id;
        exercise.Services.GetRequiredService<FolderLock>().Dispose();
        Assert.True(Holds(exercise, Flood.Ben) && Holds(exercise, "alert(1)"));

        var unknown = await RunAsync(exercise, "erase", id, "--person", "Benedict");
        Assert.Equal(1, unknown.ExitCode);
        Assert.Contains($"{Flood.Ben}, player (Health)", unknown.Errors);
        Assert.Equal(0, (await RunAsync(exercise, "erase", id, "--person", Flood.Ben)).ExitCode);

        Assert.False(Holds(exercise, Flood.Ben) || Holds(exercise, "alert(1)"));
        Assert.False(Holds(exercise, "word/document.xml"), "A compressed report is still stored.");
        await RunAsync(exercise, "export", id, "--out", folder["journal.jsonl"]);
        Assert.Equal(0, (await Cli.RunAsync("report", folder["journal.jsonl"], "--out", folder["out"])).ExitCode);
        var report = ReadReport.In(folder["out"]);
        Assert.Contains("Health | 3 of 3 | 3 of 3 | 2 | 12 min", report.Text("report.html"));
        Assert.Contains("(erased)", report.Html);
        Assert.Contains(Flood.Ann, report.Text("certificates.docx"));
        Assert.DoesNotContain("erased", report.Text("certificates.docx"));

        await exercise.RestartAsync();
        await exercise.DirectAsync("report");
        Assert.False(Holds(exercise, Flood.Ben));
        Assert.Contains(Flood.Ann, (await ReadReport.PostedAsync(exercise, "Final report")).Html);
    }

    [Fact]
    public async Task Erasing_a_run_leaves_no_byte_of_it_and_spares_the_others()
    {
        await using var exercise = await Flood.PlayAsync(OnSqlite);
        var id = exercise.Run.Id;
        await exercise.DirectAsync("close");
        await exercise.LoadAsync("ID,Time,To,Message\n1,T+0m,Fire,Smoke on the hill\n");
        exercise.Services.GetRequiredService<FolderLock>().Dispose();

        Assert.Equal(0, (await RunAsync(exercise, "erase", id)).ExitCode);

        Assert.False(Holds(exercise, "Riverside") || Holds(exercise, Flood.Ann) || Holds(exercise, id));
        Assert.True(Holds(exercise, "Smoke on the hill"));
        var gone = await RunAsync(exercise, "export", id);
        Assert.Equal((1, ""), (gone.ExitCode, gone.Output));
        Assert.Contains("“exercisebot runs” lists the runs", gone.Errors);
    }

    [Fact]
    public async Task Retention_erases_a_run_that_is_over_once_its_days_are_up_and_never_one_that_is_not()
    {
        await using var exercise = await Exercise.PlayingAsync(Flood.Plan, OnSqlite, ("RetentionDays", "3"));
        await exercise.PressAsync(Flood.Ann, "Fire", "Acknowledge");
        await exercise.DirectAsync("pause");
        await exercise.PassAsync(Duration.FromDays(5));
        await exercise.DirectAsync("endex");

        // The questionnaire's last reminder is on day 14.
        await exercise.PassAsync(Duration.FromDays(16.9));
        Assert.True(Holds(exercise, Flood.Ann));

        await exercise.PassAsync(Duration.FromDays(0.4));

        Assert.False(Holds(exercise, Flood.Ann));
        Assert.Contains("no longer on record", (await exercise.PressAsync(Flood.Ann, "Fire", "Rate the exercise")).Text());
    }

    [Theory]
    [InlineData("0")]
    [InlineData("30d")]
    public async Task A_retention_that_is_no_number_of_days_stops_the_start(string days) =>
        Assert.Contains(
            "whole number of days",
            (await Assert.ThrowsAsync<InvalidOperationException>(() => Exercise.StartAsync(("RetentionDays", days)))).Message);

    private static Task<CliResult> RunAsync(Exercise exercise, params string[] args) =>
        Cli.RunAsync([.. args, $"--DataFolder={exercise.DataFolder}"]);

    private static bool Holds(Exercise exercise, string text)
    {
        // Reading the file would drop the locks of this process's idle connections, so they are closed first.
        exercise.Services.GetRequiredService<Database>().Dispose();
        return Directory.GetFiles(exercise.DataFolder, "*", SearchOption.AllDirectories)
            .Where(path => !path.EndsWith(".lock", StringComparison.Ordinal))
            .Any(path => File.ReadAllBytes(path).AsSpan().IndexOf(Encoding.UTF8.GetBytes(text)) >= 0);
    }
}
