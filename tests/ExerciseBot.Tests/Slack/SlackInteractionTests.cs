using System.Net;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack;
using ExerciseBot.Tests.Slack.Local;

namespace ExerciseBot.Tests.Slack;

public sealed class SlackInteractionTests
{
    [Fact]
    public async Task A_press_is_known_by_its_value_and_answered_privately_beside_the_card()
    {
        await using var bot = await SlackBot.StartAsync();
        var press = bot.People.Press("Ana Ilic", await bot.InjectInAsync("fire"), "Acknowledge");
        press.Payload["actions"]![0]!["text"]!["text"] = "Bestätigen";

        var reply = await bot.People.ActAsync("Ana Ilic", "fire", press);

        var pressed = Assert.IsType<Pressed>(Assert.Single(bot.Heard));
        Assert.Equal((bot.Person("Ana Ilic"), bot.Channel("fire"), SlackBot.Claim), (pressed.From, pressed.Where, pressed.Claim));
        Assert.Equal("Noted.", reply.Text);
        Assert.Null(bot.Slack.Calls.Single(call => call.Method == "response_url").Token);
    }

    [Fact]
    public async Task The_buttons_of_a_private_card_work()
    {
        await using var bot = await SlackBot.StartAsync();
        bot.Answer = heard => heard is Pressed ? new Answer.Ask(SlackBot.Form) : new Answer.Show(SlackBot.Inject, Reopen: SlackBot.Claim);

        var shown = await bot.People.TypeAsync("Ana", "fire", "status");

        Assert.Equal("Decision", (await bot.People.PressAsync("Ana", shown.Card!, "Decide")).Form?.Title);
        Assert.Empty(bot.People.Messages("fire"));
    }

    [Fact]
    public async Task An_answer_falls_back_to_an_ephemeral_message_and_then_to_the_direct_chat()
    {
        await using var bot = await SlackBot.StartAsync();
        var card = await bot.InjectInAsync("fire");
        bot.Slack.Next("response_url", Fault.BadGateway, Fault.BadGateway);

        Assert.Equal("Noted.", (await bot.People.PressAsync("Ana", card, "Acknowledge")).Text);
        Assert.Empty(bot.People.DirectMessages("Ana"));

        bot.Slack.Next("chat.postEphemeral", Fault.TooManyRequests);
        await bot.People.PressAsync("Ana", card, "Acknowledge");
        Assert.Equal("Noted.", Assert.Single(bot.People.DirectMessages("Ana")).Text);
    }

    [Fact]
    public async Task A_response_address_on_another_host_is_never_called()
    {
        await using var bot = await SlackBot.StartAsync();
        await using var other = await LocalSlack.StartAsync();
        var press = bot.People.Press("Ana", await bot.InjectInAsync("fire"), "Acknowledge");
        press.Payload["response_url"] = $"{other.Address}respond/1";

        Assert.Equal("Noted.", (await bot.People.ActAsync("Ana", "fire", press)).Text);
        Assert.Empty(other.Calls);
    }

    [Fact]
    public async Task A_press_is_acknowledged_in_time_while_Slack_itself_hangs()
    {
        await using var bot = await SlackBot.StartAsync();
        var press = bot.People.Press("Ana", await bot.InjectInAsync("fire"), "Acknowledge");
        TaskCompletionSource hang = new();
        bot.Slack.Next("response_url", hang.Task);

        var sending = bot.Client.SendAsync(press);
        await bot.UntilAsync(() => bot.Slack.CallsTo("response_url") == 1);
        bot.Clock.Advance(TimeSpan.FromSeconds(2));

        Assert.Equal(HttpStatusCode.OK, (await sending).Status);
        hang.SetResult();
    }

    [Fact]
    public async Task A_slow_form_spends_its_trigger_on_a_view_that_waits_for_it()
    {
        await using var bot = await SlackBot.StartAsync();
        var press = bot.People.Press("Ana", await bot.InjectInAsync("fire"), "Decide");
        bot.Answer = _ => new Answer.Ask(SlackBot.Form);

        var (sending, release) = await bot.SlowlyAsync(() => bot.Client.SendAsync(press), seconds: 1.5);
        await bot.UntilAsync(() => bot.Space.Modals.Count == 1);
        bot.Clock.Advance(TimeSpan.FromSeconds(10));
        await sending;
        release.SetResult();

        await bot.UntilAsync(() => bot.Space.Modals.Single().Value.Json.Text("title", "text") == "Decision");
    }

