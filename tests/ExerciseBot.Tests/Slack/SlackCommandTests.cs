using System.Net;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack;
using ExerciseBot.Tests.Slack.Local;

namespace ExerciseBot.Tests.Slack;

public sealed class SlackCommandTests
{
    [Fact]
    public async Task A_command_comes_with_real_names_and_is_answered_privately()
    {
        await using var bot = await SlackBot.StartAsync();
        bot.Space.Channel("control").IsPrivate = true;

        var reply = await bot.People.TypeAsync("Ana Ilic", "control", "status");
        await bot.People.TypeAsync("Ana Ilic", "fire", "assign @Ćira Đorđević player", "Ćira Đorđević");

        Assert.Equal("Noted.", reply.Text);
        Assert.Empty(bot.People.Messages("control"));
        var (first, second) = ((Typed)bot.Heard.First(), (Typed)bot.Heard.Last());
        Assert.Equal(bot.Person("Ana Ilic"), first.From);
        Assert.Equal(bot.Channel("control") with { Kind = ChannelKind.Private }, first.Where);
        Assert.Equal(bot.Channel("fire"), second.Where);
        Assert.Equal("assign @Ćira Đorđević player", second.Text);
        Assert.Equal([bot.Person("Ćira Đorđević")], second.Mentions);
        Assert.Equal(1, bot.Slack.Calls.Count(call => call.Method == "users.info" && call.Arguments.Text("user") == first.From.Id));
    }

    [Theory]
    [InlineData("log 0.3 &lt; h &lt; 1 &amp; rising &amp;lt;", "log 0.3 < h < 1 & rising &lt;")]
    [InlineData("log &lt;!channel&gt; &lt;@U1&gt;", "log <!channel> <@U1>")]
    [InlineData("log <!here> <!channel|channel> <!subteam^S1|@duty> in <#C1|fire>", "log @here @channel @duty in #fire")]
    [InlineData("log <http://example.org|example.org> <mailto:a@example.org|a@example.org>", "log example.org a@example.org")]
    [InlineData("log <https://example.org/?a=1&amp;b=2> <https://example.org/m|the map>",
        "log https://example.org/?a=1&b=2 the map (https://example.org/m)")]
    [InlineData("assign <@U404|gone> observer", "assign @gone observer")]
    [InlineData(" inject Fire: Пожар 津波 🌊\n1. Go ", "inject Fire: Пожар 津波 🌊\n1. Go")]
    public async Task What_Slack_did_to_the_text_is_undone(string sent, string typed)
    {
        await using var bot = await SlackBot.StartAsync();

        await bot.Client.SendAsync(bot.Client.Command("Ana", "fire", sent));

        Assert.Equal(typed, Assert.IsType<Typed>(Assert.Single(bot.Heard)).Text);
    }

    [Fact]
    public async Task A_command_goes_on_when_the_look_ups_fail_or_hang()
    {
        await using var bot = await SlackBot.StartAsync();
        TaskCompletionSource never = new();
        bot.Space.Channel("control").IsPrivate = true;
        bot.Slack.Next("users.info", never.Task);
        bot.Slack.Next("conversations.info", "missing_scope");

        var typing = bot.People.TypeAsync("Ana Ilic", "control", "status");
        await bot.UntilAsync(() => !bot.Heard.IsEmpty, step: 0.1);

        Assert.Equal("Noted.", (await typing).Text);
        Assert.Equal(("ana.ilic", ChannelKind.Private), (bot.Heard.Single().From.Name, bot.Heard.Single().Where.Kind));
        never.SetResult();
    }

    [Theory]
    [InlineData("""{"ok":true,"channel":{"id":"C1"}}""", "a private channel")]
    [InlineData("""{"ok":true,"channel":{"name":"mpdm-ana--bo-1"}}""", "a group chat")]
    public async Task A_private_place_is_known_from_a_thin_answer_and_its_name_gives_no_one_away(string answer, string name)
    {
        await using var bot = await SlackBot.StartAsync();
        bot.Space.Channel("control").IsPrivate = true;
        bot.Slack.Next("conversations.info", LocalSlack.Answer(answer));

        await bot.People.TypeAsync("Ana", "control", "status");

        Assert.Equal((name, ChannelKind.Private), (bot.Heard.Single().Where.Name, bot.Heard.Single().Where.Kind));
    }

    [Fact]
    public async Task Commands_with_no_trigger_are_not_taken_for_repeats()
    {
        await using var bot = await SlackBot.StartAsync();
        var pause = bot.Client.Command("Ana", "control", "pause");
        pause.Payload.Remove("trigger_id");

        await bot.Client.SendAsync(pause);
        await bot.Client.SendAsync(pause);

        Assert.Equal(2, bot.Heard.DistinctBy(heard => heard.RequestId).Count());
    }

