using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams.Local;

namespace ExerciseBot.Tests.Teams;

public sealed class FileTests
{
    private static readonly byte[] Content = "ID,Time\n1,T+5s"u8.ToArray();

    [Fact]
    public async Task A_plan_given_in_personal_chat_is_fetched_without_the_bots_token()
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Teams.Drive["plan"] = Content;

        await bot.Chat.SendAsync(bot.Chat.Activities.Upload("Dora", "σχέδιο.csv", $"{bot.Teams.Address}/moved?to=/drive/plan"));

        var upload = Assert.IsType<Uploaded>(bot.Heard.Single());
        Assert.Equal("σχέδιο.csv", upload.FileName);
        Assert.Equal(Content, upload.Content);
        Assert.Empty(bot.Teams.Connector.Violations);
    }

    [Theory]
    [InlineData("UNTRUSTED/drive/plan")]
    [InlineData("HERE/moved?to=UNTRUSTED/drive/plan")]
    [InlineData("HERE/drive/missing")]
    public async Task A_file_that_is_missing_or_kept_elsewhere_is_asked_for_again(string address)
    {
        await using var bot = await TeamsBot.StartAsync();

        await bot.Chat.SendAsync(bot.Chat.Activities.Upload(
            "Dora", "plan.csv", address.Replace("HERE", bot.Teams.Address).Replace("UNTRUSTED", bot.Teams.Untrusted)));

        Assert.Contains("Please attach it again", bot.Chat.DirectMessages("Dora").Single().Text);
        Assert.Empty(bot.Heard);
    }

    [Theory]
    [InlineData("real someone is hurt", false)]
    [InlineData("load", true)]
    [InlineData("here is the plan", true)]
    public async Task A_file_is_a_plan_unless_it_comes_with_another_command(string words, bool isPlan)
    {
        await using var bot = await TeamsBot.StartAsync();
        bot.Teams.Drive["file"] = Content;
        var message = bot.Chat.Activities.Upload("Dora", "file.csv", bot.Teams.DriveUrl("file"));
        message["text"] = words;

        await bot.Chat.SendAsync(message);

        Assert.IsType(isPlan ? typeof(Uploaded) : typeof(Typed), bot.Heard.Single());
        Assert.Equal(!isPlan, bot.Chat.DirectMessages("Dora").Any(reply => reply.Text.Contains("not its file")));
    }

    [Fact]
    public async Task A_file_past_the_limit_is_refused_with_the_limit()
    {
        await using var bot = await TeamsBot.StartAsync();

        var reply = await bot.Chat.UploadAsync("Dora", "plan.xlsx", new byte[Uploaded.MaxBytes + 1]);

        Assert.Contains("larger than 25 MB", reply.Text);
        Assert.Empty(bot.Heard);
    }

    [Fact]
    public async Task A_file_is_offered_in_personal_chat_and_uploaded_once_allowed()
    {
        await using var bot = await TeamsBot.StartAsync();
        var offer = await OfferAsync(bot);

        await bot.Chat.SendAsync(Consent(bot, offer, "accept", bot.Teams.DriveUrl("report.html")));

        var shown = bot.Chat.DirectMessages("Dora")[^1];
        Assert.Equal(Content, bot.Teams.Drive["report.html"]);
        Assert.Equal("application/vnd.microsoft.teams.card.file.info", (string?)shown.Json["attachments"]![0]!["contentType"]);
        Assert.All([offer, shown], message => Assert.Equal(TeamsBot.Inject.Notification(), message.Notification));
        Assert.False(bot.Platform.UploadsTo(await bot.ChannelAsync("fire")));
        Assert.Empty(bot.Teams.Connector.Violations);
    }

    [Fact]
    public async Task A_file_goes_nowhere_when_declined_or_allowed_to_a_strange_address()
    {
        await using var bot = await TeamsBot.StartAsync();
        var offer = await OfferAsync(bot);

        await bot.Chat.SendAsync(Consent(bot, offer, "decline", bot.Teams.DriveUrl("report.html")));
        await bot.Chat.SendAsync(Consent(bot, offer, "accept", $"{bot.Teams.Untrusted}/drive/report.html"));

        Assert.Empty(bot.Teams.Drive);
        Assert.Contains("could not be saved", bot.Chat.DirectMessages("Dora").Skip(1).Single().Text);
    }

    internal static JsonObject Consent(TeamsDriver chat, string person, ChatMessage offer, string action, string uploadUrl) =>
        chat.Activities.Invoke("fileConsent/invoke", person, (Posted)offer.Origin, new()
        {
            ["type"] = "fileUpload",
            ["action"] = action,
            ["context"] = offer.Json["attachments"]![0]!["content"]![$"{action}Context"]!.DeepClone(),
            ["uploadInfo"] = new JsonObject
            {
                ["name"] = offer.Text,
                ["uploadUrl"] = uploadUrl,
                ["contentUrl"] = uploadUrl,
                ["uniqueId"] = "1",
                ["fileType"] = "html",
            },
        });

    private static JsonObject Consent(TeamsBot bot, ChatMessage offer, string action, string uploadUrl) => Consent(bot.Chat, "Dora", offer, action, uploadUrl);

    private static async Task<ChatMessage> OfferAsync(TeamsBot bot)
    {
        var (chat, file) = (await bot.ChannelAsync("@Dora"), FileRef.Of("report.html", "text/html", Content));
        bot.Files[file.Id] = Content;
        Assert.True(bot.Platform.UploadsTo(chat));
        Assert.IsType<SendResult.Sent>(await bot.Platform.UploadAsync(new(chat, TeamsBot.Inject, "key"), file, Content, default));
        return bot.Chat.DirectMessages("Dora").Single();
    }
}
