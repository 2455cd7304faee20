using ExerciseBot.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ExerciseBot.Tests.Rehearsal;

[Collection(nameof(Browser))]
public sealed class AccessTests(Browser browser)
{
    [Theory]
    [InlineData(1440, 900)]
    [InlineData(360, 740)]
    public async Task The_room_passes_axe_and_fits_its_width_with_cards_answers_and_forms(int width, int height)
    {
        await using var demo = await Rehearsing.StartAsync();
        await demo.TypeAsync("start");
        await demo.AcknowledgeAsync("Fire", "1");
        await demo.TypeAsync("real A fall on the stairs");
        await demo.TypeAsync("resume");
        await demo.TypeAsync("next");
        await using var room = await browser.OpenAsync(demo.Address, width, height);
        await room.Page.GetByRole(AriaRole.Link, new() { Name = "Municipality" }).ClickAsync();
        await Expect(room.Channel("Municipality")).ToBeInViewportAsync();
        await room.TypeAsync("Fire", "endex");
        await room.Channel(RoomPage.Control).PushAsync("Menu of Exercise control");
        await room.Answer(RoomPage.Control).Button("Outage").WaitForAsync();
        await room.PassesAxeAsync();
        await room.FitsItsWidthAsync();

        await room.Answer(RoomPage.Control).PushAsync("New inject");
        await room.Dialog().WaitForAsync();
        await room.PassesAxeAsync();
        await Expect(room.Dialog()).ToBeInViewportAsync(new() { Ratio = 0.99f });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_inject_can_be_acknowledged_and_decided_by_keyboard_alone(bool cardChangesBeforeFormCloses)
    {
        await using var demo = await Rehearsing.StartAsync(
            "title: Flood\nroles: [Fire]\ninjects:\n  - { id: 1, time: T+0m, to: Fire, message: Water., decision: { question: Go?, options: [Stay, Leave] } }\n");
        await using var room = await browser.OpenAsync(demo.Address);
        var (keys, card) = (room.Page.Keyboard, room.Card("Fire", "Inject 1"));
        await room.TabToAsync(room.Guide().Button("Start the exercise"));
        await keys.PressAsync("Enter");
        await Expect(room.Guide().Button("Acknowledge for Fire")).ToBeFocusedAsync();

        await room.TabToAsync(card.Button("Acknowledge"));
        await keys.PressAsync("Space");
        await card.ShowsAsync("Acknowledged by");
        await Expect(card.Button("Acknowledge")).ToBeFocusedAsync();

        await keys.PressAsync("Tab");
        await keys.PressAsync("Enter");
        await Expect(room.Dialog().GetByLabel("Stay")).ToBeFocusedAsync();
        await keys.PressAsync("Escape");
        await Expect(card.Button("Decide")).ToBeFocusedAsync();

        await keys.PressAsync("Enter");
        await Expect(room.Dialog().GetByLabel("Stay")).ToBeFocusedAsync();
        if (cardChangesBeforeFormCloses)
        {
            await room.Page.RouteAsync("**/room/submit", async route =>
            {
                var answer = await route.FetchAsync();
                await card.ShowsAsync("✓ Leave");
                await route.FulfillAsync(new() { Response = answer });
            });
        }

        await keys.PressAsync("ArrowDown");
        await keys.PressAsync("Enter");
        await card.ShowsAsync("✓ Leave");
        await Expect(room.Channel("Fire").Locator(":focus")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task The_pages_scripts_pass_the_type_checker()
    {
        using var served = new TempFolder();
        foreach (var name in typeof(Host.Pages.Assets).Assembly.GetManifestResourceNames().Where(name => name.EndsWith(".js", StringComparison.Ordinal)))
        {
            using var script = new StreamReader(typeof(Host.Pages.Assets).Assembly.GetManifestResourceStream(name)!);
            served.Write(Path.GetFileName(name), await script.ReadToEndAsync());
        }

        served.Write(
            "tsconfig.json",
            """{"compilerOptions": {"checkJs": true, "allowJs": true, "strict": true, "noEmit": true, "target": "es2023", "types": []}}""");
        var result = await Cli.RunAsync(
            Cli.Start(Checkout.Program("node"), Path.Combine(Checkout.Vendor("axe"), "node_modules/typescript/bin/tsc"), "-p", served.Path));

        Assert.True(result.ExitCode == 0, result.Output + result.Errors);
    }
}
