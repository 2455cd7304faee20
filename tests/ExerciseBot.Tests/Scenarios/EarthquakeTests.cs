using ExerciseBot.Tests.Slack;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams;

namespace ExerciseBot.Tests.Scenarios;

/// <summary>The earthquake example from STARTEX to the summary, over signed HTTP, against a service that is killed half-way.</summary>
public sealed class EarthquakeTests
{
    private const string Banner = "EXERCISE - EXERCISE - EXERCISE";
    private const string Control = "control";

    private static readonly string[] Roles = ["Municipality", "Fire", "Police", "Health"];

    [Theory]
    [InlineData("Teams")]
    [InlineData("Slack")]
    public async Task The_exercise_is_played_through_a_crash_to_its_summary(string platform)
    {
        await using IChatDriver chat = platform == "Teams" ? await TeamsDriver.StartAsync() : await SlackDriver.StartAsync();
        await using var service = await Served.StartAsync(chat);

        var oldCard = await StartAsync(chat);
        await service.KillAndRestartAsync();
        await AcknowledgeAsync(chat, oldCard);
        await DecideAsync(chat);
        await InjectAsync(chat);
        await chat.TypeAsync("Dora", Control, "endex");
        await AnswerHotwashAsync(chat);
        await AnswerQuestionnaireAsync(chat);

        await chat.SeesAsync(
            Control, "Summary", "Fire: median", "Municipality: Yes, at once", "Police did not acknowledge", "and 1 ad hoc",
            "Scenario: Very good 1", "The radios worked", "telephones were down. — N 1", "Nobody asked who needed medicine");
        Assert.Equal(2, (await chat.SeesAsync("fire", "Inject 1", "Fotis")).Text.Split("Acknowledged by").Length);
        AssertNothingDoubledOrLeaked(chat);
        await chat.CheckWithVendorAsync();
    }

    private static async Task<ChatMessage> StartAsync(IChatDriver chat)
    {
        await chat.TypeAsync("Dora", Control, "load earthquake-tabletop");
        await chat.SeesAsync(Control, "Status: Earthquake tabletop");
        foreach (var role in Roles)
        {
            await chat.TypeAsync("Dora", ChannelOf(role), $"bind {role}");
        }

        await chat.TypeAsync("Dora", Control, "assign @Eleni evaluator", "Eleni");
        await chat.SeesAsync(Control, "Status", "Every role has a channel.");
        await chat.TypeAsync("Dora", Control, "start");

        // Once the status card counts from the delivery, the card's place is stored and the card can be updated after a crash.
        await chat.SeesAsync(Control, "Status", "Fire: Inject 1, for");
        return await chat.SeesAsync("fire", "Inject 1: Strong earthquake", "Exercise planning team", "has just shaken Port Selene");
    }

    private static async Task AcknowledgeAsync(IChatDriver chat, ChatMessage oldCard)
    {
        await chat.PressAsync("Fotis", oldCard, "Acknowledge");
        await chat.PressAsync("Fotis", oldCard, "Acknowledge");
        await chat.SeesAsync("fire", "Inject 1", "Acknowledged by Fotis");

        // A player cannot end play: if this did, no further inject would come.
        await chat.TypeAsync("Fotis", "fire", "endex");
    }

    private static async Task DecideAsync(IChatDriver chat)
    {
        await chat.TypeAsync("Dora", Control, "speed 60");
        var bulletin = await chat.SeesAsync("municipality", "Inject 2: First earthquake bulletin");
        await chat.TypeAsync("Dora", Control, "speed 1");

        var form = (await chat.PressAsync("Maria", bulletin, "Decide")).Form!;
        await chat.SubmitAsync(form, ("Your choice", ["Yes, at once"]), ("Reason", ["Shallow & *strong*"]));
        await chat.SeesAsync("municipality", "Inject 2", "Decided by Maria", "Reason: Shallow & *strong*");
    }

    private static async Task InjectAsync(IChatDriver chat)
    {
        await chat.TypeAsync("Dora", Control, "inject Health: The generator has < 1 h of fuel");
        await chat.SeesAsync("health", "Inject A1", "The generator has < 1 h of fuel");
    }

    private static async Task AnswerHotwashAsync(IChatDriver chat)
    {
        var hotwash = await chat.SeesAsync("fire", "Hotwash", "ENDEX");
        await chat.SubmitAsync((await chat.PressAsync("Fotis", hotwash, "Rate the exercise")).Form!, ("Scenario", ["Very good"]));

        var points = (await chat.PressAsync("Fotis", hotwash, "Add your points")).Form!;
        await chat.SubmitAsync(points, (points.Fields[0].Label, ["The radios worked"]));
    }

    private static async Task AnswerQuestionnaireAsync(IChatDriver chat)
    {
        var invitation = await Eventually.FoundAsync(
            () => chat.DirectMessages("Eleni").FirstOrDefault(message => message.Buttons.Contains("Begin the questionnaire")),
            () => "The evaluator got no questionnaire.");
        var first = (await chat.PressAsync("Eleni", invitation, "Begin the questionnaire")).Form!;
        var second = (await chat.SubmitAsync(first, Answers(first, "Yes", "Yes", "No"))).Form!;

        var sentBack = (await chat.SubmitAsync(second, Answers(second, "Not applicable", "Comment only"))).Form!;
        Assert.Contains("Write the comment here", sentBack.Text);

        var comment = ("Comment on 2.2", new[] { "Nobody asked who needed medicine" });
        await chat.SubmitAsync(sentBack, [.. Answers(second, "Not applicable", "Comment only"), comment]);
    }

    private static void AssertNothingDoubledOrLeaked(IChatDriver chat) => Assert.All(Roles, role =>
    {
        var messages = chat.Messages(ChannelOf(role));
        var injects = messages.Where(message => message.Buttons.Contains("Acknowledge")).ToList();
        Assert.Single(injects, inject => inject.Text.Contains("Inject 1:") && !inject.Text.Contains("Possible repeat"));
        Assert.All(injects.SelectMany(inject => new[] { inject.Text, inject.Notification }), text => Assert.Matches($"(?s)^{Banner}.*{Banner}$", text));
        Assert.DoesNotContain(messages, message => message.Json.ToJsonString().Contains("Account for staff"));
    });

    private static (string, string[])[] Answers(ChatForm page, params string[] choices) =>
        [.. page.Fields.Where(field => field.Options.Count > 0).Zip(choices, (field, choice) => (field.Label, new[] { choice }))];

    private static string ChannelOf(string role) => role.ToLowerInvariant();
}
