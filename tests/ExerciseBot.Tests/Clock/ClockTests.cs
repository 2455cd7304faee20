using ExerciseBot.Core.Runs;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Clock;

public sealed class ClockTests
{
    [Fact]
    public async Task Injects_go_out_at_their_time_and_not_a_millisecond_before()
    {
        await using var day = await PlayingAsync(SmallPlans.At(1, 10, 600));
        await day.PassAsync(Duration.FromMinutes(1) - Duration.FromMilliseconds(1));
        Assert.Empty(day.InjectsIn("Fire"));

        await day.PassMinutesAsync(700);
        Assert.Equal([("1", 1), ("2", 10), ("3", 600)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task Pausing_for_ten_minutes_delays_every_later_inject_by_ten_minutes()
    {
        await using var day = await PlayingAsync(SmallPlans.At(1, 10, 20));
        await day.PassMinutesAsync(5);
        await day.DirectAsync("pause coffee");
        await day.PassMinutesAsync(10);
        await day.DirectAsync("resume");
        await day.PassMinutesAsync(30);

        Assert.Equal([("1", 1), ("2", 20), ("3", 30)], day.InjectsIn("Fire"));
        Assert.Equal("coffee", Assert.Single(day.Run.Clock.Suspensions).Why?.Text);
        Assert.DoesNotContain("coffee", day.TextIn("Fire"));
    }

    [Theory]
    [InlineData("speed 2", 12)]
    [InlineData("speed x4", 8)]
    [InlineData("SPEED 0,5", 36)]
    public async Task A_new_speed_applies_to_what_remains(string command, double minute)
    {
        await using var day = await PlayingAsync(SmallPlans.At(20));
        await day.PassMinutesAsync(4);
        await day.DirectAsync(command);
        await day.PassMinutesAsync(60);
        Assert.Equal([("1", minute)], day.InjectsIn("Fire"));
    }

    [Theory]
    [InlineData("speed 0")]
    [InlineData("speed -1")]
    [InlineData("speed NaN")]
    [InlineData("speed 1e400")]
    [InlineData("jump soon")]
    [InlineData("jump 25:00")]
    [InlineData("jump 2h")]
    [InlineData("delay 1 10")]
    [InlineData("delay 9 10m")]
    [InlineData("rest 08:59")]
    [InlineData("postpone")]
    [InlineData("cancel")]
    [InlineData("inject Fyre: Smoke")]
    [InlineData("inject Fire")]
    [InlineData("outage phone all")]
    public async Task A_faulty_command_is_refused_and_changes_nothing(string command)
    {
        await using var day = await PlayingAsync(SmallPlans.At(20));
        var entries = day.Run.Journal.Count;
        Assert.True((await day.TypeAsync(Director, Control, command)).IsRefusal());
        Assert.Equal(entries, day.Run.Journal.Count);
    }

    [Fact]
    public async Task A_start_at_a_set_time_briefs_each_part_beforehand()
    {
        await using var day = await SetUpAsync(SmallPlans.At(0));
        await day.DirectAsync("assign @Eve evaluator");
        await day.DirectAsync("assign @Olga observer");
        await day.DirectAsync("assign @Ann actor");
        await day.DirectAsync("start 9:30 am");

        Assert.All(["Fire", Control, "@Eve", "@Olga", "@Ann"], place => Assert.Contains("09:30 UTC (real time)", day.CardIn(place, "Briefing").Text));
        Assert.Contains("You only watch", day.TextIn("@Olga"));
        await day.PassMinutesAsync(29.9);
        Assert.Equal(Stage.Scheduled, day.Run.Stage);
        await day.PassMinutesAsync(1);
        Assert.Equal(Instant.FromUtc(2027, 3, 4, 9, 30), day.CardIn("Fire", "Inject 1").At);
    }

    [Theory]
    [InlineData("skip", new[] { "3" })]
    [InlineData("send", new[] { "1", "2", "3" })]
    public async Task A_jump_sends_or_skips_what_it_passes_over(string choice, string[] sent)
    {
        await using var day = await PlayingAsync(SmallPlans.At(10, 20, (23 * 60) + 5));
        await day.DirectAsync($"jump tomorrow 08:00 {choice}");
        await day.PassMinutesAsync(5);

        Assert.Equal(sent, day.InjectsIn("Fire").Select(inject => inject.Number));
        Assert.Equal(5, day.InjectsIn("Fire")[^1].Minute);
        Assert.Contains("Fri 5 Mar 2027, 08:00 UTC (scenario time)", day.CardIn("Fire", "Time moves on").Text);
        Assert.Contains("Fri 5 Mar 2027, 08:05 UTC (scenario time)", day.CardIn("Fire", "Inject 3").Text);
    }

    [Fact]
    public async Task Next_goes_to_the_next_inject_and_keeps_the_gap_after_it()
    {
        await using var day = await PlayingAsync(SmallPlans.At(10, 15));
        await day.PassMinutesAsync(1);
        await day.PressAsync(Director, Control, "Next");
        await day.PassMinutesAsync(20);
        Assert.Equal([("1", 1), ("2", 6)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task A_tabletop_announces_its_programme_and_waits_at_a_phase()
    {
        await using var day = await PlayingAsync(SmallPlans.With("""
            phases:
              - { name: Response, time: T+10m, wait: true }
            programme:
              - { time: T+5m, title: Working groups }
            injects:
              - { id: 1, time: T+10m, to: Fire, message: Smoke. }
              - { id: 2, time: T+12m, to: Fire, message: Flames. }
            """));
        await day.PassMinutesAsync(40);
        Assert.Equal("Working groups", day.In("Fire")[^1].Title);

        await day.PressAsync(Director, Control, "Begin the next phase");
        await day.PassMinutesAsync(3);
        Assert.Equal(["Response", "Inject 1", "Inject 2"], day.In("Fire").TakeLast(3).Select(card => card.Title));
        Assert.Equal([("1", 40), ("2", 42)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task A_two_day_run_rests_overnight_even_across_a_restart()
    {
        await using var day = await PlayingAsync(SmallPlans.With("""
            rests:
              - { from: T+1h, until: T+23h }
            injects:
              - { id: 1, time: T+1h, to: Fire, message: Dusk. }
              - { id: 2, time: T+23h10m, to: Fire, message: Dawn. }
            """));
        await day.PassMinutesAsync(120);
        Assert.Contains("Fri 5 Mar 2027, 08:00 UTC", day.CardIn("Fire", "Play rests").Text);
        await day.RestartAsync(down: Duration.FromHours(10));
        Assert.DoesNotContain("Reminder", day.TextIn("Fire"));

        await day.PassMinutesAsync(12 * 60);
        Assert.Equal([("1", 60), ("2", (23 * 60) + 10)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task Each_role_reads_scenario_time_in_its_own_zone_and_real_time_is_called_so()
    {
        await using var day = await PlayingAsync("""
            title: Border
            zone: Europe/Skopje
            roles: [North, { name: South, zone: Europe/Athens }]
            injects:
              - { id: 1, time: T+0m, story-time: "06:45", to: ALL, message: "Waves at {{T+30m}}." }
            """);
        await day.PressAsync("Sam", "South", "Acknowledge");
        await day.SettleAsync();

        Assert.Contains("06:45 CET (scenario time)", day.CardIn("North", "Inject 1").Text);
        Assert.Contains("07:45 EET (scenario time)", day.CardIn("South", "Inject 1").Text);
        Assert.Contains("Waves at 11:30 EET", day.CardIn("South", "Inject 1").Text);
        Assert.Contains("by Sam at 11:00:00 EET, real time", day.CardIn("South", "Inject 1").Text);
    }

    [Fact]
    public async Task A_local_time_that_the_clocks_skip_is_refused()
    {
        await using var day = await SetUpAsync(SmallPlans.With("zone: Europe/Athens\ninjects: [{ id: 1, time: T+1m, to: Fire, message: Smoke. }]"));
        Assert.Contains("clocks change", (await day.TypeAsync(Director, Control, "start 2027-03-28 03:30")).Text());
        Assert.Equal(Stage.Setup, day.Run.Stage);
    }
}
