using ExerciseBot.Core.Plans;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Injects;

public sealed class RespondingTests
{
    private static readonly string Collapse = SmallPlans.With("""
        banner: DRILL DRILL
        injects:
          - id: 7
            time: T+0m
            from: Patrol
            to: ALL
            title: Collapse
            means: Email
            message: A house is down.
            decision: { question: Who goes in?, options: [Rescue team, Nobody], right: Rescue team, within: 5m }
            expected: Send a team.
        """);

    [Fact]
    public async Task Someone_who_joined_under_a_handle_gets_their_name_and_keeps_it()
    {
        await using var day = await PlayingAsync(Collapse);
        var handle = Person("u17") with { IsUnnamed = true };

        foreach (var (index, person) in new[] { handle, Person("u17") with { Name = "Ana Reyes" }, handle }.Index())
        {
            await day.HandleAsync(new Typed($"log {index}", person, Channel("Fire"), "log On our way", []));
        }

        Assert.Equal([Director, "Ana Reyes"], day.Run.Cast.People.Select(person => person.Name));
    }

    [Fact]
    public async Task An_inject_has_the_fields_of_the_message_form_inside_the_banner()
    {
        await using var day = await PlayingAsync(Collapse);
        var card = day.CardIn("Fire", "Inject 7").Card;
        Assert.Contains(
            "Exercise: Harbour\nNumber: 7\nEvent: Collapse\nDate and time: Thu 4 Mar 2027, 09:00 UTC (scenario time)\n"
            + "From: Patrol\nTo: Fire, Health, Police\nMeans: Email\nA house is down.",
            card.Text());
        Assert.All(day.Chat.Posts, post => Assert.Matches("^DRILL DRILL .* DRILL DRILL$", post.Card.Notification()));
    }

    [Fact]
    public async Task A_double_press_counts_once_and_each_role_is_tracked_apart()
    {
        await using var day = await PlayingAsync(Collapse);
        await day.PassMinutesAsync(1);
        await day.PressAsync("Fay", "Fire", "Acknowledge");
        await day.PassMinutesAsync(1);
        Assert.Contains("already", (await day.PressAsync("Fay", "Fire", "Acknowledge")).Text());
        await day.PressAsync("Hal", "Health", "Acknowledge");
        await day.SettleAsync();

        var receipts = day.Run.Msel.All[0].Receipts;
        Assert.Equal([1, 2, null], day.Run.RoleNames.Select(role => receipts[role].TimeToAcknowledge?.TotalMinutes));
        Assert.Single(receipts["Fire"].Acknowledgements);
        Assert.Contains("Acknowledged by Fay at 09:01:00", day.CardIn("Fire", "Inject 7").Text);
        Assert.DoesNotContain("Acknowledged", day.CardIn("Police", "Inject 7").Text);
        Assert.Matches(@"Not acknowledged\nPolice: Inject 7, for 2 min[^\n]*\n\[", day.CardIn(Control, "Status").Text);
    }

    [Fact]
    public async Task The_first_decision_stands_and_players_learn_the_right_answer_only_after_ENDEX()
    {
        await using var day = await SetUpAsync(Collapse);
        await day.DirectAsync("assign @Eve evaluator");
        await day.DirectAsync("start");
        var (first, second) = (await day.PressAsync("Fay", "Fire", "Decide"), await day.PressAsync("Finn", "Fire", "Decide"));
        await day.PassMinutesAsync(6);
        await day.SubmitAsync("Fay", "Fire", first, ("Your choice", "Nobody"), ("Reason", "Too risky"));
        Assert.Contains("Fay has already decided", (await day.SubmitAsync("Finn", "Fire", second, ("Your choice", "Rescue team"))).Text());
        await day.SettleAsync();

        Assert.Contains("✓ Nobody\nDecided by Fay at 09:06:00 UTC, real time\nReason: Too risky", day.CardIn("Fire", "Inject 7").Text);
        Assert.Contains("Expected action: Send a team.", day.TextIn("@Eve"));
        Assert.Contains("wrong: the right answer is Rescue team. Late: 6 min, of 5 min allowed.", day.TextIn("@Eve"));
        Assert.DoesNotContain("right answer", day.TextIn("Fire"));

        await day.DirectAsync("endex");
        Assert.Contains("the right answer is Rescue team", day.CardIn("Fire", "Inject 7").Text);
    }

    [Fact]
    public async Task A_player_cannot_answer_for_another_role_even_with_its_button()
    {
        await using var day = await PlayingAsync(Collapse);
        await day.PressAsync("Fay", "Fire", "Acknowledge");
        var health = day.CardIn("Health", "Inject 7").Card.Buttons().First().Claim;

        Assert.True((await day.PressAsync("Fay", "Health", health)).IsRefusal());
        Assert.True((await day.PressAsync("Stranger", "Fire", health)).IsRefusal());
        Assert.Empty(day.Run.Msel.All[0].Receipts["Health"].Acknowledgements);
    }

