using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Slack;
using ExerciseBot.Slack.BlockKit;
using ExerciseBot.Tests.Slack.Local;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Slack;

public sealed class SlackVendorTests(Simulations simulations)
{
    [Fact]
    public async Task Every_kind_of_block_and_field_has_one_of_Slacks_types_and_a_wrong_shape_has_none()
    {
        ImmutableArray<Choice> Options(int count) => [.. Enumerable.Range(0, count).Select(number => new Choice($"v{number}", "Option"))];
        Card card = new("Title",
        [
            new Heading("Heading"), new Facts([new("From", "Police")]), .. Enum.GetValues<Tone>().Select(tone => new Paragraph("Text", tone)),
            new Attachment(new("0", "map.png", "image/png")), new Link("Board", new("https://example.org")),
            new Link(new('x', 80), new("https://example.org")),
            new Buttons([new("Go", SlackBot.Claim, Primary: true)]),
        ]);
        Form form = new("Title", SlackBot.Claim,
        [
            new TextField("text", "Text") { Value = ["x"], Hint = "Hint", Error = "Error" }, new PeopleField("who", "Who") { Value = ["U1"] },
            .. from count in new[] { 2, 11, 101 } from many in new[] { false, true }
                select new ChoiceField($"c{count}{many}", "Choice", Options(count), many) { Value = ["v1"] },
        ]);

        await SlackVendor.CheckTypesAsync(
            [SlackCards.Message(card with { Banner = SlackBot.Banner }, "key-1"), SlackForms.View(form), SlackForms.Notice("Done.")]);

        var wrong = await SlackVendor.CompileAsync([JsonNode.Parse(SlackCards.Message(card).ToWire().Replace("\"bold\"", "\"strong\""))!]);
        Assert.Contains("strong", wrong.Output);
    }

    [Fact]
    public async Task Every_card_of_every_example_keeps_Slacks_limits_and_types()
    {
        Checkout.Vendor("slack");
        var sent = await simulations.CardsOfExamplesAsync("slack");
        Assert.Empty(sent.SelectMany(one => one.Text("type") == "modal" ? BlockKitRules.OfView(one) : BlockKitRules.OfMessage(one)));
        await SlackVendor.CheckTypesAsync(sent);
    }

    [Fact]
    public async Task Slacks_own_clients_work_against_the_local_Slack()
    {
        await using var people = await SlackDriver.StartAsync();
        people.Slack.Next("auth.test", Fault.TooManyRequests);
        var start = Cli.Start(
            Checkout.Program("node"),
            [Path.Combine(Checkout.Vendor("slack"), "clients.js"), $"{people.Slack.Address}api/",
                LocalSlack.BotToken, LocalSlack.AppToken, LocalSlack.SigningSecret, people.Space.User("Ana")]);
        start.RedirectStandardInput = true;
        using var node = Process.Start(start)!;
        var errors = node.StandardError.ReadToEndAsync();
        try
        {
            // It first tries the Web API, and then listens as a Bolt app both ways, and says on which port.
            var port = await node.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(3));
            Assert.True(int.TryParse(port, out _), port ?? await errors);
            foreach (var bot in new Uri?[] { new($"http://127.0.0.1:{port}"), null })
            {
                people.Client.Bot = bot;
                var card = (await people.TypeAsync("Ana", "fire", "a < b")).Card!;
                var form = (await people.PressAsync("Ana", card, "Open")).Form!;

                Assert.Equal("a < b", card.Notification);
                Assert.EndsWith("Not because.", (await people.SubmitAsync(form, ("Reason", ["because"]))).Form?.Text);
                await people.Client.SendAsync(people.Client.Message("Ana", "fire", $"<@{Workspace.BotUser}> by {bot?.Scheme ?? "socket"}"));
                await people.SeesAsync("fire", $"heard by {bot?.Scheme ?? "socket"}");
            }
        }
        finally
        {
            node.Kill();
        }

        Assert.Equal("1,2,3", Encoding.UTF8.GetString(people.Space.Files.Values.Single().Content!));
    }
}
