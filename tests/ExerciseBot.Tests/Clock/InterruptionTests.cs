using ExerciseBot.Core.Runs;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Clock;

/// <summary>One way of stopping or moving play meets another.</summary>
public sealed class InterruptionTests
{
    private static readonly string Night = SmallPlans.With("""
        rests: [{ from: T+1h, until: T+23h }]
        injects: [{ id: 1, time: T+23h10m, to: Fire, message: Dawn. }]
        """);

    private static readonly string Tabletop = SmallPlans.With("""
        phases: [{ name: Response, time: T+10m, wait: true }]
        injects:
          - { id: 1, time: T+5m, to: Fire, message: Smoke. }
          - { id: 2, time: T+12m, to: Fire, message: Flames. }
        """);

    private static readonly string Approval = SmallPlans.With("""
        injects:
          - { id: 1, time: T+10m, to: Fire, message: Smoke., approval: true }
          - { id: 2, time: T+20m, to: Fire, message: Flames. }
        """);

    [Theory]
    [InlineData("real", 1, 1390)]
    [InlineData("real", 23, 1510)]
    [InlineData("postpone Storm", 1, 190)]
    [InlineData("real,postpone Storm", 1, 190)]
    public async Task The_night_of_a_two_day_run_is_never_played_through(string commands, int hours, double minute)
    {
        await using var day = await PlayingAsync(Night);
        await day.PassMinutesAsync(120);
        foreach (var command in commands.Split(','))
        {
            await day.DirectAsync(command);
        }

        await day.PassMinutesAsync(hours * 60);
        await day.DirectAsync("resume");
        await day.PassMinutesAsync(24 * 60);
        Assert.Equal([("1", minute)], day.InjectsIn("Fire"));
    }

    [Theory]
    [InlineData(11, "status")]
    [InlineData(6, "postpone Storm")]
    public async Task Lifting_a_real_emergency_goes_back_to_a_wait_or_a_postponement(int minutes, string command)
    {
        await using var day = await PlayingAsync(Tabletop);
        await day.PassMinutesAsync(minutes);
        await day.DirectAsync(command);
        await day.DirectAsync("real");
        await day.DirectAsync("resume");
        Assert.Equal((Stage.Paused, null), (day.Run.Stage, day.Run.Emergency));
        Assert.Contains("play stays paused", day.TextIn("Fire"));

        await day.DirectAsync("resume");
        Assert.Equal(Stage.Playing, day.Run.Stage);
    }

    [Fact]
    public async Task A_wait_that_falls_within_a_rest_does_not_turn_the_clock_back()
    {
        await using var day = await PlayingAsync(Night + "phases: [{ name: Second day, time: T+1h, wait: true }]\n");
        await day.PassMinutesAsync(23 * 60);
        await day.DirectAsync("resume");
        await day.PassMinutesAsync(10);
        Assert.Equal([("1", 1390)], day.InjectsIn("Fire"));
    }

    [Theory]
    [InlineData("send", "1@30 2@37")]
    [InlineData("skip", "2@37")]
    public async Task What_lies_behind_a_wait_is_not_overdue_after_the_bot_was_down(string choice, string sent)
    {
        await using var day = await PlayingAsync(Tabletop);
        await day.RestartAsync(down: Duration.FromMinutes(30));
        await day.DirectAsync($"catchup {choice}");
        await day.PassMinutesAsync(5);
        await day.PressAsync(Director, Control, "Begin the next phase");
        await day.PassMinutesAsync(3);
        Assert.Equal(sent, string.Join(' ', day.InjectsIn("Fire").Select(inject => $"{inject.Number}@{inject.Minute}")));
    }