    [Fact]
    public async Task With_the_cast_closed_only_those_assigned_can_play()
    {
        await using var day = await PlayingAsync(Collapse);
        await day.DirectAsync("cast close");
        Assert.True((await day.PressAsync("Fay", "Fire", "Acknowledge")).IsRefusal());
        await day.DirectAsync("assign @Fay player fire");
        Assert.False((await day.PressAsync("Fay", "Fire", "Acknowledge")).IsRefusal());
    }

    [Theory]
    [InlineData("observer", "controller")]
    [InlineData("controller", "observer")]
    [InlineData("evaluator", "player Fire")]
    [InlineData("actor", "evaluator")]
    public async Task An_observer_holds_no_other_part_and_an_evaluator_does_not_play(string first, string second)
    {
        await using var day = await SetUpAsync(Collapse);
        await day.DirectAsync($"assign @Pat {first}");
        Assert.True((await day.TypeAsync(Director, Control, $"assign @Pat {second}")).IsRefusal());
        await day.DirectAsync("unassign @Pat");
        await day.DirectAsync($"assign @Pat {second}");
    }

    [Fact]
    public async Task People_are_assigned_with_the_picker()
    {
        await using var day = await SetUpAsync(Collapse);
        var form = await day.PressAsync(Director, Control, "Assign people");
        await day.SubmitAsync(Director, Control, form, ("People", "Fay"), ("People", "Finn"), ("Part", "player"), ("Role", "Fire"));
        Assert.Equal(["Fay", "Finn"], day.Run.Cast.Holding(Part.Player).Where(who => who.Plays("Fire")).Select(who => who.Name));
    }

    [Fact]
    public async Task Silence_reminds_the_role_and_then_alerts_controllers_with_pauses_left_out()
    {
        await using var day = await PlayingAsync(Collapse);
        await day.PressAsync("Hal", "Health", "Acknowledge");
        await day.DirectAsync("pause");
        await day.PassMinutesAsync(60);
        await day.DirectAsync("resume");
        await day.PassMinutesAsync(6);
        await day.PressAsync("Pia", "Police", "Acknowledge");
        await day.PassMinutesAsync(60);

        Assert.Equal(Instant.FromUtc(2027, 3, 4, 10, 5), Assert.Single(day.In("Fire"), card => card.Title == "Reminder").At);
        var alert = Assert.Single(day.In(Control), card => card.Title.StartsWith("No word", StringComparison.Ordinal));
        Assert.Equal(("No word from Fire", Instant.FromUtc(2027, 3, 4, 10, 10)), (alert.Title, alert.At));
        Assert.DoesNotContain("Reminder", day.TextIn("Health"));
    }

    [Fact]
    public async Task A_reminder_and_an_alert_say_so_once_nothing_waits()
    {
        await using var day = await PlayingAsync(SmallPlans.At(0, 0));
        await day.PassMinutesAsync(11);
        await day.PressAsync("Fay", "Fire", "Acknowledge", "Inject 1");
        await day.DirectAsync("retract 2");
        await day.SettleAsync();

        Assert.All(["Fire", Control], place => Assert.Matches("(?s)Fire has since acknowledged no. 1.*Inject 2 has since been withdrawn", day.TextIn(place)));
        Assert.DoesNotContain("still waits", day.TextIn("Fire"));
    }

    [Fact]
    public async Task A_player_is_offered_nothing_that_they_cannot_use()
    {
        await using var day = await PlayingAsync(Collapse);
        Assert.DoesNotMatch("bind|bulletin", (await day.TypeAsync("Fay", "Fire", "help")).Text());
        Assert.Contains("All roles\nHealth\nPolice", (await day.TypeAsync("Fay", "Fire", "msg")).Text());
    }

    [Fact]
    public async Task Three_hundred_presses_in_five_seconds_all_count_and_change_the_card_a_few_times()
    {
        await using var day = await PlayingAsync(Collapse);
        foreach (var second in Enumerable.Range(0, 300).Chunk(60))
        {
            foreach (var player in second)
            {
                await day.PressAsync($"Player{player}", "Fire", "Acknowledge");
            }

            await day.PassAsync(Duration.FromSeconds(1));
        }

        Assert.Contains("and 295 more", day.CardIn("Fire", "Inject 7").Text);
        Assert.InRange(day.CardIn("Fire", "Inject 7").History.Count - 1, 1, 6);
    }

    [Fact]
    public async Task A_request_that_is_delivered_again_has_one_effect_even_after_a_restart()
    {
        await using var day = await PlayingAsync(SmallPlans.At(60));
        var request = new Typed("once", Person(Director), Channel(Control), "inject Fire: Smoke on the hill.", []);
        await day.HandleAsync(request);
        await day.HandleAsync(request);
        await day.RestartAsync();
        await day.HandleAsync(request);
        Assert.Equal([("A1", 0)], day.InjectsIn("Fire"));
    }
}
