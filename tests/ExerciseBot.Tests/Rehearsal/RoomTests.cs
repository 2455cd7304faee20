using System.Text;
using ExerciseBot.Core.Plans;
using Microsoft.Playwright;
using static ExerciseBot.Tests.Rehearsal.RoomPage;
using static Microsoft.Playwright.Assertions;

namespace ExerciseBot.Tests.Rehearsal;

[Collection(nameof(Browser))]
public sealed class RoomTests(Browser browser)
{
    private const string Flood = "ID,Time,To,Title,Message\n1,T+0m,ALL,Rain,The river is rising.\n2,T+5m,Fire; Health,Bridge,The bridge is closed.\n";

    [Fact]
    public async Task Anyone_can_be_tried_in_any_channel_and_a_refusal_is_shown_as_private()
    {
        await using var demo = await Rehearsing.StartAsync(Flood);
        await using var room = await browser.OpenAsync(demo.Address);
        await room.TypeAsync("Fire", "start");
        await room.Answer("Fire").ShowsAsync("Only the director can do that");
        await Expect(room.Box("Fire")).ToHaveValueAsync("start");

        await room.TypeAsync(Control, "start");
        await Expect(room.Box(Control)).ToHaveValueAsync("");
        await room.ActAsAsync("Fire", "Observer");
        await room.Card("Fire", "Rain").PushAsync("Acknowledge");
        await room.Answer("Fire").ShowsAsync("This is for the players of Fire");
        await room.Answer("Fire").ShowsAsync("Only Observer can see this");
        Assert.Empty(demo.Run.Msel.All[0].Receipts["Fire"].Acknowledgements);
    }

    [Fact]
    public async Task Added_people_can_be_mentioned_in_a_command_and_picked_in_a_form()
    {
        await using var demo = await Rehearsing.StartAsync(Flood);
        await using var room = await browser.OpenAsync(demo.Address);
        foreach (var name in new[] { "Fire player 2", "Liaison" })
        {
            await room.TopBar().PushAsync("Add a person");
            await room.Dialog().GetByLabel("Name").FillAsync("director");
            await room.Dialog().PushAsync("Add");
            await room.Dialog().ShowsAsync("Someone here has that name already.");
            await room.Dialog().GetByLabel("Name").FillAsync(name);
            await room.Dialog().PushAsync("Add");
            await room.Channel(name).WaitForAsync();
        }

        await room.TypeAsync(Control, "assign @fire player 2 controller");
        await room.Answer(Control).ShowsAsync("Fire player 2: now controller.");
        await room.Card(Control, "Status").PushAsync("Assign people");
        await room.Dialog().GetByRole(AriaRole.Radio, new() { Name = "evaluator" }).CheckAsync();
        await room.Dialog().PushAsync("Send");
        await room.Dialog().ShowsAsync("People: tick at least one.");
        await room.Dialog().GetByLabel("Liaison").CheckAsync();
        await room.Dialog().PushAsync("Send");
        await room.Answer(Control).ShowsAsync("Liaison: now evaluator.");
        Assert.Equal(["Fire player 2", "Controller"], demo.Run.Cast.Holding(Part.Controller).Select(who => who.Name).Reverse());
    }

    [Fact]
    public async Task An_update_keeps_the_scroll_position_the_focus_and_what_is_being_typed()
    {
        await using var demo = await Rehearsing.StartAsync(Flood);
        await using var room = await browser.OpenAsync(demo.Address, height: 700);
        await demo.TypeAsync("start");
        await room.Card("Fire", "Rain").WaitForAsync();
        var log = room.Channel("Fire").GetByRole(AriaRole.Log);
        await log.EvaluateAsync("log => log.scrollTop = 30");
        await room.ActAsAsync("Fire", "Evaluator");
        await room.Box("Fire").PressSequentiallyAsync("log half a");

        await demo.AdvanceAsync(TimeSpan.FromMinutes(5));
        await room.Card("Fire", "Bridge").WaitForAsync();
        await room.Page.Keyboard.TypeAsync(" thought");

        await Expect(room.Box("Fire")).ToHaveValueAsync("log half a thought");
        await Expect(room.Channel("Fire").Locator("option:checked")).ToHaveTextAsync("Evaluator");
        Assert.Equal(30, await log.EvaluateAsync<int>("log => log.scrollTop"));
        await Expect(room.Channel("Health").Locator(".message").Last).ToBeInViewportAsync();
    }

