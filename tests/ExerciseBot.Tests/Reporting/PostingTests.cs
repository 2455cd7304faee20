using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Journal;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Reports;
using ExerciseBot.Slack.BlockKit;
using ExerciseBot.Teams.Cards;
using ExerciseBot.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace ExerciseBot.Tests.Reporting;

public sealed class PostingTests
{
    private const string Control = Exercise.Control;

    [Fact]
    public async Task Endex_posts_one_summary_and_a_provisional_report_and_close_the_final_one()
    {
        await using var exercise = await Flood.PlayAsync((Exercise.PostgresSetting, ""));
        await exercise.DirectAsync("close");

        var summary = Assert.Single(exercise.In(Control), seen => seen.Title == "Summary");
        Assert.Contains("Ratings: no answer", summary.History[0].Text());
        Assert.Contains("Rated by 2 people", summary.Text);
        Assert.Equal(["Provisional report", "Final report"], Reports(exercise));
        var final = await ReadReport.PostedAsync(exercise, "Final report");
        Assert.Equal(["report.html", "report.docx", "report.xlsx", "report.json", "certificates.docx"], final.Files.Keys);
        Assert.Equal(final.Files, ReadReport.In(Path.Combine(exercise.DataFolder, "reports", exercise.Run.Id)).Files);
        Assert.DoesNotContain("report.html", exercise.TextIn("Fire"));
    }

    [Fact]
    public async Task A_report_that_was_due_when_the_bot_stopped_is_posted_once_though_the_run_is_closed()
    {
        await using var exercise = await Exercise.PlayingAsync(Flood.Plan);
        await exercise.DirectAsync("endex");
        var stopping = exercise.Services.GetRequiredService<IChatInbox>();
        await stopping.HandleAsync(new Typed("close", Exercise.Person(Exercise.Director), Exercise.Channel(Control), "close", []), default);
        Assert.Equal(["Provisional report"], Reports(exercise));

        // With no card waiting, only the order itself can bring the run back.
        await using (var db = exercise.Services.GetRequiredService<Engine.Storage.Database>().Open())
        {
            await db.Outbox.ExecuteDeleteAsync();
        }

        await exercise.RestartAsync();
        await exercise.RestartAsync();

        Assert.Equal(["Provisional report", "Final report"], Reports(exercise));
    }

    [Fact]
    public async Task Only_the_director_can_ask_for_a_report_and_players_never_get_it()
    {
        await using var exercise = await Exercise.PlayingAsync(Flood.Plan);
        await exercise.PressAsync(Flood.Ann, "Fire", "Acknowledge");

        Assert.True((await exercise.TypeAsync(Flood.Ann, "Fire", "report")).IsRefusal());
        Assert.Contains("report compare", (await exercise.TypeAsync(Exercise.Director, Control, "report please")).Text());
        await exercise.DirectAsync("report", "Fire");

        Assert.Contains("Provisional: play has not ended", (await ReadReport.PostedAsync(exercise, "Provisional report")).Html);
        Assert.DoesNotContain("report.html", exercise.TextIn("Fire"));
    }

    [Fact]
    public async Task A_cancelled_run_gets_a_truthful_report_if_it_had_started()
    {
        await using var exercise = await Exercise.SetUpAsync(Flood.Plan);
        await exercise.DirectAsync("cancel Snow");
        Assert.Empty(Reports(exercise));
        var unplayed = Of(await exercise.JournalAsync());
        Assert.Contains("Play never began", unplayed.Text("report.docx"));
        Assert.DoesNotContain("certificates.docx", unplayed.Files.Keys);
        Assert.Empty(unplayed.Json["findings"]!.AsArray());
        Assert.Empty(unplayed.Faults());

        await exercise.LoadAsync(Flood.Plan);
        await exercise.DirectAsync("start");
        await exercise.PassMinutesAsync(2);
        await exercise.DirectAsync("cancel The storm is real");

        var text = (await ReadReport.PostedAsync(exercise, "Final report")).Text("report.html");
        Assert.Contains(
            "The exercise was cancelled on Thu 4 Mar 2027, 11:02 EET, and this report covers only what came before. "
            + "The reason given: The storm is real", text);
        Assert.Contains("Fire did not acknowledge its one inject: no. 1. It arrived in the last 10 min of play.", text);
        Assert.Contains("No hotwash was held.", text);
    }

