using System.Collections.Concurrent;
using ExerciseBot.Tests.Support;
using Microsoft.Playwright;

namespace ExerciseBot.Tests.Rehearsal;

/// <summary>One Chromium for the room's and the board's tests, which take turns in it.</summary>
[CollectionDefinition(nameof(Browser))]
public sealed class Browser : ICollectionFixture<Browser>, IAsyncDisposable
{
    private Chromium? chromium;

    internal async Task<Tab> OpenAsync(Uri address, int width = 1440, int height = 900)
    {
        Assertions.SetDefaultExpectTimeout(60_000);
        chromium ??= await Chromium.StartAsync();
        var tab = new Tab(await chromium.NewPageAsync(width, height), address);
        await tab.Page.GotoAsync(address.AbsoluteUri);
        return tab;
    }

    public ValueTask DisposeAsync() => chromium?.DisposeAsync() ?? ValueTask.CompletedTask;
}

/// <summary>A page that fails its test if a script throws, its security policy is broken, or it asks anything of another site.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public Tab(IPage page, Uri site)
    {
        Page = page;
        page.SetDefaultTimeout(60_000);
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy"), message.Text);
        page.Request += (_, request) => Note(new Uri(request.Url).Authority != site.Authority, request.Url);
    }

    public IPage Page { get; }

    public async Task PassesAxeAsync()
    {
        await Page.EvaluateAsync(await File.ReadAllTextAsync(Path.Combine(Checkout.Vendor("axe"), "node_modules", "axe-core", "axe.min.js")) + ";0");
        var violations = await Page.EvaluateAsync<string[]>("""
            async () => (await axe.run({ preload: false })).violations
              .flatMap(rule => rule.nodes.slice(0, 3).map(node => `${rule.id}: ${node.html.slice(0, 200)} ${node.failureSummary}`))
            """);
        Assert.True(violations.Length == 0, string.Join('\n', violations));
    }

    public async Task FitsItsWidthAsync() => Assert.Equal(0, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth - innerWidth"));

    /// <summary>Presses Tab until focus is on the element, as someone with no mouse would.</summary>
    public async Task TabToAsync(ILocator target)
    {
        await target.WaitForAsync();
        for (var presses = 0; !await target.EvaluateAsync<bool>("element => element === document.activeElement"); presses++)
        {
            Assert.True(presses < 150, $"The keyboard does not reach {target}.");
            await Page.Keyboard.PressAsync("Tab");
        }
    }

    /// <summary>The manual's pictures are taken by these tests, where SCREENSHOTS names a folder.</summary>
    public async Task PictureAsync(string name)
    {
        if (Environment.GetEnvironmentVariable("SCREENSHOTS") is { Length: > 0 } folder && Page.ViewportSize!.Width > 400)
        {
            await Page.Mouse.MoveAsync(0, 0);
            await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}.png") });
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(faults);
    }

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}
