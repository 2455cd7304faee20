using System.Text.Json.Nodes;
using ExerciseBot.Tests.Slack;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams.Local;
using Microsoft.Extensions.Time.Testing;

namespace ExerciseBot.Tests.Teams;

/// <summary><c>setup</c> from a control room outside the team, with the real engine behind it.</summary>
public sealed class SetupTests : IAsyncLifetime
{
    private readonly FakeTimeProvider clock = new(DateTimeOffset.UtcNow);
    private TeamsDriver chat = null!;
    private ClockedService service = null!;

    private LocalTenant Tenant => chat.Teams.Tenant;

    public async ValueTask InitializeAsync()
    {
        chat = await TeamsDriver.StartAsync(clock);
        chat.Teams.Connector.EnforcesLimits = false;
        service = await ClockedService.StartAsync(clock, [chat], ("Teams:RateLimits:Enabled", "false"));
        service.AddPlan("flood.csv", "ID,Time,To,Message\n1,T+5m,Fire; Health,The river is over its banks.\n");
        Tenant.GroupChat("control");
    }

    public async ValueTask DisposeAsync()
    {
        await service.DisposeAsync();
        await chat.DisposeAsync();
        Assert.Empty(chat.Teams.Connector.Violations);
    }

    [Theory]
    [InlineData("control")]
    [InlineData("@Dora")]
    public async Task The_button_in_a_chat_says_what_to_do_and_offers_the_team_once_anyone_has_added_the_bot(string place)
    {
        var loaded = (await chat.TypeAsync("Dora", place, "load flood")).Card!;
        var steps = (await chat.PressAsync("Dora", loaded, "Set up channels")).Card!;
        Array.ForEach(["Fire brigade", "health"], name => chat.Room(name));
        await chat.SendAsync(chat.Activities.Installation("add", "Ivan", chat.Room("General")));

        var picker = (await chat.PressAsync("Dora", steps, "Look again")).Form!;

        Assert.Contains("add ExerciseBot to it", steps.Text);
        Assert.Equal(["General", "Fire brigade", "health"], picker.Fields[0].Options);
        Assert.Equal("Every role has a channel.", (await chat.SubmitAsync(picker)).Text);
        Assert.Contains("already the channel of Fire", (await chat.TypeAsync("Dora", "Fire brigade", "bind Fire")).Text);
    }

    [Fact]
    public async Task Only_the_directors_own_teams_are_offered_and_a_name_in_two_of_them_is_left_to_choose()
    {
        string[] teams = ["Drill", "Duty", "Board", "Left", "Closed"];
        foreach (var team in teams)
        {
            await chat.TypeAsync(team == "Board" ? "Ivan" : "Dora", Tenant.Team(team).Name, "help");
        }

        (chat.Room("Fire").Team, chat.Room("health").Team) = (chat.Room("Drill").Id, chat.Room("Drill").Id);
        chat.Room("fire").Team = chat.Room("Duty").Id;
        chat.Room("Closed").Barred = true;
        Array.ForEach(["Board", "Left"], team => chat.Room(team).Outsiders.Add("Dora"));
        var leaving = chat.Activities.Of("conversationUpdate", "Dora", chat.Room("Left"));
        leaving["membersRemoved"] = new JsonArray(leaving["from"]!.DeepClone());
        await chat.SendAsync(leaving);
        await chat.TypeAsync("Dora", "control", "load flood");

        var picker = (await chat.TypeAsync("Dora", "control", "setup")).Form!;

        Assert.Equivalent(
            new[] { "General (Drill)", "Fire (Drill)", "health (Drill)", "General (Duty)", "fire (Duty)" }, picker.Fields[0].Options, strict: true);
        Assert.Equal("Still without a channel: Fire.", (await chat.SubmitAsync(picker)).Text);
        Assert.Equal(["General", "fire"], (await chat.TypeAsync("Dora", "Duty", "setup")).Form!.Fields[0].Options);
    }
}