    [Fact]
    public async Task After_a_restart_the_open_page_carries_on_and_an_old_card_still_works()
    {
        await using var demo = await Rehearsing.StartAsync(Flood);
        await demo.TypeAsync("start");
        await using var room = await browser.OpenAsync(demo.Address);

        await demo.RestartAsync(() => File.AppendAllText(demo.Folder["data/rehearsal/room.jsonl"], """{"message":{"key":"cut sh"""));
        await room.Card("Fire", "Rain").PushAsync("Acknowledge");

        await room.Card("Fire", "Rain").ShowsAsync("Acknowledged by Fire player");
        await room.Page.ReloadAsync();
        await Expect(room.Channel("Fire").GetByText("The river is rising.")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task Markup_in_a_plan_a_command_or_a_form_stays_text()
    {
        const string Markup = "<img src=x onerror=alert(1)> &amp; *bold* </textarea><b>x";
        await using var demo = await Rehearsing.StartAsync(
            $"ID,Time,To,Title,Message\n1,T+0m,<i>Fire</i>,{Markup},{Markup}\n2,T+9m,<i>Fire</i>,Later,{Markup}\n");
        await using var room = await browser.OpenAsync(demo.Address);
        await room.TypeAsync(Control, "start");
        await room.Card("<i>Fire</i>", Markup).Locator(".text").First.ShowsAsync(Markup);
        await room.TypeAsync("<i>Fire</i>", $"ask {Markup}");
        await room.Channel(Control).GetByRole(AriaRole.Log).ShowsAsync(Markup);
        await room.TypeAsync(Control, "edit 2");
        await Expect(room.Dialog().Locator("textarea").First).ToHaveValueAsync(Markup);
        await Expect(room.Page.Locator("main img, main i, dialog img, dialog b")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task An_attached_picture_is_shown_and_another_file_can_be_saved()
    {
        var picture = Convert.FromBase64String("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==");
        await using var demo = await Rehearsing.StartAsync(
            "title: Flood\nroles: [Fire]\ninjects:\n  - { id: 1, time: T+0m, to: Fire, message: See the map., files: [map.png, levels.txt] }\n",
            ("map.png", picture), ("levels.txt", "4.2 m"u8.ToArray()));
        await demo.TypeAsync("start");
        await using var room = await browser.OpenAsync(demo.Address);

        await Expect(room.Card("Fire", "Inject 1").Locator("img")).ToHaveJSPropertyAsync("naturalWidth", 1);
        var link = await room.Card("Fire", "Inject 1").GetByRole(AriaRole.Link, new() { Name = "levels.txt" }).GetAttributeAsync("href");
        Assert.Equal("4.2 m", await demo.Http.GetStringAsync(new Uri(demo.Address, link)));
    }

    [Fact]
    public async Task A_faulty_upload_costs_nothing_and_a_plan_of_twenty_roles_is_ready_to_play()
    {
        await using var demo = await Rehearsing.StartAsync(Flood);
        await demo.TypeAsync("start");
        await using var room = await browser.OpenAsync(demo.Address);
        await room.TopBar().PushAsync("Another plan");
        await UploadAsync(room, "ID,Time,To,Message\n1,soonish,Fire,Smoke\n");
        await room.Dialog().ShowsAsync("soonish");
        Assert.True(demo.Run.IsInPlay);

        await UploadAsync(
            room,
            "ID,Time,To,Message\n"
                + string.Concat(Enumerable.Range(1, 20).Select(number => $"{number},T+0m,District {number} office,News {number}\n")));
        await room.Guide().PushAsync("Start the exercise");
        await room.Page.GetByRole(AriaRole.Link, new() { Name = "District 20 office 1 to acknowledge" }).ClickAsync();
        await Expect(room.Card("District 20 office", "Inject 20").Button("Acknowledge")).ToBeInViewportAsync();
        await Expect(room.Card(Control, "Status")).ToBeInViewportAsync();
        await room.Card("District 20 office", "Inject 20").PushAsync("Acknowledge");
        await room.Card("District 20 office", "Inject 20").ShowsAsync("Acknowledged by District 20 office player");
    }

    [Fact]
    public async Task What_an_uploaded_plan_leaves_open_is_asked_and_the_guide_then_sets_it_up()
    {
        await using var demo = await Rehearsing.StartAsync(Flood);
        await using var room = await browser.OpenAsync(demo.Address);
        await room.TopBar().PushAsync("Another plan");
        await UploadAsync(room, "ID,Time,To,Message\n1,T+0m,Police,Smoke in {{town}}\n");
        await room.Guide().PushAsync("Answer the questions");
        await room.Dialog().GetByRole(AriaRole.Textbox).FillAsync("Millbrook");
        await room.Dialog().PushAsync("Load");
        await room.Guide().PushAsync("Set up channels and cast");
        await room.Guide().PushAsync("Start the exercise");
        await room.Card("Police", "Inject 1").ShowsAsync("Smoke in Millbrook");
    }

    [Fact]
    public async Task Starting_again_reads_the_changes_made_to_the_plans_file()
    {
        await using var demo = await Rehearsing.StartAsync(Flood);
        await demo.TypeAsync("start");
        demo.Folder.Write("plan.csv", Flood.Replace("rising", "falling"));

        using var response = await demo.Http.PostAsync(new Uri(demo.Address, "/room/again/confirmed"), null);
        await demo.TypeAsync("start");

        var page = await demo.Http.GetStringAsync(demo.Address);
        Assert.Contains("The river is falling.", page);
        Assert.DoesNotContain("The river is rising.", page);
    }

    [Fact]
    public async Task An_uploaded_plan_can_be_started_again_after_a_restart_and_one_that_is_too_large_is_refused()
    {
        await using var demo = await Rehearsing.StartAsync(Flood);
        async Task<string> PostAsync(byte[] file)
        {
            using var form = new MultipartFormDataContent { { new ByteArrayContent(file), "file", "ours.csv" } };
            using var response = await demo.Http.PostAsync(new Uri(demo.Address, "/room/plans/load"), form);
            return await response.Content.ReadAsStringAsync();
        }

        await PostAsync("ID,Time,To,Message\n1,T+0m,Coastguard,A boat is adrift.\n"u8.ToArray());
        var first = demo.Run.Id;
        Assert.Contains("over 25 MB", await PostAsync(new byte[Engine.Chat.Uploaded.MaxBytes + 1]));
        await demo.RestartAsync();
        Assert.Equal(first, demo.Run.Id);

        using var again = await demo.Http.PostAsync(new Uri(demo.Address, "/room/again/confirmed"), null);
        await demo.TypeAsync("start");

        Assert.NotEqual(first, demo.Run.Id);
        Assert.Contains("Acknowledge for Coastguard", await demo.Http.GetStringAsync(demo.Address));
    }

    private static async Task UploadAsync(Tab room, string csv)
    {
        await room.Dialog().GetByLabel("Your own plan").SetInputFilesAsync(
            new FilePayload { Name = "ours.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(csv) });
        await room.Dialog().PushAsync("Load");
    }
}
