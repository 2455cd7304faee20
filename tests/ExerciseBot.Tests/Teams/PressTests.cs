using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Teams.Inbound;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams.Local;

namespace ExerciseBot.Tests.Teams;

public sealed class PressTests
{
    private static readonly Form Decision = new("Decide", new("run1", "decide", "7"),
    [
        new ChoiceField("choice", "Which way?", [new("a", "Evacuate"), new("b", "*Shelter* <inside>")]) { Required = true },
        new ChoiceField("tell", "Tell", [new("p", "Police"), new("h", "Health"), new("m", "Media")], Many: true),
        new TextField("press", "Why [so](x)?", Multiline: true),
        new TextField("empty", "Anything else?"),
    ]);

    [Fact]
    public async Task A_press_names_who_and_where_and_is_answered_privately()
    {
        await using var bot = await TeamsBot.StartAsync();
        var inject = await bot.PostAsync("fire", TeamsBot.Inject);
        bot.Answers(new Answer.Line("Acknowledged."));

        var answer = await bot.Chat.SendAsync(bot.Chat.Press("Pat", inject, "Acknowledge"));

        var press = Assert.IsType<Pressed>(bot.Heard.Single());
        Assert.Equal(("Pat", "fire", TeamsBot.Claim), (press.From.Name, press.Where.Name, press.Claim));
        Assert.Equal("""{"statusCode":200,"type":"application/vnd.microsoft.activity.message","value":"Acknowledged."}""", answer!.ToJsonString());
        Assert.Single(bot.Chat.Messages("fire"));
    }

    [Fact]
    public async Task An_older_client_presses_by_the_fallback()
    {
        await using var bot = await TeamsBot.StartAsync();
        var inject = await bot.PostAsync("fire", TeamsBot.Inject);
        var fallback = CardReader.Elements(inject.Json, "Action.Execute").Single()["fallback"]!;
        var message = bot.Chat.Activities.Of("message", "Pat", bot.Chat.Room("fire"), ((Posted)inject.Origin).ConversationId);
        message["value"] = fallback["data"]!.DeepClone();

        await bot.Chat.SendAsync(message);

        Assert.Equal("Action.Submit", (string?)fallback["type"]);
        Assert.Equal(TeamsBot.Claim, Assert.IsType<Pressed>(bot.Heard.Single()).Claim);
    }

    [Fact]
    public async Task A_form_comes_back_with_its_values_and_the_channel_that_it_was_opened_in()
    {
        await using var bot = await TeamsBot.StartAsync();
        var form = await OpenAsync(bot, Decision);
        bot.Answers(new Answer.Line("Recorded."));

        var reply = await bot.Chat.SubmitAsync(
            form, ("Which way?", ["*Shelter* <inside>"]), ("Tell", ["Police", "Media"]), ("Why [so](x)?", ["Wind, and\nrain"]));

        var submitted = Assert.IsType<Submitted>(bot.Heard.Last());
        Assert.Equal(("Recorded.", "fire", Decision.Claim), (reply.Text, submitted.Where.Name, submitted.Claim));
        Assert.Equal(
            ["choice=b", "tell=p|m", "press=Wind, and\nrain"],
            submitted.Values.Fields.Select(field => $"{field.Key}={string.Join('|', field.Value)}"));
    }

    [Fact]
    public async Task A_form_sent_back_shows_its_error_and_keeps_what_was_typed()
    {
        await using var bot = await TeamsBot.StartAsync();
        var form = await OpenAsync(bot, Decision);
        bot.Answers(new Answer.Ask(Decision with { Fields = [new TextField("why", "Why?") { Value = ["Wind"], Error = "Say a little more." }] }));

        var again = (await bot.Chat.SubmitAsync(form, ("Which way?", ["Evacuate"]))).Form!;
        bot.Answers(new Answer.Nothing());
        var last = await bot.Chat.SubmitAsync(again);

        Assert.Contains("Say a little more.", again.Text);
        Assert.Equal("Wind", ((Submitted)bot.Heard.Last()).Values.Text("why"));
        Assert.Equal(new(""), last);
        await bot.Chat.CheckWithVendorAsync();
    }

    [Fact]
    public async Task The_buttons_of_a_card_work_inside_its_dialog()
    {
        await using var bot = await TeamsBot.StartAsync();
        var inject = await bot.PostAsync("fire", TeamsBot.Inject);
        bot.Answers(new Answer.Show(new("Status", [new Buttons([new("Pause", new("run1", "pause")), new("Inject", new("run1", "inject"), Opens: true)])])));
        var status = (await bot.Chat.PressAsync("Dora", inject, "Decide")).Card!;

        bot.Answers(new Answer.Line("Paused."));
        var paused = await bot.Chat.PressAsync("Dora", status, "Pause");
        bot.Answers(new Answer.Ask(Decision));
        var opened = await bot.Chat.PressAsync("Dora", status, "Inject");

        Assert.Equal(["ack", "pause", "inject"], bot.Heard.Cast<Pressed>().Select(press => press.Claim.Verb));
        Assert.Equal(("Paused.", "Decide"), (paused.Text, opened.Form!.Title));
    }

