using ExerciseBot.Core.Injects;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Injects;

public sealed class SteeringTests
{
    private static readonly string Branches = SmallPlans.With("""
        injects:
          - { id: 1, time: T+0m, to: Fire, message: Smoke., decision: { question: Evacuate?, options: ["Yes", "No"] } }
          - { id: 1y, to: Fire, message: Buses come., after: { inject: 1, option: "Yes", wait: 2m } }
          - { id: 1n, to: Fire, message: People are trapped., after: { inject: 1, option: "No", wait: 3m } }
          - { id: 1a, to: Health, message: Fire is on it., after: { inject: 1, when: acknowledged } }
          - { id: 1x, to: Police, message: Fire is silent., after: { inject: 1, when: not-acknowledged, wait: 4m } }
        """);

    [Fact]
    public async Task Held_skipped_and_delayed_injects_leave_the_others_alone()
    {
        await using var day = await PlayingAsync(SmallPlans.At(1, 2, 3, 4, 5));
        await day.DirectAsync("hold 1 not ready");
        await day.DirectAsync("skip #2");
        Assert.Contains("It now comes after 4", (await day.DirectAsync("delay 3 90s")).Text());
        await day.PassMinutesAsync(20);
        await day.DirectAsync("unhold 1");

        Assert.Equal([("4", 4), ("3", 4.5), ("5", 5), ("1", 20)], day.InjectsIn("Fire"));
        var held = day.Run.Journal.Single(entry => entry.Event is InjectHeld);
        Assert.Equal((Director, "not ready", day.Run.Clock.Startex), (day.Run.Cast.NameOf(held.By), held.Why?.Text, held.At));
    }

    [Fact]
    public async Task A_controller_steers_by_buttons_and_forms_alone()
    {
        await using var day = await PlayingAsync(SmallPlans.At(10, 20, 30, 40));
        var menu = (Core.Chat.Answer.Show)await day.PressAsync(Director, Control, "Controls");
        async Task<Core.Chat.Answer> UseAsync(string label, params (string, string)[] answers) => await day.SubmitAsync(
            Director, Control, await day.PressAsync(Director, Control, menu.Card.Buttons().Single(button => button.Label == label).Claim), answers);

        await UseAsync("Send now", ("Inject", "4: Event 4"));
        await UseAsync("Skip", ("Inject", "1: Event 1"), ("Why", "No time"));
        await UseAsync("Hold", ("Inject", "2: Event 2"));
        await UseAsync("Delay", ("Inject", "All that remain"), ("By how long", "10 min"));
        await day.SubmitAsync(Director, Control, await UseAsync("Edit", ("Inject", "3: Event 3")), ("Message", "Reworded."));
        await UseAsync("Speed", ("speed", "2"));
        await UseAsync("Jump", ("time", "20m"), ("passed", "skip"));
        await day.PassMinutesAsync(60);

        Assert.Equal([("4", 0), ("3", 10)], day.InjectsIn("Fire"));
        Assert.Contains("Reworded.", day.CardIn("Fire", "Inject 3").Text);
    }

    [Fact]
    public async Task A_fault_in_a_form_is_pointed_out_beside_its_field_and_the_rest_is_kept()
    {
        await using var day = await PlayingAsync(SmallPlans.At(10));
        var again = await day.SubmitAsync(Director, Control, await day.DirectAsync("inject"), ("To", "Fire"), ("Message", "Gas leak."), ("When", "soon"));
        Assert.Equal("time", ((Core.Chat.Answer.Ask)again).Form.Fields.Single(field => field.Error is not null).Id);

        await day.SubmitAsync(Director, Control, again, ("When", "2m"), ("From", "Gas company"), ("question", "Cordon?"), ("options", "100 m\n500 m"));
        await day.PassMinutesAsync(3);
        Assert.Equal([("A1", 2)], day.InjectsIn("Fire"));
        Assert.Matches("(?s)From: Gas company.*Gas leak.*Cordon.*100 m.*500 m", day.CardIn("Fire", "Inject A1").Text);
    }

    [Fact]
    public async Task An_edit_or_a_retraction_changes_the_card_and_tells_the_role()
    {
        await using var day = await PlayingAsync(SmallPlans.At(0, 0));
        var withdrawn = day.CardIn("Fire", "Inject 2").Card.Buttons().First().Claim;
        await day.DirectAsync("edit 1 It is Mill Street.");
        await day.DirectAsync("retract 2");
        await day.PassMinutesAsync(20);

        Assert.Contains("Corrected by exercise control since it was sent.\nIt is Mill Street.", day.CardIn("Fire", "Inject 1").Text);
        Assert.DoesNotContain("Report 2", day.TextIn("Fire"));
        Assert.Equal(["Correction to 1", "Disregard 2", "Reminder"], day.In("Fire").TakeLast(3).Select(card => card.Title));
        Assert.True((await day.PressAsync("Fay", "Fire", withdrawn)).IsRefusal());
    }

