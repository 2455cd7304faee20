using System.Text.RegularExpressions;
using ExerciseBot.Core.Cards;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Venues;

public sealed partial class ChannelTests
{
    [Fact]
    public async Task An_archived_channel_is_told_at_once_and_its_injects_wait_for_the_next()
    {
        await using var day = await PlayingAsync(SmallPlans.At(0, 1, 2));
        day.Chat.Fault = post => post.To.Name == "Fire" ? new SendResult.Refused("It is archived.", RefusalScope.Channel) : null;
        await day.PassMinutesAsync(3);
        Assert.Equal(Instant.FromUtc(2027, 3, 4, 9, 1), day.CardIn(Control, "Cannot post to Fire").At);

        await day.RestartAsync();
        await day.DirectAsync("bind Fire", "new");
        Assert.Equal([("1", 3), ("2", 3), ("3", 3)], day.InjectsIn("new"));
    }

    [Fact]
    public async Task Starting_anyway_keeps_an_unbound_roles_injects_for_it()
    {
        await using var day = await StartAsync();
        await day.UploadAsync(Director, Control, SmallPlans.At(0, 1));
        await day.DirectAsync("start anyway");
        await day.PassMinutesAsync(2);
        await day.DirectAsync("bind fire", "Fire");
        await day.DirectAsync("bind fire", "Fire");
        Assert.Equal([("1", 2), ("2", 2)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task A_card_that_the_platform_refuses_is_kept_for_controllers_to_send_again()
    {
        await using var day = await PlayingAsync(SmallPlans.At(1, 2));
        day.Chat.Fault = post => post.Card.Title == "Inject 1: Event 1" ? new SendResult.Refused("It answered 500.", RefusalScope.Message) : null;
        await day.PassMinutesAsync(3);
        day.Chat.Fault = _ => null;
        await day.PressAsync(Director, Control, "Send it again");
        Assert.Equal([("2", 2), ("1", 3)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task A_post_whose_outcome_is_unknown_says_so_to_the_platform_even_after_a_restart()
    {
        await using var day = await PlayingAsync(SmallPlans.At(1, 2));
        day.Chat.Fault = _ => new SendResult.Unsure("It timed out.");
        await day.PassMinutesAsync(1);
        day.Chat.Fault = _ => null;
        await day.RestartAsync();
        await day.PassMinutesAsync(1);
        Assert.Equal([true, false], day.In("Fire").TakeLast(2).Select(card => card.MayRepeat));
    }

    [Fact]
    public async Task A_slow_channel_delays_no_other()
    {
        await using var day = await PlayingAsync(SmallPlans.With("injects: [{ id: 1, time: T+1m, to: ALL, message: Smoke. }]"));
        day.Chat.Fault = post => post.To.Name == "Fire" ? new SendResult.Later("Too many.", TimeSpan.FromMinutes(1)) : null;
        await day.PassMinutesAsync(1);
        day.Chat.Fault = _ => null;
        await day.PassMinutesAsync(2);
        Assert.Equal([("1", 1)], day.InjectsIn("Health"));
        Assert.Equal([("1", 2)], day.InjectsIn("Fire"));
    }

    [Fact]
    public async Task A_long_inject_is_split_with_nothing_lost_and_the_banner_on_each_part()
    {
        var text = string.Join(' ', Enumerable.Range(0, 3000).Select(number => $"🌊{number}"));
        await using var day = await SetUpAsync($"ID,Time,To,Message\n1,T+0m,Fire,{text}\n");
        day.Chat.Room = card => card.Text().Length < 6000;
        await day.DirectAsync("start");
        await day.PressAsync("Fay", "Fire", "Acknowledge");
        await day.SettleAsync();

        var parts = day.In("Fire").Where(card => card.Title.StartsWith("Inject 1", StringComparison.Ordinal)).Select(part => part.Card).ToList();
        Assert.True(parts.Count > 3);
        Assert.Equal(
            text,
            string.Concat(
                parts.SelectMany(part => part.Blocks.OfType<Paragraph>()).Where(block => block.Tone == Tone.Plain).Select(block => block.Text)));
        Assert.All(parts, part => Assert.NotNull(part.Banner));
        Assert.Contains("Acknowledged by Fay", parts[^1].Text());
    }

    [Fact]
    public async Task An_open_control_channel_gets_a_warning_and_no_coming_inject()
    {
        await using var day = await StartAsync();
        await day.UploadAsync(Director, "open-general", SmallPlans.At(5));
        await day.SettleAsync();
        Assert.Contains("Players can read the control channel", day.TextIn("open-general"));
        Assert.DoesNotContain("Event 1", day.TextIn("open-general"));

        await day.DirectAsync("bind control", "staff");
        await day.SettleAsync();
        Assert.Contains("Event 1", day.CardIn("staff", "Status").Text);
        Assert.Contains("has moved", day.TextIn("open-general"));
    }

    [Theory]
    [InlineData("players", false)]
    [InlineData("staff", true)]
    public async Task An_open_control_channel_is_safe_only_in_another_team_than_the_roles(string team, bool isSafe)
    {
        await using var day = await StartAsync();
        var plan = "ID,Time,To,Message\n1,T+0m,,Watch the chief.\n2,T+9m,Fire,Smoke.\n"u8.ToArray();
        await day.HandleAsync(new Uploaded("a", Person(Director), Channel("open-control") with { Team = team }, "plan.csv", plan));
        await day.HandleAsync(new Typed("b", Person(Director), Channel("open-fire") with { Team = "players" }, "bind Fire", []));
        await day.DirectAsync("start", "open-control");
        await day.SettleAsync();

        var shown = day.TextIn("open-control");
        Assert.Equal((isSafe, isSafe, !isSafe), (shown.Contains("Watch the chief."), shown.Contains("Smoke."), shown.Contains("Players can read")));
        Assert.Contains("Watch the chief.", isSafe ? shown : (await day.PressAsync(Director, "open-control", "Read it")).Text());
    }

    [Fact]
    public async Task A_role_bound_to_the_control_channel_drives_control_material_out_of_it()
    {
        await using var day = await StartAsync();
        await day.UploadAsync(Director, Control, SmallPlans.At(5));
        Assert.Contains("Careful", (await day.DirectAsync("bind Fire")).Text());
        await day.DirectAsync("start");
        await day.SettleAsync();
        Assert.DoesNotContain("Event 1", day.TextIn(Control));
        Assert.Contains("Event 1", day.CardIn($"@{Director}", "Status").Text);
    }

    [Fact]
    public async Task A_code_binds_its_own_role_once_from_another_workspace_until_it_expires()
    {
        await using var day = await StartAsync();
        await day.UploadAsync(Director, Control, SmallPlans.With("injects: [{ id: 1, time: T+0m, to: ALL, message: Smoke. }]"));
        var codes = Code().Matches((await day.DirectAsync("codes")).Text()).ToDictionary(line => line.Groups[1].Value, line => line.Groups[2].Value);
        async Task<bool> BindsAsync(string text, string where = "other/fire") => !(await day.TypeAsync("other/Kim", where, text)).IsRefusal();

        Assert.False(await BindsAsync("bind Fire"));
        Assert.False(await BindsAsync($"bind Health {codes["Fire"]}"));
        Assert.True(await BindsAsync($"bind Fire {codes["Fire"].ToLowerInvariant()}"));
        Assert.False(await BindsAsync($"bind Fire {codes["Fire"]}", "other/elsewhere"));
        await day.PassMinutesAsync(60);
        Assert.False(await BindsAsync($"bind Health {codes["Health"]}", "other/health"));

        await day.DirectAsync("start anyway");
        Assert.False((await day.PressAsync("other/Kim", "other/fire", "Acknowledge")).IsRefusal());
        Assert.DoesNotContain(codes["Fire"], string.Concat(await day.JournalAsync()));
    }

    [Fact]
    public async Task Two_runs_in_one_workspace_never_mix()
    {
        await using var day = await PlayingAsync(SmallPlans.At(1));
        await day.UploadAsync("Rival", "control-2", "ID,Time,To,Message\n9,T+2m,Fire,Theirs.\n");
        Assert.Contains("belongs to", (await day.TypeAsync("Rival", "Fire", "bind Fire")).Text());
        Assert.Contains("belongs to", (await day.TypeAsync("Rival", Control, "load pacwave17")).Text());
        await day.TypeAsync("Rival", "fire-2", "bind Fire");
        await day.TypeAsync("Rival", "control-2", "start");
        Assert.True((await day.TypeAsync("Rival", Control, "pause")).IsRefusal());
        await day.PassMinutesAsync(3);

        Assert.Equal([("1", 1)], day.InjectsIn("Fire"));
        Assert.Equal([("9", 2)], day.InjectsIn("fire-2"));
    }

    [Fact]
    public async Task A_communications_check_shows_who_answered_and_how_fast()
    {
        await using var day = await SetUpAsync(SmallPlans.With("injects: [{ id: 1, time: T+0m, to: ALL, message: Smoke. }]"));
        await day.DirectAsync("commcheck");
        await day.PassAsync(Duration.FromSeconds(42));
        await day.PressAsync("Fay", "Fire", "We read you");
        Assert.Contains("1 of 3 answered\nFire: ✓ Fay, after 42 s\nHealth: no answer yet", day.CardIn(Control, "Communications check").Text);
    }

    [GeneratedRegex(@"bind (\w+) (\w{4}-\w{4}-\w{4})")]
    private static partial Regex Code();
}
