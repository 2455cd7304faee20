using ExerciseBot.Core.Messages;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Procedures;

public sealed class ProcedureTests
{
    private static readonly string Chain = SmallPlans.With("""
        kind: tabletop
        injects:
          - { id: 1, time: T+2m, to: Fire, message: Earthquake. }
          - { id: 2, time: T+20m, to: [Health, Police], means: Telephone call, message: Casualties. }
        sops:
          - title: First minutes
            role: Fire
            starts-with: 1
            steps:
              - { target: 1m, activity: Answer the alarm, checklist: [Doors open] }
              - { target: 3m, activity: Turn out }
        bulletins:
          - { title: Warning, role: Fire, to: Health, text: "Expect [[casualties]] casualties." }
        responsibilities:
          - { role: Fire, tells: Health, within: 5m }
          - { role: Health, tells: Police, within: 1m }
          - { role: Police, tells: Fire }
        """);

    [Fact]
    public async Task Steps_are_timed_from_their_event_with_pauses_left_out()
    {
        await using var day = await PlayingAsync(Chain);
        await day.PassMinutesAsync(2.5);
        await day.PressAsync("Fay", "Fire", "Tick 1.1");
        await day.DirectAsync("pause");
        await day.PassMinutesAsync(30);
        await day.DirectAsync("resume");
        await day.PassMinutesAsync(0.5);
        await day.PressAsync("Fay", "Fire", "Step 1 done");
        await day.PassMinutesAsync(2.5);
        await day.PressAsync("Fay", "Fire", "Step 2 done");

        Assert.Matches(
            @"(?s)✓ 1\.1 Doors open \(\+30 s\).*done at \+1 min, in time.*done at \+3 min 30 s, 30 s late",
            day.CardIn("Fire", "SOP").Text);
    }

    [Fact]
    public async Task Each_link_of_the_warning_chain_is_timed_and_checked_against_the_matrix()
    {
        await using var day = await PlayingAsync(Chain);
        await day.PassMinutesAsync(5);
        await day.SubmitAsync("Fay", "Fire", await day.TypeAsync("Fay", "Fire", "bulletin"), ("casualties", "40"));
        await day.PassMinutesAsync(1);
        await day.PressAsync("Hal", "Health", "Acknowledge");
        await day.PassMinutesAsync(1);
        await day.TypeAsync("Hal", "Health", "msg Police, Fire: Clear the road: now.");

        Assert.Matches("(?s)Number: M1.*From: Fire.*Expect 40 casualties.", day.CardIn("Health", "Message M1").Text);
        Assert.Contains("Health: ✓ received at 09:06:00", day.CardIn("Fire", "Sent: message M1").Text);
        Assert.Contains("Clear the road: now.", day.CardIn("Police", "Message M2").Text);
        var chain = WarningChain.Of(day.Run);
        Assert.Equal(
            [("Fire", "Health", 3, true, true), ("Health", "Police", 2, true, false), ("Health", "Fire", 2, false, null)],
            chain.Links.Select(link => (link.From, link.To, link.Delay!.Value.TotalMinutes, link.InMatrix, link.InTime)));
        Assert.Equal(("Police", "Fire"), Assert.Single(chain.Missing));
    }

    [Fact]
    public async Task In_an_outage_injects_by_that_means_wait_and_messages_bounce()
    {
        await using var day = await PlayingAsync(Chain);
        await day.DirectAsync("outage phone Health 30m");
        Assert.Contains("phone is out for Health", (await day.TypeAsync("Fay", "Fire", "msg Health by phone: Hello")).Text());
        await day.TypeAsync("Fay", "Fire", "msg Health by radio: Hello");
        await day.PassMinutesAsync(60);

        Assert.Equal([("M1", 0), ("2", 30)], day.InjectsIn("Health"));
        Assert.Equal([("2", 20)], day.InjectsIn("Police"));
        Assert.Single(day.Run.Journal, entry => entry.Event is MessageBounced);
    }

    [Fact]
    public async Task An_outage_that_is_ended_in_a_pause_frees_nothing_until_play_resumes()
    {
        await using var day = await PlayingAsync(Chain);
        await day.DirectAsync("outage phone all 2h");
        await day.PassMinutesAsync(25);
        await day.DirectAsync("pause");
        await day.DirectAsync("outage end");
        await day.PassMinutesAsync(5);
        await day.DirectAsync("resume");
        Assert.Equal([("2", 30)], day.InjectsIn("Health"));
    }

    [Fact]
    public async Task A_question_is_answered_in_character_and_a_logged_action_reaches_evaluators()
    {
        await using var day = await PlayingAsync(Chain);
        await day.DirectAsync("assign @Ann actor");
        await day.DirectAsync("assign @Eve evaluator");
        await day.TypeAsync("Fay", "Fire", "ask Is the bridge open?");
        await day.TypeAsync("Fay", "Fire", "log Sent two engines");
        Assert.True((await day.TypeAsync("Eve", "@Eve", "answer Q1 Yes")).IsRefusal());
        await day.SubmitAsync("Ann", "@Ann", await day.PressAsync("Ann", "@Ann", "Answer"), ("Answer", "One lane only."), ("Speaking as", "Road engineer"));
        await day.SettleAsync();

        Assert.Contains("One lane only.", day.CardIn("Fire", "Answer from Road engineer").Text);
        Assert.DoesNotContain("Ann", day.TextIn("Fire"));
        Assert.Contains("Ann answered", day.CardIn(Control, "Question Q1").Text);
        Assert.Contains("Sent two engines", day.TextIn("@Eve"));
    }
}
