using ExerciseBot.Core.Runs;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ExerciseBot.Tests.Rehearsal;

[Collection(nameof(Browser))]
public sealed class NewcomerTests(Browser browser)
{
    [Fact]
    public async Task The_guide_alone_leads_from_the_start_of_the_earthquake_example_to_its_summary_and_report()
    {
        await using var demo = await Rehearsing.StartAsync();
        await using var room = await browser.OpenAsync(demo.Address);
        await room.Guide().PushAsync("Start the exercise");
        await room.Card("Health", "Strong earthquake").ShowsAsync("people are running into the streets");
        await demo.AdvanceAsync(TimeSpan.FromSeconds(20));
        await room.Guide().PushAsync("Acknowledge for Municipality");
        await room.Card("Municipality", "Strong earthquake").ShowsAsync("Acknowledged by Municipality player");
        await room.Card("Fire", "Strong earthquake").PushAsync("Acknowledge");
        await room.Guide().PushAsync("Next inject");
        await room.Guide().Button("Decide for Municipality").WaitForAsync();
        await room.Card("Municipality", "First earthquake bulletin").WaitForAsync();
        await room.Card(RoomPage.Control, "Status").ShowsAsync("2 of 17 sent");
        await room.PictureAsync("rehearsal-room");

        await room.Guide().PushAsync("Decide for Municipality");
        await room.Dialog().GetByLabel("Yes, at once").CheckAsync();
        await room.Dialog().GetByLabel("Reason").FillAsync("The shaking was strong.");
        await room.Dialog().PushAsync("Send");
        await room.Card("Evaluator", "Municipality decided").ShowsAsync("The shaking was strong.");
        await room.Guide().PushAsync("60× speed");
        await room.Guide().PushAsync("End play (ENDEX)");

        await room.Guide().PushAsync("Answer the hotwash");
        await room.Dialog().GetByRole(AriaRole.Radio).First.CheckAsync();
        await SendEveryPageAsync(room);
        await room.Card("Police", "Hotwash").ShowsAsync("Ratings from 1 person");
        await room.Guide().PushAsync("Answer as Evaluator");
        await room.Dialog().GetByRole(AriaRole.Radio).First.CheckAsync();
        await SendEveryPageAsync(room);

        await room.Guide().PushAsync("Show the summary");
        var summary = room.Card(RoomPage.Control, "Summary");
        await summary.ShowsAsync("Municipality: Yes, at once");
        await summary.ShowsAsync("Health did not acknowledge");
        await Expect(summary.GetByRole(AriaRole.Heading, new() { Name = "Summary" })).ToBeInViewportAsync();
        await room.Guide().PushAsync("Close the run");
        var report = await room.Page.Context.RunAndWaitForPageAsync(() => room.Guide().PushAsync("Open the report"), new() { Timeout = 90_000 });
        await report.Locator("body").ShowsAsync("The shaking was strong.");
        await report.CloseAsync();
        await room.Guide().ShowsAsync("That is a whole exercise");
        await Expect(room.Card(RoomPage.Control, "Final report")).ToBeInViewportAsync();
        Assert.Equal(Stage.Closed, demo.Run.Stage);
    }

    private static async Task SendEveryPageAsync(Tab room)
    {
        while (await room.Dialog().IsVisibleAsync())
        {
            await room.Page.EvaluateAsync("document.querySelector('dialog form').dataset.sent = 'yes'");
            await room.Dialog().Locator("button.primary").ClickAsync();
            await Expect(room.Page.Locator("dialog[open] [data-sent]")).ToHaveCountAsync(0);
        }
    }
}