    [Fact]
    public async Task Endex_with_nothing_played_says_no_data_and_never_a_percentage()
    {
        await using var exercise = await Exercise.PlayingAsync("ID,Time,To,Message\n1,T+1h,Fire,Smoke\n");
        await exercise.DirectAsync("endex");

        var report = await ReadReport.PostedAsync(exercise, "Provisional report");
        Assert.Contains("Delivered: no data\nAcknowledged: no data", exercise.CardIn(Control, "Summary").Text);
        Assert.All(new[] { report.Text("report.html"), report.Text("report.docx") }, text =>
        {
            Assert.Contains("Acknowledged | no data", text);
            Assert.DoesNotContain("%", text);
        });
        Assert.Contains("Acknowledged | no data", report.Rows("Summary"));
        Assert.Null(report.Json["allRoles"]!["medianSeconds"]);
        Assert.Empty(report.Faults());
    }

    [Fact]
    public async Task A_role_is_timed_from_delivery_and_is_not_judged_on_what_was_withdrawn_or_never_came()
    {
        await using var exercise = await Exercise.SetUpAsync(
            "ID,Time,To,Message\n1,T+0m,Fire,Smoke\n2,T+30m,Fire,Wrong\n3,T+30m,Health,Burns\n");
        exercise.Chat.Fault = post => post.To.Name is "Fire" or "Health" ? new SendResult.Later("Busy", TimeSpan.FromMinutes(20)) : null;
        await exercise.DirectAsync("start");
        exercise.Chat.Fault = post => post.To.Name is "Health" ? new SendResult.Later("Busy", TimeSpan.FromMinutes(20)) : null;
        await exercise.PassMinutesAsync(21);
        var waited = exercise.Now - exercise.CardIn("Fire", "Inject 1").At;
        await exercise.PressAsync(Flood.Ann, "Fire", "Acknowledge");
        await exercise.PassMinutesAsync(10);
        await exercise.DirectAsync("retract 2");
        await exercise.DirectAsync("endex");

        var json = (await ReadReport.PostedAsync(exercise, "Provisional report")).Json;
        Assert.Equal(Duration.FromMinutes(1), waited);
        Assert.Equal(60, (int)json["roles"]![0]!["medianSeconds"]!);
        Assert.Equal(["prompt-acknowledgement", "no-delivery:Health"], json["findings"]!.AsArray().Select(finding => (string?)finding!["key"]));
    }

    [Fact]
    public async Task A_message_that_no_one_confirmed_is_a_finding_of_its_own_and_no_missed_inject()
    {
        await using var exercise = await Exercise.PlayingAsync("ID,Time,To,Message\n1,T+0m,Fire,Smoke\n2,T+1h,Health,Burns\n");
        await exercise.TypeAsync(Flood.Ann, "Fire", "msg Health: Send an ambulance.");
        await exercise.DirectAsync("endex");

        var text = (await ReadReport.PostedAsync(exercise, "Provisional report")).Text("report.html");
        Assert.Contains("Health did not confirm receipt of 1 message from other roles: M1 from Fire.", text);
        Assert.DoesNotContain("Health did not acknowledge", text);
    }

