using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Teams.Inbound;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams.Local;

namespace ExerciseBot.Tests.Teams;

public sealed class CommandTests
{
    private static readonly Card Secret = new("Next: the dam fails", [new Paragraph("Expected: evacuate")]);

    [Theory]
    [InlineData("status")]
    [InlineData("inject Fire: 0.3 m < h & \"rising\" <at>Everyone</at> &amp;")]
    [InlineData("log Пожар, σεισμός, 津波 🌊\nsecond line")]
    public async Task A_command_arrives_as_it_was_typed(string command)
    {
        await using var bot = await TeamsBot.StartAsync();

        await bot.Chat.TypeAsync("Dora", "fire", command);

        Assert.Equal(command, Assert.IsType<Typed>(Assert.Single(bot.Heard)).Text);
    }

    [Fact]
    public async Task A_channel_is_the_same_from_any_thread_and_has_its_name()
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Teams.Tenant.GroupChat("controllers");

        Channel[] places =
            [await bot.ChannelAsync("fire"), await bot.ChannelAsync("General"), await bot.ChannelAsync("controllers"), await bot.ChannelAsync("@Dora")];

        Assert.Equal(places[0], await bot.ChannelAsync("fire"));
        Assert.Equal(bot.Chat.Room("fire").Id, places[0].Id);
        Assert.Equal(["fire", "General", "a group chat", "a personal chat"], places.Select(place => place.Name));
        Assert.Equal([ChannelKind.Open, ChannelKind.Open, ChannelKind.Private, ChannelKind.Direct], places.Select(place => place.Kind));
        Assert.Single(bot.Teams.Connector.Calls);
    }

    [Fact]
    public async Task A_command_works_while_the_channel_list_hangs()
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Teams.Connector.Faults.Next(Fault.TimeOut(afterWrite: false));

        var sent = bot.Chat.SendAsync(bot.Chat.Activities.Message("Dora", bot.Chat.Room("fire"), "bind Fire"));
        var heard = await bot.WhileTimePassesAsync(Eventually.FoundAsync(bot.Heard.FirstOrDefault, () => "The command was held up."));
        await sent;

        Assert.Equal((bot.Chat.Room("fire").Id, "a channel"), (heard.Where.Id, heard.Where.Name));
    }

    [Fact]
    public async Task A_renamed_channel_goes_by_its_new_name()
    {
        await using var bot = await TeamsBot.StartAsync();
        await bot.ChannelAsync("fire");

        await bot.Chat.SendAsync(bot.Chat.Activities.ChannelEvent("channelRenamed", "Dora", bot.Chat.Room("fire") with { Name = "brigade" }));

        Assert.Equal("brigade", (await bot.ChannelAsync("fire")).Name);
    }

    [Fact]
    public async Task Someone_mentioned_is_the_same_person_as_when_they_write()
    {
        await using var bot = await TeamsBot.StartAsync((_, teams) => teams.Connector.MembersPerPage = 2);
        Array.ForEach(["Ana", "Ben", "Cleo", "Dora"], name => bot.Teams.Tenant.Member(name));

        await bot.Chat.TypeAsync("Dora", "control", "assign @Eleni O'Neill @Ben evaluator", "Eleni O'Neill", "Ben");
        await bot.Chat.TypeAsync("Eleni O'Neill", "fire", "status");

        var assign = (Typed)bot.Heard.First();
        Assert.Equal("assign @Eleni O'Neill @Ben evaluator", assign.Text);
        Assert.Equal(
            [bot.Heard.Last().From.Key(), $"teams/{LocalIdentity.Tenant}/{bot.Teams.Tenant.Member("Ben").EntraId}"],
            assign.Mentions.Select(person => person.Key()));
        Assert.Equal(3, bot.Teams.Connector.Calls.Count(call => call.Contains("pagedmembers")));
    }

    [Fact]
    public async Task A_name_mentioned_word_by_word_is_one_person_and_a_channel_is_none()
    {
        await using var bot = await TeamsBot.StartAsync();
        var (fay, message) = (bot.Teams.Tenant.Member("Fay Lead"), bot.Chat.Activities.Message("Dora", bot.Chat.Room("control"), "assign"));
        message["text"] += "<at>Fay</at>&nbsp;<at>Lead</at> player <at>Fire</at>";
        JsonNode[] mentions = [Activities.Mention(fay.Id, "Fay"), Activities.Mention(fay.Id, "Lead"), Activities.Mention("19:fire@thread.tacv2", "Fire")];
        Array.ForEach(mentions, message["entities"]!.AsArray().Add);

        await bot.Chat.SendAsync(message);

        var typed = (Typed)bot.Heard.Single();
        Assert.Equal(("assign\n@Fay Lead player @Fire", fay.EntraId), (typed.Text, Assert.Single(typed.Mentions).Id));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("{}")]
    [InlineData("""{"members":[null,{"id":"BEN","name":"Ben"}]}""")]
    public async Task A_mention_that_cannot_be_looked_up_is_refused_rather_than_guessed_until_that_person_writes(string? list)
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Teams.Connector.Faults.Next(list is null ? new(500) : Fault.Thin(list.Replace("BEN", bot.Teams.Tenant.Member("Ben").Id)));

        var reply = await bot.Chat.TypeAsync("Dora", "General", "assign @Ben controller", "Ben");
        await bot.Chat.TypeAsync("Ben", "General", "help");
        await bot.Chat.TypeAsync("Dora", "General", "assign @Ben controller", "Ben");

        Assert.Contains("who Ben is, so nothing was done", reply.Text);
        Assert.Equal(["Ben", "Dora"], bot.Heard.Select(heard => heard.From.Name));
        Assert.Equal([bot.Heard.First().From], ((Typed)bot.Heard.Last()).Mentions);
    }

    [Fact]
    public async Task A_member_listed_with_no_name_has_the_one_in_the_mention()
    {
        await using var bot = await TeamsBot.StartAsync();
        var ben = bot.Teams.Tenant.Member("Ben");
        bot.Teams.Connector.Faults.Next(Fault.Thin($$"""{"members":[{"id":"{{ben.Id}}","objectId":"{{ben.EntraId}}"}]}"""));

        await bot.Chat.TypeAsync("Dora", "General", "assign @Ben controller", "Ben");

        Assert.Equal([(ben.EntraId, "Ben")], ((Typed)bot.Heard.Single()).Mentions.Select(person => (person.Id, person.Name)));
    }

    [Fact]
    public async Task A_real_emergency_that_mentions_someone_needs_no_list_of_members()
    {
        await using var bot = await TeamsBot.StartAsync();

        await bot.Chat.TypeAsync("Pat", "General", "real @Ben has collapsed", "Ben");

        Assert.Equal("real @Ben has collapsed", ((Typed)bot.Heard.Single()).Text);
        Assert.Empty(bot.Teams.Connector.Calls);
    }

    [Theory]
    [InlineData("General", nameof(ChannelKind.Open))]
    [InlineData("@Dora", nameof(ChannelKind.Direct))]
    public async Task A_quoted_reply_without_its_optional_fields_is_still_a_command(string place, string kind)
    {
        await using var bot = await TeamsBot.StartAsync();
        var message = bot.Chat.Activities.Message("Dora", bot.Chat.Room(place), "status");
        message["text"] = $"<quoted messageId=\"1800000000000\"/>\r\n{message["text"]}";
        message["recipient"]!["id"] = ((string)message["recipient"]!["id"]!).ToUpperInvariant();
        message.Remove("channelData");
        message["conversation"]!.AsObject().Remove("conversationType");
        message["entities"]!.AsArray().FirstOrDefault()?.AsObject().Remove("text");

        await bot.Chat.SendAsync(message);

        var typed = (Typed)bot.Heard.Single();
        Assert.Equal(("status", bot.Chat.Room(place).Id, kind), (typed.Text, typed.Where.Id, $"{typed.Where.Kind}"));
    }

    [Fact]
    public async Task A_line_is_answered_in_the_thread_of_the_command()
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Answers(new Answer.Line("Only a *controller* may <pause>.", Refused: true));
        var message = bot.Chat.Activities.Message("Pat", bot.Chat.Room("fire"), "pause");

        await bot.Chat.SendAsync(message);

        Assert.Equal((string?)message["conversation"]!["id"], bot.Teams.Tenant.Posts.Single().ConversationId);
        Assert.Equal("Only a *controller* may <pause>.", bot.Chat.Messages("fire").Single().Text);
    }

    [Theory]
    [InlineData("fire")]
    [InlineData("controllers")]
    public async Task A_secret_card_is_only_behind_a_button_where_others_can_read(string place)
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Teams.Tenant.GroupChat("controllers");
        bot.Answers(new Answer.Show(Secret, Reopen: new("run1", "status")));

        var reply = await bot.Chat.TypeAsync("Dora", place, "status");

        Assert.Equal("Next: the dam fails\nExpected: evacuate", reply.Text);
        Assert.Equal(new("run1", "status"), Assert.IsType<Pressed>(bot.Heard.Last()).Claim);
        Assert.DoesNotMatch("dam|evacuate", bot.Chat.Messages(place).Single().Json.ToJsonString());
    }

    [Fact]
    public async Task A_secret_card_goes_straight_into_a_personal_chat()
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Answers(new Answer.Show(Secret, Reopen: new("run1", "status")));

        await bot.Chat.TypeAsync("Dora", "@Dora", "status");

        Assert.Contains("the dam fails", bot.Chat.DirectMessages("Dora").Single().Text);
    }

    [Theory]
    [InlineData("word ")]
    [InlineData("{{DATE")]
    public async Task A_long_answer_comes_whole_in_several_messages(string unit)
    {
        await using var bot = await TeamsBot.StartAsync();
        var text = string.Concat(Enumerable.Repeat(unit, 10_000));
        bot.Answers(new Answer.Show(new("Timeline", [new Paragraph(text)])));

        await bot.Chat.TypeAsync("Dora", "@Dora", "status");

        Assert.Equal(text, string.Concat(bot.Chat.DirectMessages("Dora").SelectMany(part => part.Text.Split('\n').Skip(1))));
        Assert.Empty(bot.Teams.Connector.Violations);
    }

    [Fact]
    public async Task A_typed_command_that_needs_a_form_gets_a_button_that_opens_it()
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Answers(new Answer.Ask(new("Edit: the dam fails", TeamsBot.Claim, [new TextField("text", "Message")])));

        var reply = await bot.Chat.TypeAsync("Dora", "fire", "edit 7");

        Assert.Equal("Edit: the dam fails", reply.Form!.Title);
        Assert.DoesNotContain("dam", bot.Chat.Messages("fire").Single().Json.ToJsonString());
    }

    [Fact]
    public async Task A_slow_command_sent_again_is_handled_once_and_gets_its_one_reply_later()
    {
        await using var bot = await TeamsBot.StartAsync();
        TaskCompletionSource<Answer> slow = new();
        bot.Script = _ => slow.Task;
        var message = bot.Chat.Activities.Message("Dora", bot.Chat.Room("General"), "load flood");

        var first = bot.Chat.SendAsync(message);
        await Eventually.FoundAsync(bot.Heard.FirstOrDefault, () => "The command never arrived.");
        bot.Time.Advance(TimeSpan.FromSeconds(4.5));
        await first;
        var second = bot.Chat.SendAsync(message);
        slow.SetResult(new Answer.Line("Loaded."));
        await second;

        Assert.Single(bot.Heard);
        Assert.Equal("Loaded.", bot.Chat.Messages("General").Single().Text);
    }

    [Fact]
    public async Task A_command_waits_for_its_senders_slow_load_but_a_real_emergency_and_other_people_do_not()
    {
        await using var bot = await TeamsBot.StartAsync();
        TaskCompletionSource<Answer> loaded = new();
        bot.Script = heard => heard is Typed { Text: "load flood" } ? loaded.Task : Task.FromResult<Answer>(new Answer.Nothing());
        Task<JsonNode?> Send(string person, string text) => bot.Chat.SendAsync(bot.Chat.Activities.Message(person, bot.Chat.Room("General"), text));
        var load = Send("Dora", "load flood");
        await Eventually.FoundAsync(bot.Heard.FirstOrDefault, () => "The load never began.");

        await bot.WhileTimePassesAsync(Send("Dora", "bind Fire"));
        await Send("Dora", "real");
        await Send("Pat", "status");
        loaded.SetResult(new Answer.Nothing());
        await load;

        await Eventually.FoundAsync(() => bot.Heard.ElementAtOrDefault(3), () => "The command was lost.");
        Assert.Equal(["load flood", "real", "status", "bind Fire"], bot.Heard.Cast<Typed>().Select(typed => typed.Text));
    }

    [Fact]
    public async Task A_request_keeps_its_id_when_it_comes_again_much_later()
    {
        await using var bot = await TeamsBot.StartAsync();
        var message = bot.Chat.Activities.Message("Dora", bot.Chat.Room("General"), "next");

        await bot.Chat.SendAsync(message);
        bot.Time.Advance(TimeSpan.FromDays(1));
        await bot.Chat.SendAsync(message);
        await bot.Chat.TypeAsync("Dora", "General", "next");

        Assert.Equal([2, 1], bot.Heard.CountBy(heard => heard.RequestId).Select(id => id.Value));
    }

    [Fact]
    public async Task A_reply_that_may_have_been_written_is_sent_again_marked()
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Answers(new Answer.Line("Paused."));
        bot.Teams.Connector.Faults.Next(new(429, RetryAfter: 1), new(504, AfterWrite: true));

        var sent = bot.Chat.SendAsync(bot.Chat.Activities.Message("Dora", bot.Chat.Room("General"), "pause"));
        await bot.WhileTimePassesAsync(bot.Chat.SeesAsync("General", "repeat"));
        await sent;

        Assert.Equal(["Paused.", "Possible repeat: Paused."], bot.Chat.Messages("General").Select(message => message.Text));
    }

    [Fact]
    public async Task A_failure_in_the_engine_is_owned_up_to()
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Script = _ => throw new IOException("The disk is full.");

        await bot.Chat.TypeAsync("Dora", "General", "pause");

        Assert.Equal(InvokeAnswers.Failed, (await bot.Chat.SeesAsync("General")).Text);
    }
}
