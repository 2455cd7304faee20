using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Teams;

public sealed class ExampleCardTests(Simulations simulations)
{
    [Fact]
    public async Task Every_card_that_the_examples_send_passes_the_schema_and_the_parser()
    {
        Checkout.Vendor("teams");
        var cards = (await simulations.CardsOfExamplesAsync("teams")).Select(sent => CardReader.CardOf(sent) ?? sent).ToList();
        Assert.Empty(await TeamsVendor.FaultsInCardsAsync(cards));
    }

    [Fact]
    public async Task Every_dialog_that_the_director_can_open_passes_too()
    {
        Checkout.Vendor("teams");
        await using var chat = await TeamsDriver.StartAsync();
        await using var service = await Served.StartAsync(chat, ("Teams:RateLimits:Enabled", "false"));
        chat.Teams.Connector.EnforcesLimits = false;
        HashSet<string> opened = [];

        await OpenAllAsync(chat, opened, (await chat.TypeAsync("Dora", "@Dora", "load earthquake-tabletop")).Card!);
        foreach (var (channel, command) in new[] { ("fire", "bind Municipality"), ("fire", "assign me player"), ("@Dora", "start anyway"), ("@Dora", "next") })
        {
            await chat.TypeAsync("Dora", channel, command);
        }

        await OpenAllAsync(
            chat, opened, await chat.SeesAsync("@Dora", "Status", "Playing"),
            await chat.SeesAsync("fire", "STARTEX"), await chat.SeesAsync("fire", "Inject 2"));
        await chat.TypeAsync("Dora", "fire", "real A player has fainted");
        await chat.SeesAsync("fire", "REAL");
        await chat.TypeAsync("Dora", "@Dora", "endex");
        await OpenAllAsync(chat, opened, await chat.SeesAsync("fire", "Hotwash"), await chat.SeesAsync("@Dora", "Summary"));

        Assert.Superset(new HashSet<string> { "Assign people", "New inject", "Decide", "Rate the exercise" }, opened);
        await chat.CheckWithVendorAsync();
    }

    private static async Task OpenAllAsync(TeamsDriver chat, HashSet<string> opened, params ChatMessage[] cards)
    {
        foreach (var card in cards)
        {
            // Inside a dialog every button is an Action.Submit, and some of those would change the run.
            var openers = CardReader.Elements(card.Json, "Action.Submit").Select(action => (string)action["title"]!)
                .Except(["Pause", "Next", "Close the cast", "Resume"]);
            foreach (var label in openers.Where(opened.Add).ToList())
            {
                if ((await chat.PressAsync("Dora", card, label)).Card is { } shown)
                {
                    await OpenAllAsync(chat, opened, shown);
                }
            }
        }
    }
}