    [Fact]
    public async Task Report_compare_says_who_got_faster_and_which_findings_came_back()
    {
        await using var exercise = await Flood.PlayAsync();
        Assert.Contains("No earlier run", (await exercise.TypeAsync(Exercise.Director, Control, "report compare")).Text());
        await exercise.DirectAsync("close");
        await exercise.LoadAsync(Flood.Plan);
        await exercise.DirectAsync("start");
        await exercise.PassMinutesAsync(4);
        await exercise.PressAsync(Flood.Ann, "Fire", "Acknowledge");
        await exercise.PressAsync(Flood.Ben, "Health", "Acknowledge");
        await exercise.DirectAsync("endex");
        await exercise.DirectAsync("report compare");

        var report = await ReadReport.PostedAsync(exercise, "Provisional report");
        Assert.Contains("Health acknowledged faster. Fire acknowledged slower.", report.Text("report.html"));
        Assert.Contains("Health | 12 min | 4 min | 8 min faster", report.Text("report.docx"));
        Assert.Contains("Fire | 120 | 240 | 120", report.Rows("Comparison"));
        Assert.Equal(
            ["chain-broken:Fire", "sop-not-done:Fire:Flood drill"], report.Json["comparison"]!["cameBack"]!.AsArray().GetValues<string>());
        Assert.Contains("late-acknowledgement:Health", report.Json["comparison"]!["gone"]!.AsArray().GetValues<string>());
        Assert.Empty(report.Faults());
    }

    [Fact]
    public async Task Control_characters_and_very_long_text_leave_every_file_sound()
    {
        var message = string.Join(' ', Enumerable.Range(0, 9000).Select(number => $"w{number}"));
        await using var exercise = await Exercise.PlayingAsync($"ID,Time,To,Title,Message\n1,T+0m,\"R&D <\"\"fire\"\">\",]]>,{message}\n");
        var role = exercise.Run.RoleNames.Single();
        await exercise.TypeAsync("Ann\u0007", role, "log Bell\u0007 and _x0041_ and مرحبا 🌊");
        await exercise.DirectAsync("endex");

        var report = await ReadReport.PostedAsync(exercise, "Provisional report");
        Assert.Empty(report.Faults());
        Assert.Contains(message, report.Text("report.docx"));

        // Excel undoes the escapes in an inline string, which this reader leaves to its caller.
        Assert.Contains("and _x0041_ and مرحبا 🌊", System.Xml.XmlConvert.DecodeName(string.Concat(report.Rows("Log"))));
        using var workbook = report.Workbook();
        Assert.Equal(message, string.Concat(workbook.Worksheet("Injects").Column(7).CellsUsed().Skip(1).Select(cell => cell.GetText())));
    }

    [Fact]
    public async Task The_summary_of_a_large_run_is_one_message_on_both_platforms()
    {
        var roles = Enumerable.Range(1, 60).Select(number => $"Πυροσβεστική υπηρεσία της περιφέρειας {number}");
        await using var exercise = await Exercise.PlayingAsync($"ID,Time,To,Message\n1,T+0m,{string.Join("; ", roles)},Smoke\n");
        await exercise.DirectAsync("endex");

        var summary = exercise.CardIn(Control, "Summary").Card;
        Assert.Matches(@"and \d+ more", summary.Text());
        Assert.True(SlackCards.Fits(summary) && TeamsCards.Fits(summary));
    }

    [Fact]
    public async Task Private_comments_stay_off_a_summary_that_players_can_read()
    {
        await using var exercise = await Exercise.SetUpAsync(Flood.Plan);
        await exercise.DirectAsync("bind Port");
        await exercise.DirectAsync("assign @Cal player Police");
        await exercise.DirectAsync("start");
        await exercise.DirectAsync("endex");
        await exercise.SubmitAsync(
            "Cal", "Police", await exercise.PressAsync("Cal", "Police", "My questionnaire"), ("q0", "C"), ("q0-words", "Port was asleep"));
        await exercise.SettleAsync();

        Assert.Contains("— C 1", exercise.CardIn(Control, "Summary").Text);
        Assert.DoesNotContain("asleep", exercise.TextIn(Control));
        Assert.DoesNotContain(exercise.In(Control), seen => seen.Card.Blocks.OfType<Attachment>().Any());
    }

    private static ReadReport Of(IEnumerable<string> lines) =>
        new(ReportFiles.Of(VerifiedJournal.Replay(lines)).ToDictionary(file => file.Name, file => file.Content));

    private static IEnumerable<string> Reports(Exercise exercise) =>
        exercise.In(Control).Select(seen => seen.Title).Where(title => title.EndsWith(" report", StringComparison.Ordinal));
}
