using System.Buffers.Text;
using System.Net;
using System.Net.ServerSentEvents;
using System.Text;
using System.Text.RegularExpressions;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Tests.Rehearsal;
using ExerciseBot.Tests.Slack;
using ExerciseBot.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ExerciseBot.Tests.Board;

[Collection(nameof(Browser))]
public sealed class BoardTests(Browser browser)
{
    private const string Past = """
        title: Flood
        roles: [Fire, Health]
        injects:
          - { id: 1, time: T+0m, to: ALL, title: Rain, message: The river is rising., expected: SECRET action }
          - { id: 2, time: T+1m, to: Fire, title: Bridge, message: It is shut., decision: { question: Go?, options: [Stay, SECRET way], right: SECRET way } }

        """;

    private const string Future = """
          - { id: 3, time: T+2m, to: Health, means: Radio, spoken: true, title: Undelivered, message: A cue. }
          - { id: 4, time: T+9h, to: Health, title: Dam break, message: The dam has gone. }
        """;

    [Fact]
    public async Task Each_part_gets_the_links_that_it_may_have()
    {
        await using var demo = await Rehearsing.StartAsync(Past);
        foreach (var (person, count) in new[] { ("Director", 2), ("Controller", 2), ("Evaluator", 2), ("Observer", 1) })
        {
            var links = await LinksAsync(demo, person);
            Assert.Equal(count, links.Count);
            Assert.Contains("Observers&#x27; view", await demo.Http.GetStringAsync(links[^1]));
        }

        Assert.True(await demo.TypeAsync("board", "Fire player", role: "Fire") is Answer.Line { Refused: true });
    }

    [Fact]
    public async Task Under_serve_the_link_given_in_Slack_opens_the_board_and_there_is_no_room()
    {
        await using var slack = await SlackDriver.StartAsync();
        await using var served = await Served.StartAsync(slack);
        await slack.TypeAsync("Director", "control", "load earthquake-tabletop");

        var card = (await slack.TypeAsync("Director", "control", "board")).Card!;

        var link = new Uri(Regex.Match(card.Json.ToJsonString(), @"http://[^""]+/board/[\w-]+").Value);
        Assert.Contains("1: Strong earthquake", await served.Http.GetStringAsync(link));
        Assert.Contains("follow", await served.Http.GetStringAsync(new Uri(link, "../assets/board.js")));
        Assert.Equal(HttpStatusCode.NotFound, (await served.Http.GetAsync(new Uri(served.Address, "/room/events"))).StatusCode);
    }

    [Fact]
    public async Task Without_a_public_address_the_answer_says_what_to_set()
    {
        await using var exercise = await Exercise.SetUpAsync(Past, ("PublicUrl", ""));

        Assert.Contains("PublicUrl", Assert.IsType<Answer.Line>(await exercise.TypeAsync("Director", "control", "board")).Text);
    }

    [Fact]
    public async Task The_observers_board_is_the_same_whatever_lies_ahead_and_no_board_holds_a_secret()
    {
        var seen = new List<string>();
        foreach (var plan in new[] { Past, Past + Future })
        {
            await using var demo = await Rehearsing.StartAsync(plan);
            var links = await LinksAsync(demo);
            await demo.TypeAsync(plan == Past ? "start 18:00" : "start 19:00");
            var before = await WithoutClocksAsync(demo, links[1]);
            await demo.TypeAsync("start");
            await demo.AdvanceAsync(TimeSpan.FromSeconds(150));
            seen.Add(before + await WithoutClocksAsync(demo, links[1]));
            Assert.DoesNotContain("SECRET", seen[^1] + await WithoutClocksAsync(demo, links[0]));
            Assert.Equal(plan != Past, (await WithoutClocksAsync(demo, links[0])).Contains("Dam break"));
        }

        Assert.Contains("2: Bridge", seen[0]);
        Assert.Equal(seen[0], seen[1]);
    }