    [Fact]
    public async Task Every_kind_of_field_comes_back_with_the_channel_in_which_the_form_was_opened()
    {
        await using var bot = await SlackBot.StartAsync();
        static ImmutableArray<Choice> Options(int count) =>
            [.. Enumerable.Range(1, count).Select(number => new Choice($"v{number}", $"Option {number}"))];
        var form = await bot.OpenAsync(SlackBot.Form with
        {
            Fields =
            [
                new TextField("text", "Text", Multiline: true), new TextField("empty", "Empty"),
                new TextField("kept", "Kept") { Value = ["as it was"] },
                new ChoiceField("one", "One", Options(3)) { Value = ["v2"] }, new ChoiceField("some", "Some", Options(3), Many: true),
                new ChoiceField("long", "Long", Options(250)),
                new ChoiceField("many", "Many", Options(11), Many: true), new PeopleField("who", "Who"),
            ],
        });
        bot.Answer = _ => new Answer.Line("Thank you.");

        var reply = await bot.People.SubmitAsync(
            form, ("Text", ["a < b &amp;\nc"]), ("Some", ["Option 1", "Option 3"]),
            ("Long", ["Option 249"]), ("Many", ["Option 11"]), ("Who", ["Bo Berg"]));

        var submitted = Assert.IsType<Submitted>(bot.Heard.Last());
        Assert.Equal((SlackBot.Form.Claim, bot.Channel("fire"), bot.Person("Ana Ilic")), (submitted.Claim, submitted.Where, submitted.From));
        Assert.Equal(
            ["text=a < b &amp;\nc", "kept=as it was", "one=v2", "some=v1,v3", "long=v249", "many=v11", $"who={bot.Person("Bo Berg").Id}"],
            submitted.Values.Fields.Select(field => $"{field.Key}={string.Join(',', field.Value)}"));
        Assert.Equal([bot.Person("Bo Berg")], submitted.Values.People);
        Assert.Equal("Thank you.", reply.Card?.Text);
    }

    [Fact]
    public async Task The_next_page_starts_empty_and_its_errors_stand_beside_its_fields()
    {
        await using var bot = await SlackBot.StartAsync();
        var first = await bot.OpenAsync(SlackBot.Form);
        var page2 = SlackBot.Form with { Claim = new("run1", "decide", "page 2") };
        bot.Answer = _ => new Answer.Ask(page2);

        var second = (await bot.People.SubmitAsync(first, ("Reason", ["because"]))).Form!;
        bot.Answer = _ => new Answer.Ask(page2 with { Fields = [page2.Fields[0] with { Error = "Say why." }] });
        var again = (await bot.People.SubmitAsync(second)).Form!;

        Assert.NotEqual(Screen.InputsOf(first.Json).Single().Text("block_id"), Screen.InputsOf(second.Json).Single().Text("block_id"));
        Assert.Equal(page2.Claim, Assert.IsType<Submitted>(bot.Heard.Last()).Claim);
        Assert.Same(second.Json, again.Json);
        Assert.EndsWith("Say why.", again.Text);
    }

    [Fact]
    public async Task A_refused_submission_leaves_the_form_underneath_the_refusal()
    {
        await using var bot = await SlackBot.StartAsync();
        var form = await bot.OpenAsync(SlackBot.Form);
        bot.Answer = _ => new Answer.Line("The exercise is paused.", Refused: true);

        Assert.Contains("The exercise is paused.", (await bot.People.SubmitAsync(form, ("Reason", ["a long story"]))).Text);
        Assert.Equal(["Decision", "ExerciseBot"], bot.Space.Modals.Values.Select(modal => modal.Json.Text("title", "text")));
    }

    [Fact]
    public async Task The_line_after_a_submission_shows_in_the_modal_where_the_channel_will_not_take_it()
    {
        await using var bot = await SlackBot.StartAsync();
        var form = await bot.OpenAsync(SlackBot.Form);
        bot.Space.Channel("fire").Members.Remove(Workspace.BotUser);
        bot.Answer = _ => new Answer.Line("Thank you.");

        Assert.Equal(new("Thank you."), await bot.People.SubmitAsync(form));
    }

    [Fact]
    public async Task A_card_after_a_submission_is_shown_privately_in_the_channel()
    {
        await using var bot = await SlackBot.StartAsync();
        var form = await bot.OpenAsync(SlackBot.Form);
        bot.Answer = _ => new Answer.Show(SlackBot.Inject);

        Assert.Equal(["Acknowledge", "Decide"], (await bot.People.SubmitAsync(form)).Card?.Buttons);
        Assert.Empty(bot.People.Messages("fire"));
    }

    [Fact]
    public async Task A_slow_submission_waits_in_its_modal_and_a_late_refusal_hands_the_words_back()
    {
        await using var bot = await SlackBot.StartAsync();
        var form = await bot.OpenAsync(SlackBot.Form);
        bot.Answer = _ => new Answer.Line("Too late.", Refused: true);

        var (submitting, release) = await bot.SlowlyAsync(() => bot.People.SubmitAsync(form, ("Reason", ["a long story"])), seconds: 2);
        await bot.UntilAsync(() => bot.Slack.Captured.Any(view => Screen.TextOf(view) == "One moment…"));
        release.SetResult();

        Assert.EndsWith("Too late.\n\nYou wrote:\na long story", (await submitting).Text);
    }
}