    [Theory]
    [InlineData("hidden", "/invite @ExerciseBot")]
    [InlineData("@Ana", "Use a channel")]
    public async Task A_command_typed_where_the_bot_cannot_post_says_so(string channel, string advice)
    {
        await using var bot = await SlackBot.StartAsync();
        bot.Space.Channel(channel).IsPrivate = true;
        bot.Space.Channel(channel).Members.Remove(Workspace.BotUser);

        Assert.Contains(advice, (await bot.People.TypeAsync("Ana", channel, "load flood")).Text);

        bot.Space.Channel(channel).Members.Add(Workspace.BotUser);
        Assert.Equal("Noted.", (await bot.People.TypeAsync("Ana", channel, "load flood")).Text);
    }

    [Fact]
    public async Task A_slow_command_is_acknowledged_in_time_and_answered_afterwards()
    {
        await using var bot = await SlackBot.StartAsync();

        var (sending, release) = await bot.SlowlyAsync(() => bot.Client.SendAsync(bot.Client.Command("Ana", "fire", "load big")), seconds: 2);
        Assert.Equal(new(HttpStatusCode.OK, null), await sending);
        release.SetResult();

        await bot.UntilAsync(() => bot.Space.Ephemerals.Count > 0);
        Assert.Equal("Noted.", Screen.TextOf(bot.Space.Ephemerals.Single().Json));
    }

    [Fact]
    public async Task A_command_waits_for_its_senders_slow_load()
    {
        await using var bot = await SlackBot.StartAsync();
        var (load, release) = await bot.SlowlyAsync(() => bot.Client.SendAsync(bot.Client.Command("Ana", "fire", "load flood")), 2);
        await load;

        var bind = bot.Client.SendAsync(bot.Client.Command("Ana", "fire", "bind Fire"));
        await bot.UntilAsync(() => bind.IsCompleted, step: 0.2);
        var heardMeanwhile = bot.Heard.Count;
        release.SetResult();

        await bot.UntilAsync(() => bot.Space.Ephemerals.Count == 2);
        Assert.Equal((1, "bind Fire"), (heardMeanwhile, ((Typed)bot.Heard.Last()).Text));
    }

    [Fact]
    public async Task A_form_too_late_for_its_trigger_becomes_a_button_with_its_claim()
    {
        await using var bot = await SlackBot.StartAsync();
        bot.Answer = _ => new Answer.Ask(SlackBot.Form);

        var (sending, release) = await bot.SlowlyAsync(() => bot.Client.SendAsync(bot.Client.Command("Ana", "fire", "inject")), seconds: 4);
        await sending;
        release.SetResult();
        await bot.UntilAsync(() => bot.Space.Ephemerals.Count > 0);
        var offer = bot.Space.Ephemerals.Single().Json;
        var reply = await bot.People.ActAsync("Ana", "fire", bot.Client.Press("Ana", "fire", offer, Screen.ButtonsOf(offer).Single()));

        Assert.Equal("Decision", reply.Form?.Title);
        Assert.Equal(SlackBot.Form.Claim, Assert.IsType<Pressed>(bot.Heard.Last()).Claim);
    }

    [Fact]
    public async Task A_private_card_too_long_for_the_response_address_arrives_whole_in_parts()
    {
        await using var bot = await SlackBot.StartAsync();
        var lines = Enumerable.Range(1, 400).Select(number => $"Inject {number}.").ToList();
        bot.Answer = _ => new Answer.Show(new("Timeline", [.. lines.Select(line => new Paragraph(line))]));

        var reply = await bot.People.TypeAsync("Ana", "control", "load big");

        Assert.Equal(lines, reply.Text.Split('\n').Where(line => line.StartsWith("Inject", StringComparison.Ordinal)));
        Assert.True(bot.Space.Ephemerals.Count > 5);
    }

    [Fact]
    public async Task A_fault_in_the_engine_is_owned_up_to()
    {
        await using var bot = await SlackBot.StartAsync();
        bot.Answer = _ => throw new IOException("The disk is full.");

        Assert.Contains("may not have been recorded", (await bot.People.TypeAsync("Ana", "fire", "log arrived")).Text);
    }

    [Fact]
    public async Task A_request_delivered_twice_has_one_id_and_the_same_words_typed_twice_have_two()
    {
        await using var bot = await SlackBot.StartAsync();
        var command = bot.Client.Command("Ana", "fire", "next");

        await bot.Client.SendAsync(command);
        await bot.Client.SendAsync(command);
        await bot.Client.SendAsync(bot.Client.Command("Ana", "fire", "next"));

        Assert.Equal([2, 1], bot.Heard.GroupBy(heard => heard.RequestId).Select(same => same.Count()));
    }
}