    [Fact]
    public async Task The_board_follows_the_run_and_a_real_emergency_takes_over_the_screen()
    {
        await using var demo = await Rehearsing.StartAsync(Past + Future);
        await using var board = await browser.OpenAsync((await LinksAsync(demo))[0]);
        var (fire, health) = (board.Page.Locator("tbody tr", new() { HasText = "Fire" }), board.Page.Locator("tbody tr", new() { HasText = "Health" }));
        await demo.TypeAsync("start");
        await demo.AcknowledgeAsync("Fire", "1");
        await demo.AdvanceAsync(TimeSpan.FromSeconds(630));

        await Expect(fire.Locator("td:not(.lane)")).ToHaveTextAsync(["2", "1", "0"]);
        await Expect(health.Locator("td:not(.lane)")).ToHaveTextAsync(["1", "0", "1"]);
        await Expect(health.GetByRole(AriaRole.Img, new() { Name = "1: Rain (T+0:00:00, overdue)" })).ToBeVisibleAsync();
        await board.Page.GetByRole(AriaRole.Region, new() { Name = "Coming next" }).ShowsAsync("4: Dam break");

        await demo.TypeAsync("real Someone has fainted", "Fire player", role: "Fire");
        await Expect(board.Page.GetByText("REAL EMERGENCY: STOP PLAY")).ToBeVisibleAsync();
        Assert.DoesNotMatch("EXERCISE|Dam break|fainted", await board.Page.Locator("body").InnerTextAsync());
        await board.PassesAxeAsync();
        await demo.TypeAsync("resume");
        await Expect(fire).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_forged_link_gets_a_plain_page_and_so_does_an_open_board_when_its_link_expires()
    {
        await using var demo = await Rehearsing.StartAsync(Past);
        var link = (await LinksAsync(demo))[1];
        var token = Base64Url.DecodeFromChars(link.Segments[^1]);
        var raised = Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(token).Replace("Observer", "Control"));
        Assert.NotEqual(token, raised);
        foreach (var forged in new[] { Base64Url.EncodeToString(raised), link.Segments[^1][..^4], "x", "./" })
        {
            using var response = await demo.Http.GetAsync(new Uri(link, forged));
            Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
            Assert.Contains("This link does not work", await response.Content.ReadAsStringAsync());
            Assert.DoesNotContain("Flood", await (await demo.Http.GetAsync(new Uri(link, $"{forged}/events"))).Content.ReadAsStringAsync());
        }

        await using var board = await browser.OpenAsync(link);
        await board.Page.Locator("h1").ShowsAsync("Flood");
        await demo.AdvanceAsync(TimeSpan.FromDays(3));
        await board.Page.Locator("h1").ShowsAsync("This link does not work");
    }

    [Theory]
    [InlineData(1440, 810)]
    [InlineData(360, 740)]
    public async Task The_board_passes_axe_fits_its_width_and_scrolls_by_keyboard(int width, int height)
    {
        await using var demo = await Rehearsing.StartAsync();
        await demo.TypeAsync("start");
        for (var minute = 0; minute < 81; minute += 3)
        {
            await demo.AdvanceAsync(TimeSpan.FromMinutes(3));
            foreach (var (index, role) in demo.Run.Msel.Unacknowledged.Where(item => minute < 75 && (item.Role != "Health" || minute < 9)))
            {
                await demo.AcknowledgeAsync(role, demo.Run.Msel.All[index].Inject.Id);
            }
        }

        await using var board = await browser.OpenAsync((await LinksAsync(demo))[0], width, height);
        await board.PictureAsync("live-board");
        await board.PassesAxeAsync();
        await board.FitsItsWidthAsync();
        await board.TabToAsync(board.Page.GetByRole(AriaRole.Region, new() { Name = "Injects by role" }));
        await board.Page.Keyboard.PressAsync("ArrowRight");
        await Expect(board.Page.Locator(".lanes")).ToHaveJSPropertyAsync("scrollLeft", width > 400 ? 0 : 40);
    }

    private static async Task<List<Uri>> LinksAsync(Rehearsing demo, string person = "Director")
    {
        var answer = Assert.IsType<Answer.Show>(await demo.TypeAsync("board", person));
        Assert.NotNull(answer.Reopen);
        return [.. answer.Card.Blocks.OfType<Link>().Select(link => link.Address)];
    }

    /// <summary>The page and the stream's first event, less what moves with the seconds.</summary>
    private static async Task<string> WithoutClocksAsync(Rehearsing demo, Uri link)
    {
        var text = await demo.Http.GetStringAsync(link);
        using var stream = await demo.Http.GetStreamAsync(new Uri($"{link}/events"));
        var first = await SseParser.Create(stream).EnumerateAsync().FirstAsync();
        return Regex.Replace(text + first.Data, """<dd>.*?</dd>|<em>.*?</em>|<line class="now"[^>]*>""", "");
    }
}
