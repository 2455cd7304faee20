using ExerciseBot.Core.Posting;
using ExerciseBot.Teams.Connector;
using Microsoft.Extensions.Time.Testing;

namespace ExerciseBot.Tests.Teams;

public sealed class RateLimitTests
{
    private readonly FakeTimeProvider time = new();

    [Theory]
    [InlineData(7, 1)]
    [InlineData(8, 2)]
    [InlineData(60, 30)]
    [InlineData(1800, 3600)]
    public void All_lanes_together_keep_under_a_channels_limit(int calls, int seconds)
    {
        var rates = Rates();
        List<DateTimeOffset> made = [];
        for (var step = 0; made.Count < 2 * calls; step++)
        {
            var wait = rates.Admit("fire", (Lane)(step % 5));
            made.AddRange(wait == TimeSpan.Zero ? [time.GetUtcNow()] : []);
            time.Advance(step % 5 == 0 ? wait : TimeSpan.Zero);
        }

        Assert.All(made.Zip(made.Skip(calls)), pair => Assert.True(pair.Second - pair.First > TimeSpan.FromSeconds(seconds)));
    }

    [Fact]
    public void Each_lane_leaves_room_for_the_more_urgent_ones()
    {
        var (inChannel, inTenant) = (Rates(), Rates());
        Lane[] lanes = [Lane.Questionnaire, Lane.Refresh, Lane.Reply, Lane.Inject, Lane.RealEmergency];

        Assert.Equal([4, 0, 1, 1, 1], lanes.Select(lane => AtOnce(_ => inChannel.Admit("fire", lane))));
        Assert.Equal([30, 0, 7, 8, 5], lanes.Select(lane => AtOnce(call => inTenant.Admit($"{lane} {call}", lane))));
    }

    [Fact]
    public void In_a_lull_questionnaires_take_nearly_all_of_the_tenants_rate_but_no_more_of_a_chats()
    {
        var lull = true;
        TeamsRates rates = new(new(SettingsTests.Configuration()), time, () => lull);
        int InTenant(Lane lane) => AtOnce(call => rates.Admit($"{lane} {call}", lane));

        Assert.Equal([30, 18, 2], new[] { Lane.Refresh, Lane.Questionnaire, Lane.Reply }.Select(InTenant));
        time.Advance(TimeSpan.FromMinutes(1));
        Assert.Equal(4, AtOnce(_ => rates.Admit("chat", Lane.Questionnaire)));
        time.Advance(TimeSpan.FromMinutes(1));
        lull = false;
        Assert.Equal(30, InTenant(Lane.Questionnaire));
    }

    [Fact]
    public void A_status_card_that_changes_all_the_time_never_stands_still_for_long()
    {
        var (rates, end) = (Rates(), time.GetUtcNow().AddHours(2.5));
        var longest = TimeSpan.Zero;
        while (time.GetUtcNow() < end)
        {
            var wait = rates.Admit("control", Lane.Refresh);
            longest = wait > longest ? wait : longest;
            time.Advance(wait);
        }

        Assert.InRange(longest.TotalSeconds, 1, 15);
    }

    [Fact]
    public void Limits_can_be_changed_or_turned_off()
    {
        var (lowered, off) = (Rates(("Teams:RateLimits:PerSecond", "2")), Rates(("Teams:RateLimits:Enabled", "false")));

        Assert.Equal(2, AtOnce(_ => lowered.Admit("fire", Lane.RealEmergency)));
        Assert.Equal(5000, AtOnce(_ => off.Admit("fire", Lane.Refresh)));
    }

    private static int AtOnce(Func<int, TimeSpan> admit) => Enumerable.Range(0, 5000).TakeWhile(call => admit(call) == TimeSpan.Zero).Count();

    private TeamsRates Rates(params (string, string)[] settings) => new(new(SettingsTests.Configuration(settings)), time);
}