    [Fact]
    public async Task A_new_speed_cannot_make_more_injects_overdue()
    {
        await using var day = await PlayingAsync(SmallPlans.At(5, 40));
        await day.RestartAsync(down: Duration.FromMinutes(30));
        Assert.True((await day.TypeAsync(Director, Control, "speed 10")).IsRefusal());
        await day.DirectAsync("catchup skip");
        await day.PassMinutesAsync(10);
        Assert.Equal([("2", 40)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task Next_stops_at_an_inject_that_needs_approval()
    {
        await using var day = await PlayingAsync(Approval);
        await day.DirectAsync("next");
        await day.PressAsync(Director, Control, "Approve");
        Assert.Equal([("1", 0)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task A_jump_that_skips_leaves_out_what_needs_approval_too()
    {
        await using var day = await PlayingAsync(Approval);
        Assert.Contains("Skipped: 2 injects", (await day.DirectAsync("jump 1h skip")).Text());
        Assert.DoesNotContain("Approve 1", day.TextIn(Control));
    }

    [Fact]
    public async Task A_skipped_inject_that_is_sent_after_all_gets_its_branches_back()
    {
        await using var day = await PlayingAsync(SmallPlans.With("""
            injects:
              - { id: 1, time: T+10m, to: Fire, message: Smoke. }
              - { id: 2, to: Fire, message: Flames., after: { inject: 1, when: acknowledged } }
              - { id: 3, to: Fire, message: Ash., after: { inject: 2, when: acknowledged } }
            """));
        await day.DirectAsync("skip 1");
        await day.DirectAsync("send 1");
        await day.PressAsync("Fay", "Fire", "Acknowledge", "Inject 1");
        await day.PressAsync("Fay", "Fire", "Acknowledge", "Inject 2");
        Assert.Equal([("1", 0), ("2", 0), ("3", 0)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task A_channel_that_is_bound_during_a_real_emergency_is_told_of_it()
    {
        await using var day = await PlayingAsync(SmallPlans.At(5));
        await day.DirectAsync("real");
        await day.DirectAsync("bind Fire", "new");
        Assert.StartsWith("REAL EMERGENCY", Assert.Single(day.In("new")).Title);
    }

    [Fact]
    public async Task An_emergency_that_is_long_over_raises_no_false_alarm_in_a_channel_that_missed_it()
    {
        await using var day = await PlayingAsync(SmallPlans.At(60));
        day.Chat.Fault = post => post.To.Name == "Fire" ? new SendResult.Refused("It is archived.", RefusalScope.Channel) : null;
        await day.DirectAsync("real");
        await day.DirectAsync("resume");
        await day.PassMinutesAsync(61);
        await day.DirectAsync("bind Fire", "new");
        Assert.DoesNotContain("REAL EMERGENCY", day.TextIn("new"));
        Assert.Single(day.InjectsIn("new"));
    }

    [Fact]
    public async Task Open_cues_follow_the_control_channel()
    {
        await using var day = await PlayingAsync(SmallPlans.With("injects: [{ id: 1, time: T+0m, to: Fire, means: Radio, message: Mayday. }]"));
        await day.DirectAsync("bind control", "staff");
        await day.PressAsync(Director, "staff", "Delivered to Fire");
        Assert.Single(day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task Whoever_joins_after_the_start_was_set_is_briefed_too()
    {
        await using var day = await StartAsync();
        await day.UploadAsync(Director, Control, SmallPlans.At(0));
        await day.DirectAsync("start tomorrow 09:00 anyway");
        await day.DirectAsync("assign @Eve evaluator");
        await day.DirectAsync("bind Fire", "Fire");
        Assert.All(["Fire", "@Eve"], place => Assert.StartsWith("Briefing", Assert.Single(day.In(place)).Title));
    }

    [Fact]
    public async Task A_corrected_plan_keeps_the_cast_closed_and_does_not_take_a_failed_channel_for_a_working_one()
    {
        await using var day = await SetUpAsync(SmallPlans.At(0));
        await day.DirectAsync("cast close");
        day.Chat.Fault = post => post.To.Name == "Fire" ? new SendResult.Refused("It is archived.", RefusalScope.Channel) : null;
        await day.DirectAsync("commcheck");
        await day.UploadAsync(Director, Control, SmallPlans.At(1));

        Assert.True(day.Run.Cast.Closed);
        Assert.Contains("no working channel for Fire", (await day.TypeAsync(Director, Control, "start")).Text());
    }
}
