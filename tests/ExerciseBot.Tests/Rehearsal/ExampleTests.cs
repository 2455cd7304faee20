using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ExerciseBot.Tests.Rehearsal;

[Collection(nameof(Browser))]
public sealed class ExampleTests(Browser browser)
{
    [Fact]
    public async Task The_tsunami_drill_catches_a_late_step_and_a_wrong_alert_level()
    {
        const string Centre = "Warning centre";
        await using var demo = await Rehearsing.StartAsync("tsunami-local");
        await using var room = await browser.OpenAsync(demo.Address);
        await room.Guide().PushAsync("Start the exercise");
        await room.Card(Centre, "SOP:").PushAsync("Step 1 done");
        await room.Card("Evaluator", "SOP step 1").ShowsAsync("in time");

        await demo.AdvanceAsync(TimeSpan.FromMinutes(4));
        await room.Card(Centre, "SOP:").PushAsync("Tick 2.1");
        await room.Card(Centre, "SOP:").ShowsAsync("✓ 2.1");
        await room.Card(Centre, "SOP:").PushAsync("Step 2 done");
        await Expect(room.Card("Evaluator", "SOP step 2")).ToContainTextAsync(new Regex(@"1 min( \d+ s)? late"));

        await room.DecideAsync(Centre, "3", "Watch");
        await room.Card("Evaluator", "decided on 3").ShowsAsync("That is wrong: the right answer is Warning.");
        await Expect(room.Channel(Centre)).Not.ToContainTextAsync("right answer");

        await room.TypeAsync(RoomPage.Control, "endex");
        await room.Card(Centre, "Inject 3:").ShowsAsync("That is wrong: the right answer is Warning.");
        await room.Card(RoomPage.Control, "Summary").ShowsAsync("steps done, 1 late");
        await room.Card(RoomPage.Control, "Summary").ShowsAsync("Warning centre: Watch (wrong");
    }

    [Fact]
    public async Task A_branch_of_the_wildfire_example_plays_out_both_ways()
    {
        await using var demo = await Rehearsing.StartAsync("belasica-wildfire");
        await using var room = await browser.OpenAsync(demo.Address);
        await PlayAsync("Call them now", "Reinforcements on the road", notSent: "The line is lost");

        await room.TopBar().PushAsync("Start again");
        await room.Dialog().PushAsync("Start again");
        await Expect(room.Guide().Button("Start the exercise")).ToBeVisibleAsync();
        await PlayAsync("Wait for the evening report", "The line is lost", notSent: "Reinforcements on the road");

        async Task PlayAsync(string choice, string sent, string notSent)
        {
            await demo.TypeAsync("start");
            await demo.TypeAsync("jump 5h28m skip");
            await demo.AdvanceAsync(TimeSpan.FromMinutes(2));
            await room.DecideAsync("Crisis centre", "10", choice);
            await demo.AdvanceAsync(TimeSpan.FromMinutes(6));
            await Expect(room.Card("Fire brigades", sent)).ToBeVisibleAsync();
            await Expect(room.Card("Crisis centre", sent)).ToBeVisibleAsync();
            await Expect(room.Page.GetByRole(AriaRole.Log).GetByText(notSent)).ToHaveCountAsync(0);
        }
    }

    [Fact]
    public async Task The_guide_offers_to_deliver_an_inject_that_goes_by_radio()
    {
        await using var demo = await Rehearsing.StartAsync("ID,Time,To,Means,Message\n1,T+0m,Fire,Radio,Smoke at the mill\n");
        await using var room = await browser.OpenAsync(demo.Address);
        await room.Guide().PushAsync("Start the exercise");
        await room.Card("Actor", "Cue: deliver 1").WaitForAsync();
        await room.Guide().PushAsync("Deliver inject 1");
        await room.Guide().PushAsync("Acknowledge for Fire");
        await room.Card("Fire", "Inject 1").ShowsAsync("Acknowledged by Fire player");
    }
}
