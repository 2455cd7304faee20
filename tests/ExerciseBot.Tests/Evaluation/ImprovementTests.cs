using ExerciseBot.Core.Commands;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Evaluation;

public sealed class ImprovementTests
{
    [Theory]
    [InlineData("2027-03-10 Buy maps", "2027-03-10", "Buy maps")]
    [InlineData("by 10th March 2027: Buy maps", "2027-03-10", "Buy maps")]
    [InlineData("March 10, 2027", "2027-03-10", "")]
    [InlineData("10.3.2027", "2027-03-10", "")]
    [InlineData("1 feb", "2028-02-01", "")]
    [InlineData("in 3 weeks", "2027-03-25", "")]
    [InlineData("2 months 4 radios", "2027-05-04", "4 radios")]
    [InlineData("30d 2 handsets", "2027-04-03", "2 handsets")]
    public void Days_are_read_as_people_type_them(string typed, string day, string after)
    {
        var read = TypedDays.Day(typed, new(2027, 3, 4));

        Assert.Equal((day, after, null), ($"{read.Day:uuuu-MM-dd}", read.After, read.Fault));
    }

    [Theory]
    [InlineData("03/04/2027", "different days")]
    [InlineData("2027-02-30", "no such day")]
    [InlineData("2026-03-10", "has passed")]
    [InlineData("2207-03-10", "years away")]
    [InlineData("soon", "cannot read")]
    public void A_doubtful_day_is_refused_with_its_cause(string typed, string cause) =>
        Assert.Contains(cause, TypedDays.Day(typed, new(2027, 3, 4)).Fault);

    [Fact]
    public async Task A_finding_becomes_an_action_whose_role_is_told_and_can_mark_it_done()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.TypeAsync("Eve", "@Eve", "observe No siren");
        var form = await exercise.TypeAsync("Eve", "@Eve", "improve");
        var findings = ((Core.Cards.ChoiceField)form.Field("finding")).Options;
        Assert.Contains(findings, finding => finding.Label == "Observed: No siren");

        var back = await exercise.SubmitAsync(
            "Eve", "@Eve", form, ("finding", findings[0].Value), ("text", "Keep a watch"), ("role", "Fire"), ("due", "31 Feb 2028"));
        Assert.NotNull(back.Field("due").Error);
        await exercise.SubmitAsync("Eve", "@Eve", back, ("due", "2027-04-01"));
        Assert.NotEmpty(exercise.Run.Improvements.Actions[0].Origin!.Entries);
        Assert.Contains($"Finding: {findings[0].Label.TrimEnd('…')}", exercise.CardIn("Fire", "Corrective action 1").Text);

        Assert.True((await exercise.TypeAsync("Ben", "Health", "done 1")).IsRefusal());
        await exercise.FillAsync("Ana", "Fire", "Mark as done", ("note", "Rota agreed"));
        Assert.Contains("✓ done", exercise.CardIn("Fire", "Corrective action 1").Text);
        Assert.Contains("Rota agreed", exercise.CardIn(Control, "Corrective action 1 is done").Text);
    }

    [Fact]
    public async Task An_owner_with_no_part_is_reminded_after_closing_and_a_restart_until_they_say_it_is_done()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.DirectAsync("close");
        await exercise.DirectAsync("improve @Mayor 2027-04-01 Buy satellite phones");
        await exercise.DirectAsync("improve @Mayor 2027-04-01 Buy satellite phones");
        await exercise.RestartAsync();
        await exercise.PassDaysAsync(36);

        Assert.Equal(
            [Instant.FromUtc(2027, 3, 25, 7, 0), Instant.FromUtc(2027, 4, 1, 6, 0), Instant.FromUtc(2027, 4, 8, 6, 0)],
            exercise.In("@Mayor").Where(seen => seen.Title.StartsWith("Reminder", StringComparison.Ordinal)).Select(seen => seen.At));
        Assert.Contains("overdue since", exercise.CardIn("@Mayor", "Reminder").Text);

        Assert.Contains("marked as done", (await exercise.TypeAsync("Mayor", "@Mayor", "done 1 Two bought")).Text());
        await exercise.PassDaysAsync(60);
        Assert.Equal(4, exercise.In("@Mayor").Count);
        Assert.All(exercise.In("@Mayor"), seen => Assert.Empty(seen.Card.Buttons()));
    }

    [Fact]
    public async Task Reminders_missed_while_the_bot_was_down_come_as_one()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.DirectAsync("improve @Ana in 2 weeks Buy maps");
        await exercise.DirectAsync("close");
        await exercise.RestartAsync(down: Duration.FromDays(25));

        Assert.Equal(1, exercise.Count("@Ana", "Reminder of corrective action"));
    }

    [Fact]
    public async Task Changing_an_actions_owner_and_day_moves_its_reminders()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.DirectAsync("improve @Ana in 2 weeks Buy maps");
        var form = await exercise.PressOnAsync(Director, Control, await exercise.DirectAsync("actions"), "Change 1");
        await exercise.SubmitAsync(Director, Control, form, ("owner", "Ben"), ("due", "in 5 weeks"));
        await exercise.PassDaysAsync(30);

        Assert.Equal((0, 1), (exercise.Count("@Ana", "Reminder of corrective"), exercise.Count("@Ben", "Reminder of corrective")));
        Assert.Contains("Owner: Ben", exercise.CardIn("@Ana", "Corrective action 1").Text);
    }

    [Fact]
    public async Task The_next_run_of_the_plan_in_that_workspace_shows_controllers_what_is_still_open()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.DirectAsync("improve @Mayor in 2 weeks Buy maps");
        await exercise.DirectAsync("improve @Ben in 2 weeks Mend the siren");
        await exercise.DirectAsync("done 2");
        await exercise.DirectAsync("close");
        await exercise.PassDaysAsync(365);
        await exercise.RestartAsync();
        await exercise.UploadAsync("other/Chief", "other/control", Debrief.Plan);
        await exercise.UploadAsync("Chief", "second", Debrief.Csv);
        await exercise.LoadAsync(Debrief.Plan);

        var card = exercise.CardIn(Control, "Still open from earlier runs").Text;
        Assert.Contains("Buy maps", card);
        Assert.DoesNotContain("siren", card);
        Assert.DoesNotContain("Mayor", string.Concat(await exercise.JournalAsync()));
        Assert.Single(exercise.Chat.Posts, seen => seen.Title.StartsWith("Still open", StringComparison.Ordinal));
        Assert.Contains("Mayor, overdue", (await exercise.PressAsync(Director, Control, "Actions of Thu 4 Mar 2027")).Text());
    }
}
