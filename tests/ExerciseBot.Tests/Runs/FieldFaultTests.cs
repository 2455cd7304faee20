using ExerciseBot.Engine.Chat;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Runs;

/// <summary>Faults that users of another exercise tool have reported. The numbers are issues of OpenAEV-Platform/openaev.</summary>
public sealed class FieldFaultTests
{
    [Fact]
    public async Task No_1395_an_inject_sent_by_hand_after_a_pause_goes_at_once_and_not_again()
    {
        await using var day = await PlayingAsync(SmallPlans.At(60));
        await day.DirectAsync("pause");
        await day.PassMinutesAsync(30);
        await day.DirectAsync("resume");
        await day.DirectAsync("send 1");
        await day.PassMinutesAsync(120);
        Assert.True((await day.TypeAsync(Director, Control, "send 1")).IsRefusal());
        Assert.Equal([("1", 30)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task No_1637_a_pause_of_two_days_keeps_the_gaps()
    {
        const int TwoDays = 48 * 60;
        await using var day = await PlayingAsync(SmallPlans.At(1, 10, 20));
        await day.PassMinutesAsync(5);
        await day.DirectAsync("pause");
        await day.PassMinutesAsync(TwoDays);
        await day.DirectAsync("resume");
        await day.PassMinutesAsync(60);
        Assert.Equal([("1", 1), ("2", TwoDays + 10), ("3", TwoDays + 20)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task No_2798_an_inject_added_in_a_pause_for_a_time_gone_by_is_posted_on_resuming()
    {
        await using var day = await PlayingAsync(SmallPlans.At(60));
        await day.PassMinutesAsync(10);
        await day.DirectAsync("pause");
        await day.SubmitAsync(Director, Control, await day.DirectAsync("inject"), ("To", "Fire"), ("Message", "Late news."), ("When", "T+5m"));
        await day.PassMinutesAsync(10);
        await day.DirectAsync("resume");
        Assert.Equal([("A1", 20)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task No_2327_five_minutes_of_503_give_one_late_post_and_controllers_are_told()
    {
        await using var day = await PlayingAsync(SmallPlans.At(2));
        day.Chat.Fault = _ => new SendResult.Later("The chat answered 503.");
        await day.PassMinutesAsync(5);
        day.Chat.Fault = _ => null;
        await day.PassMinutesAsync(1);

        Assert.InRange(Assert.Single(day.InjectsIn("Fire")).Minute, 5, 5.2);
        Assert.Contains("503", Assert.Single(day.In(Control), card => card.Title == "Posts to Fire are late").Text);
    }

    [Fact]
    public async Task No_2091_a_MSEL_with_a_skipped_inject_is_complete()
    {
        await using var day = await PlayingAsync(SmallPlans.At(1, 2));
        await day.DirectAsync("skip 2");
        Assert.DoesNotContain("complete", day.CardIn(Control, "Status").Text);
        await day.PassMinutesAsync(1.1);
        Assert.Contains("The MSEL is complete.", day.CardIn(Control, "Status").Text);
    }

    [Fact]
    public async Task No_2091_a_MSEL_with_no_injects_is_complete()
    {
        await using var day = await PlayingAsync(SmallPlans.With("injects: []"));
        await day.SettleAsync();
        Assert.Contains("The MSEL is complete.", day.CardIn(Control, "Status").Text);
    }

    [Fact]
    public async Task No_4828_a_start_time_is_in_the_exercises_zone_and_shown_with_it()
    {
        await using var day = await SetUpAsync(SmallPlans.With("zone: Europe/Paris\ninjects: [{ id: 1, time: T+0m, to: Fire, message: Smoke. }]"));
        Assert.Contains("18:25 CET (Europe/Paris)", (await day.DirectAsync("start 18:25")).Text());
        await day.PassMinutesAsync(600);
        Assert.Equal(Instant.FromUtc(2027, 3, 4, 17, 25), day.CardIn("Fire", "Inject 1").At);
    }

    [Theory]
    [InlineData("start tomorrow at 09:00")]
    [InlineData("start 09:00")]
    [InlineData("start 2027-03-05 09:00")]
    public async Task No_1360_at_four_a_start_at_nine_tomorrow_is_accepted(string command)
    {
        await using var day = await SetUpAsync(SmallPlans.At(0));
        await day.PassMinutesAsync(7 * 60);
        await day.DirectAsync(command);
        Assert.Equal(Instant.FromUtc(2027, 3, 5, 9, 0), day.Run.ScheduledStart);
    }

    [Fact]
    public async Task No_44_delaying_all_keeps_the_gaps()
    {
        await using var day = await SetUpAsync(SmallPlans.At(0, 10, 30));
        await day.DirectAsync("delay all 45m");
        await day.DirectAsync("start");
        await day.PassMinutesAsync(120);
        Assert.Equal([("1", 45), ("2", 55), ("3", 75)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task No_1475_a_role_with_no_channel_is_named_before_the_start()
    {
        await using var day = await StartAsync();
        await day.UploadAsync(Director, Control, SmallPlans.At(1));
        var answer = await day.TypeAsync(Director, Control, "start");
        Assert.True(answer.IsRefusal());
        Assert.Contains("no working channel for Fire", answer.Text());
    }

    [Fact]
    public async Task No_1371_ENDEX_with_nothing_played_says_no_data_and_gives_no_percentage()
    {
        await using var day = await PlayingAsync(SmallPlans.At(10));
        await day.DirectAsync("endex");
        Assert.Contains("no data", day.CardIn(Control, "Summary").Text, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain("%", day.CardIn(Control, "Summary").Text);
    }
}
