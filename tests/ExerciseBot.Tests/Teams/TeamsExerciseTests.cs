using System.Text;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams.Local;

namespace ExerciseBot.Tests.Teams;

/// <summary>What is particular to Teams, through the whole service.</summary>
public sealed class TeamsExerciseTests
{
    private const string Plan = """
        ID,Time,From,To,Title,Message,Expected action
        1,T+0s,Control,ALL,Flood,The river is over its banks.,Open the operations centre
        2,T+5h,Police,Fire; Health,Collapse,A house has collapsed.,Send a rescue team
        """;

    [Fact]
    public async Task An_uploaded_plan_is_set_up_with_the_pickers_and_its_report_comes_as_files_and_links()
    {
        await using var chat = await TeamsDriver.StartAsync();
        await using var service = await Served.StartAsync(chat);
        Array.ForEach(["Fire brigade", "health", "Canteen"], name => chat.Room(name));

        var loaded = (await chat.UploadAsync("Dora", "flood.csv", Encoding.UTF8.GetBytes(Plan))).Card!;
        var picker = (await chat.TypeAsync("Dora", "General", "setup")).Form!;
        var bound = await chat.SubmitAsync(picker);
        var assigned = await chat.SubmitAsync((await chat.PressAsync("Dora", loaded, "Assign people")).Form!, ("People", ["Eleni"]), ("Part", ["controller"]));
        await chat.TypeAsync("Dora", "@Dora", "start");
        await chat.SeesAsync("Fire brigade", "The river is over its banks.");
        await chat.SeesAsync("health", "The river is over its banks.");
        var paused = await chat.TypeAsync("Eleni", "health", "pause");
        await chat.TypeAsync("Dora", "@Dora", "endex");
        var report = await chat.SeesAsync("@Dora", "Provisional report");
        var offer = await Eventually.FoundAsync(() => chat.DirectMessages("Dora").FirstOrDefault(IsOfferOfThePage), () => "No file was offered.");
        await chat.SendAsync(FileTests.Consent(chat, "Dora", offer, "accept", chat.Teams.DriveUrl("page")));

        Assert.Contains("Collapse", loaded.Text);
        Assert.Equal(["General", "Fire brigade", "health", "Canteen"], picker.Fields[0].Options);
        Assert.Equal(("Every role has a channel.", "Eleni: now controller."), (bound.Text, assigned.Text));
        Assert.Contains("paused", paused.Text, StringComparison.OrdinalIgnoreCase);
        var link = CardReader.Elements(report.Json, "Action.OpenUrl").Single(action => ((string)action["title"]!).EndsWith(".html", StringComparison.Ordinal));
        var uploaded = await Eventually.FoundAsync(() => chat.Teams.Drive.GetValueOrDefault("page"), () => "The file was not uploaded.");
        Assert.Equal(uploaded, await service.Http.GetByteArrayAsync((string)link["url"]!));
        Assert.Contains("Flood", Encoding.UTF8.GetString(uploaded));
        await chat.CheckWithVendorAsync();

        static bool IsOfferOfThePage(ChatMessage message) => message.Text.EndsWith(".html", StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_deleted_channel_and_a_refused_personal_chat_are_told_to_control_and_hold_nothing_up_for_good()
    {
        await using var chat = await TeamsDriver.StartAsync();
        await using var service = await Served.StartAsync(chat);
        service.AddPlan("flood.csv", Plan);
        chat.Teams.Tenant.GroupChat("control");
        chat.Room("@Eleni").Barred = true;
        await chat.TypeAsync("Dora", "control", "load flood");
        await chat.TypeAsync("Dora", "fire", "bind Fire");
        await chat.TypeAsync("Dora", "health", "bind Health");
        await chat.TypeAsync("Dora", "control", "assign @Eleni evaluator", "Eleni");

        chat.Room("fire").Deleted = true;
        await chat.SendAsync(chat.Activities.ChannelEvent("channelDeleted", "Dora", chat.Room("fire")));
        await chat.SeesAsync("control", "Fire", "The channel was deleted.");
        Assert.Contains("no working channel for Fire", (await chat.TypeAsync("Dora", "control", "start")).Text);
        await chat.TypeAsync("Dora", "control", "start anyway");
        await chat.SeesAsync("control", "Eleni", "403");
        await chat.TypeAsync("Dora", "brigade", "bind Fire");
        await chat.SeesAsync("brigade", "The river is over its banks.");
        await chat.TypeAsync("Dora", "control", "endex");

        var questionnaire = await chat.PressAsync("Eleni", await chat.SeesAsync("health", "Hotwash"), "My questionnaire");
        Assert.NotEmpty(questionnaire.Form!.Fields);
        Assert.Empty(chat.DirectMessages("Eleni"));
    }

    [Fact]
    public async Task With_a_managed_identity_the_bot_needs_no_secret()
    {
        await using var chat = await TeamsDriver.StartAsync();
        await using var service = await Served.StartAsync(
            chat, ("Teams:ClientSecret", ""), ("IDENTITY_ENDPOINT", $"{chat.Teams.Address}/identity"), ("IDENTITY_HEADER", LocalIdentity.IdentityHeader));

        await chat.SendAsync(chat.Activities.Installation("add", "Dora", chat.Room("General")));

        await chat.SeesAsync("General", "To begin", "@ExerciseBot load");
        Assert.DoesNotContain(chat.Teams.Identity.Tokens.Single(), service.Output);
    }
}