    [Theory]
    [InlineData("control")]
    [InlineData("@Pat")]
    public async Task Someone_picked_is_the_same_person_as_when_they_write(string openedIn)
    {
        await using var bot = await TeamsBot.StartAsync();
        await bot.ChannelAsync("General");
        var form = await OpenAsync(bot, new("Cast", TeamsBot.Claim, [new PeopleField("who", "People")]), openedIn);

        await bot.Chat.SubmitAsync(form, ("People", ["Eleni", "Ben"]));
        var picked = ((Submitted)bot.Heard.Last()).Values.People;
        await bot.Chat.TypeAsync("Eleni", "fire", "status");

        Assert.Equal(["Eleni", "Ben"], picked.Select(person => person.Name));
        Assert.Equal(bot.Heard.Last().From, picked[0]);
        Assert.Equal("graph.microsoft.com/users", (string?)CardReader.Inputs(form.Json).Single().Input["choices.data"]!["dataset"]);
    }

    [Fact]
    public async Task Someone_picked_whose_name_cannot_be_learnt_can_still_be_written_to()
    {
        await using var bot = await TeamsBot.StartAsync();
        var form = await OpenAsync(bot, new("Cast", TeamsBot.Claim, [new PeopleField("who", "People")]), "@Pat");

        await bot.Chat.SubmitAsync(form, ("People", ["Eleni"]));
        var eleni = ((Submitted)bot.Heard.Last()).Values.People.Single();
        await bot.Platform.PostAsync(new(eleni.DirectChat(), TeamsBot.Inject, "key"), default);

        Assert.Equal($"Someone ({eleni.Id[..8]})", eleni.Name);
        Assert.Single(bot.Chat.DirectMessages("Eleni"));
    }

    [Fact]
    public async Task A_press_is_answered_within_five_seconds_however_slow_the_engine()
    {
        await using var bot = await TeamsBot.StartAsync();
        var inject = await bot.PostAsync("fire", TeamsBot.Inject);
        (bot.Script, bot.Chat.PressesOn) = (_ => new TaskCompletionSource<Answer>().Task, false);

        var reply = await WhenTimeIsUpAsync(bot, bot.Chat.PressAsync("Pat", inject, "Acknowledge"));

        Assert.Contains("taking longer than usual", reply.Text);
    }

    [Fact]
    public async Task A_slow_form_can_be_continued_and_counts_once()
    {
        await using var bot = await TeamsBot.StartAsync();
        var form = await OpenAsync(bot, Decision);
        TaskCompletionSource<Answer> slow = new();
        (bot.Script, bot.Chat.PressesOn) = (_ => slow.Task, false);
        bot.Heard.Clear();

        var waiting = await WhenTimeIsUpAsync(bot, bot.Chat.SubmitAsync(form, ("Which way?", ["Evacuate"])));
        slow.SetResult(new Answer.Ask(Decision with { Title = "Page 2" }));
        var next = await bot.Chat.PressAsync("Pat", waiting.Card!, "Continue");

        Assert.Equal("Page 2", next.Form!.Title);
        Assert.Single(bot.Heard);
    }

    [Fact]
    public async Task A_form_that_met_a_failure_is_sent_again_with_nothing_lost()
    {
        await using var bot = await TeamsBot.StartAsync();
        var form = await OpenAsync(bot, Decision);
        bot.Script = _ => throw new IOException("The disk is full.");

        var failed = await bot.Chat.SubmitAsync(form, ("Which way?", ["Evacuate"]), ("Anything else?", ["A long story"]));
        bot.Answers(new Answer.Line("Recorded."));
        var reply = await bot.Chat.PressAsync("Pat", failed.Card!, "Try again");

        var tries = bot.Heard.OfType<Submitted>().ToList();
        Assert.Equal((InvokeAnswers.Failed, "Recorded."), (failed.Text, reply.Text));
        Assert.Equal((tries[0].RequestId, "A long story"), (tries[1].RequestId, tries[1].Values.Text("empty")));
    }

    private static async Task<ChatForm> OpenAsync(TeamsBot bot, Form form, string channel = "fire")
    {
        var inject = await bot.PostAsync(channel, TeamsBot.Inject);
        bot.Answers(new Answer.Ask(form));
        return (await bot.Chat.PressAsync("Pat", inject, "Decide")).Form!;
    }

    private static async Task<ChatReply> WhenTimeIsUpAsync(TeamsBot bot, Task<ChatReply> act)
    {
        await Eventually.FoundAsync(bot.Heard.FirstOrDefault, () => "The request never arrived.");
        bot.Time.Advance(TimeSpan.FromSeconds(4.5));
        return await act;
    }
}