    [Fact]
    public async Task Numbers_with_spaces_or_repeats_name_the_inject_that_has_not_gone()
    {
        await using var day = await PlayingAsync("ID,Time,To,Message\nPTWC 5,T+0m,Fire,First.\nPTWC 5,T+9m,Fire,Second.\nPTWC,T+9m,Fire,Third.\n");
        await day.DirectAsync("send ptwc 5 they are ready");
        Assert.Contains("Second.", day.In("Fire")[^1].Text);
    }

    [Fact]
    public async Task A_contingency_waits_for_a_controller_and_an_approval_is_offered_two_minutes_ahead()
    {
        await using var day = await PlayingAsync(SmallPlans.With("""
            injects:
              - { id: 1, time: T+10m, to: Fire, message: Early., approval: true }
              - { id: 2, time: T+20m, to: Fire, message: Late., approval: true }
              - { id: C1, to: Fire, message: Spare. }
            """));
        await day.PassMinutesAsync(9);
        Assert.Equal(Instant.FromUtc(2027, 3, 4, 9, 8), day.CardIn(Control, "Approve 1").At);
        await day.PressAsync(Director, Control, "Approve");
        await day.PassMinutesAsync(21);
        await day.DirectAsync("approve 2");
        await day.DirectAsync("send C1");
        Assert.Equal([("1", 10), ("2", 30), ("C1", 30)], day.InjectsIn("Fire"));
    }

    [Theory]
    [InlineData("Yes", "1y", 3)]
    [InlineData("No", "1n", 4)]
    public async Task A_branch_follows_the_answer_and_the_acknowledgement(string answer, string follows, double minute)
    {
        await using var day = await PlayingAsync(Branches);
        await day.PassMinutesAsync(1);
        await day.SubmitAsync("Fay", "Fire", await day.PressAsync("Fay", "Fire", "Decide"), ("Your choice", answer));
        await day.PassMinutesAsync(30);

        Assert.Equal([("1", 0), (follows, minute)], day.InjectsIn("Fire"));
        Assert.Equal([("1a", 1)], day.InjectsIn("Health"));
        Assert.Empty(day.InjectsIn("Police"));
        Assert.Contains("The MSEL is complete.", day.CardIn(Control, "Status").Text);
    }

    [Fact]
    public async Task A_branch_follows_silence_at_its_deadline()
    {
        await using var day = await PlayingAsync(Branches);
        await day.PassMinutesAsync(30);
        Assert.Equal([("1x", 4)], day.InjectsIn("Police"));
        Assert.Empty(day.InjectsIn("Health"));
    }

    [Fact]
    public async Task A_spoken_inject_cues_its_actor_and_counts_from_when_it_is_confirmed()
    {
        await using var day = await SetUpAsync(SmallPlans.With("injects: [{ id: 1, time: T+1m, to: [Fire, Health], means: Radio, message: Mayday. }]"));
        await day.DirectAsync("assign @Ann actor");
        await day.DirectAsync("start");
        await day.PassMinutesAsync(3);
        Assert.DoesNotContain("Mayday", day.TextIn("Fire"));
        Assert.Contains("Mayday", day.CardIn(Control, "Cue").Text);

        await day.PressAsync("Ann", "@Ann", "Delivered to Fire");
        await day.PassMinutesAsync(1);
        await day.PressAsync("Fay", "Fire", "Acknowledge");
        Assert.Equal(Duration.FromMinutes(1), day.Run.Msel.All[0].Receipts["Fire"].TimeToAcknowledge);
        Assert.Empty(day.InjectsIn("Health"));
        Assert.Contains("✓ Delivered to Fire", day.CardIn(Control, "Cue").Text);
    }

    [Fact]
    public async Task A_row_with_no_recipient_is_for_controllers_alone()
    {
        await using var day = await PlayingAsync("ID,Time,To,Message\n1,T+0m,Fire,Smoke.\n2,T+0m,,Watch the fire chief.\n");
        Assert.Contains("Watch the fire chief.", day.CardIn(Control, "Controllers only").Text);
        Assert.DoesNotContain("fire chief", day.TextIn("Fire"));
    }
}
