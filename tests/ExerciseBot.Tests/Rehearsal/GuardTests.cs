using System.Net;
using ExerciseBot.Core.Runs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace ExerciseBot.Tests.Rehearsal;

[Collection(nameof(Browser))]
public sealed class GuardTests(Browser browser)
{
    private const string Plan = "ID,Time,To,Message\n1,T+0m,Fire,Smoke\n";

    [Fact]
    public async Task A_foreign_host_origin_or_site_is_refused_on_every_route()
    {
        await using var demo = await Rehearsing.StartAsync(Plan);
        (string Name, string Value)[] foreign =
        [
            ("Host", "room.example"), ("Host", $"127.0.0.1.example:{demo.Address.Port}"), ("Host", "localhost.example"),
            ("Origin", "https://site.example"), ("Origin", "null"), ("Origin", $"http://127.0.0.1:{demo.Address.Port + 1}"),
            ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Site", "same-site"),
        ];
        foreach (var header in foreign)
        {
            foreach (var path in new[] { "/", "/room/events", "/assets/room.js", "/room/type", "/room/again/confirmed" })
            {
                Assert.Equal((header, path, HttpStatusCode.Forbidden), (header, path, await SendAsync(demo, path, header)));
            }
        }

        Assert.Equal(Stage.Setup, demo.Run.Stage);
        Assert.Equal(HttpStatusCode.OK, await SendAsync(demo, "/", ("Host", $"localhost:{demo.Address.Port}")));
        Assert.Equal(HttpStatusCode.OK, await SendAsync(demo, "/room/type", ("Origin", demo.Address.GetLeftPart(UriPartial.Authority))));
        Assert.Equal(Stage.Playing, demo.Run.Stage);
    }

    [Fact]
    public async Task A_page_on_another_loopback_port_can_link_to_the_room_but_neither_drive_nor_frame_it()
    {
        await using var demo = await Rehearsing.StartAsync(Plan);
        var builder = WebApplication.CreateSlimBuilder(["--hostBuilder:reloadConfigOnChange=false"]);
        builder.WebHost.UseUrls("http://127.0.0.1:0").ConfigureLogging(logging => logging.ClearProviders());
        await using var other = builder.Build();
        other.MapGet("/", () => Results.Content($"""
            <iframe src="{demo.Address}"></iframe><a href="{demo.Address}">The room</a>
            <form method="post" action="{demo.Address}room/type">
              {string.Concat(Start(demo).Select(field => $"<input name='{field.Key}' value='{field.Value}'>"))}<button>Go</button>
            </form>
            """, "text/html"));
        await other.StartAsync();
        await using var tab = await browser.OpenAsync(demo.Address);
        var page = await tab.Page.Context.NewPageAsync();

        await page.GotoAsync(other.Urls.Single());
        Assert.Equal(0, await page.FrameLocator("iframe").Locator("#live").CountAsync());
        await page.Locator("body").PushAsync("Go");
        await page.Locator("body").ShowsAsync("Another site cannot use the rehearsal room.");
        Assert.Equal(Stage.Setup, demo.Run.Stage);

        await page.GotoAsync(other.Urls.Single());
        await page.GetByText("The room").ClickAsync();
        await page.Locator("body").ShowsAsync("Start the exercise");
    }

    [Theory]
    [InlineData("person", "nobody", HttpStatusCode.Conflict)]
    [InlineData("channel", "", HttpStatusCode.Conflict)]
    [InlineData("claim", "nonsense", HttpStatusCode.BadRequest)]
    public async Task A_press_that_names_nothing_in_this_rehearsal_is_refused_in_words(string field, string value, HttpStatusCode status)
    {
        await using var demo = await Rehearsing.StartAsync(Plan);
        using var fields = new FormUrlEncodedContent(new Dictionary<string, string>(Start(demo)) { ["claim"] = $"1|{demo.Run.Id}|start|", [field] = value });

        using var response = await demo.Http.PostAsync(new Uri(demo.Address, "/room/press"), fields);

        Assert.Equal((status, Stage.Setup), (response.StatusCode, demo.Run.Stage));
        Assert.StartsWith("That ", await response.Content.ReadAsStringAsync());
    }

    private static Dictionary<string, string> Start(Rehearsing demo) =>
        new() { ["person"] = demo.Scene.Director.Id, ["channel"] = demo.Scene.Control.Id, ["text"] = "start" };

    private static async Task<HttpStatusCode> SendAsync(Rehearsing demo, string path, (string Name, string Value) header)
    {
        var posts = path is "/room/type" or "/room/again/confirmed";
        using var request = new HttpRequestMessage(posts ? HttpMethod.Post : HttpMethod.Get, new Uri(demo.Address, path));
        request.Content = posts ? new FormUrlEncodedContent(Start(demo)) : null;
        request.Headers.Add(header.Name, header.Value);
        using var response = await demo.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        return response.StatusCode;
    }
}
