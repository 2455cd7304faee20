using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Commands;

/// <summary>Commands as people type them on a phone. It is 09:00 UTC on Thursday 4 March.</summary>
public sealed class TypingTests
{
    private const string Plan =
        "ID,Time,To,Means,Message\n1,T+10m,Fire brigade,Email,Smoke.\n2,T+20m,Health,,Burns.\n3,T+30m,Police,,Crowds.\nA2,T+40m,Police,,Calm.\n";

    [Fact]
    public async Task What_can_mean_only_one_thing_is_understood()
    {
        await using var day = await PlayingAsync(Plan);
        (string Typed, string Answer)[] cases =
        [
            ("Delay all 1 hour and 30 minutes", "1 h 30 min later"),
            ("delay all by 10 min.", "10 min later"),
            ("hold inject 2.", "Inject 2 is on hold"),
            ("Skip no. 3, running late", "Inject 3 is skipped"),
            ("inject to Fire and Health: Wind at 10:30.", "Inject A1"),
            ("inject “Fire”: Rain.", "Inject A3"),
            ("inject all: Hail.", "Inject A4"),
            ("assign @Ann and @Bob as PLAYERS for Fire", "Ann and Bob: now player (Fire brigade)"),
            ("assign @Eve as an evaluator", "now evaluator"),
            ("outage radio for Fire 20 min", "No radio for Fire brigade, for 20 min"),
            ("outage radio 20m for Health", "No radio for Health, for 20 min"),
            ("outage mobile phone Police 5m", "No mobile phone for Police,"),
            ("outage fax 5m storm", "No fax for Fire brigade, Health and Police,"),
            ("rest 17:00 tomorrow", "Fri 5 Mar 2027, 17:00"),
            ("rest until 1500 hrs", "Thu 4 Mar 2027, 15:00"),
            ("rest 15:00 europe/athens", "Thu 4 Mar 2027, 13:00"),
            ("“resume”", "Play has resumed"),
            ("bind Control.", "now the control channel"),
            ("REAL:fire in the kitchen", "The exercise is stopped"),
        ];
        foreach (var (typed, answer) in cases)
        {
            Assert.Contains(answer, (await day.DirectAsync(typed)).Text());
        }

        Assert.Equal("fire in the kitchen", day.Run.Emergency!.Why?.Text);
    }

    [Fact]
    public async Task What_would_be_misread_changes_nothing_and_is_told_what_to_write()
    {
        await using var day = await PlayingAsync(Plan);
        await day.DirectAsync("pause");
        var entries = day.Run.Journal.Count;
        (string Typed, string Answer)[] cases =
        [
            ("endex at 15:00", "acts at once"),
            ("resume in 10 min", "rest TIME"),
            ("send 1 at 14:00", "acts at once"),
            ("send 1 to Health", "its own recipients"),
            ("skip 1 2 3", "one inject at a time"),
            ("hold 1, 2 and 3", "one inject at a time"),
            ("delay all 1:30", "with a unit"),
            ("delay all 1h 30", "with a unit"),
            ("delay all 1 hour and a half", "with a unit"),
            ("delay 10m", "delay all 10m"),
            ("jump 1:30 skip", "Write 13:30"),
            ("jump 1440 min skip", "cannot read"),
            ("rest 17:00 CET", "Europe/Paris"),
            ("rest 17:00 Europe/Atens", "Europe/Paris"),
            ("rest 17:00 on Monday", "cannot read"),
            ("outage Health 20m", "Name the means first"),
            ("outage radio Helth Police 20m", "There is no role"),
            ("inject Police headquarters: Hello.", "Did you mean Police?"),
            ("emergency", "“real [REASON]”"),
            ("stop", "“pause [REASON]”"),
        ];
        foreach (var (typed, answer) in cases)
        {
            var told = await day.TypeAsync(Director, Control, typed);
            Assert.True(told.IsRefusal() && told.Text().Contains(answer, StringComparison.Ordinal), $"{typed}: {told.Text()}");
        }

        Assert.Equal(entries, day.Run.Journal.Count);
    }

    [Theory]
    [InlineData("start 9h30")]
    [InlineData("start at 9")]
    [InlineData("start 2:30")]
    public async Task A_start_time_that_could_mean_two_things_is_refused(string typed)
    {
        await using var day = await SetUpAsync(Plan);
        Assert.True((await day.TypeAsync(Director, Control, typed)).IsRefusal());
    }

    [Fact]
    public async Task An_outage_of_two_means_takes_both_away()
    {
        await using var day = await PlayingAsync(Plan);
        await day.DirectAsync("outage phone and email all 15m");
        await day.PassMinutesAsync(16);
        Assert.Equal([("1", 15)], day.InjectsIn("Fire brigade"));
    }

    [Fact]
    public async Task Binding_a_role_to_the_channel_of_another_says_so()
    {
        await using var day = await SetUpAsync(Plan);
        Assert.Contains("Fire brigade, shared with Health", (await day.DirectAsync("bind “fire”", "Health")).Text());
    }

    [Fact]
    public async Task A_jump_counts_days_from_the_date_of_the_story()
    {
        await using var day = await PlayingAsync(
            SmallPlans.With("""injects: [{ id: 1, time: T+0m, story-time: "2021-09-03 07:30", to: Fire, message: Smoke. }]"""));
        Assert.Contains("Sat 4 Sep 2021, 07:00", (await day.DirectAsync("jump D2 07:00")).Text());
    }
}
