using Microsoft.Playwright;

namespace ExerciseBot.Tests.Rehearsal;

/// <summary>Finds things in the room by what a person reads there.</summary>
internal static class RoomPage
{
    public const string Control = "Exercise control";

    public static ILocator Guide(this Tab room) => room.Page.GetByRole(AriaRole.Region, new() { Name = "Guide" });

    public static ILocator TopBar(this Tab room) => room.Page.GetByRole(AriaRole.Banner);

    public static ILocator Dialog(this Tab room) => room.Page.GetByRole(AriaRole.Dialog);

    public static ILocator Channel(this Tab room, string title) =>
        room.Page.Locator(".column").Filter(new() { Has = room.Page.GetByRole(AriaRole.Heading, new() { Name = title, Level = 2, Exact = true }) });

    /// <summary>The newest card in the channel whose title holds these words.</summary>
    public static ILocator Card(this Tab room, string channel, string title) =>
        room.Channel(channel).Locator(".log .card, .pinned .card").Filter(new() { Has = room.Page.Locator("h3", new() { HasText = title }) }).Last;

    public static ILocator Answer(this Tab room, string channel) => room.Channel(channel).GetByRole(AriaRole.Status);

    public static ILocator Box(this Tab room, string channel) => room.Channel(channel).GetByLabel("Command in");

    public static ILocator Button(this ILocator within, string label) => within.GetByRole(AriaRole.Button, new() { Name = label, Exact = true });

    public static Task PushAsync(this ILocator within, string label) => within.Button(label).ClickAsync();

    public static Task ShowsAsync(this ILocator element, string text) => Assertions.Expect(element).ToContainTextAsync(text);

    public static Task ActAsAsync(this Tab room, string channel, string person) =>
        room.Channel(channel).GetByLabel("Act as").SelectOptionAsync(new SelectOptionValue { Label = person });

    public static async Task TypeAsync(this Tab room, string channel, string command)
    {
        await room.Box(channel).FillAsync(command);
        await room.Page.RunAndWaitForRequestFinishedAsync(
            () => room.Box(channel).PressAsync("Enter"), new() { Predicate = request => request.Method == "POST" });
    }

    public static async Task DecideAsync(this Tab room, string role, string inject, string option)
    {
        await room.Card(role, $"Inject {inject}:").PushAsync("Decide");
        await room.Dialog().GetByLabel(option, new() { Exact = true }).CheckAsync();
        await room.Dialog().PushAsync("Send");
        await room.Card(role, $"Inject {inject}:").ShowsAsync($"✓ {option}");
    }
}
