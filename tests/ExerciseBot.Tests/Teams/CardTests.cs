using System.Text.Json.Nodes;
using CsCheck;
using ExerciseBot.Core.Cards;
using ExerciseBot.Teams.Cards;
using ExerciseBot.Tests.Support;
using Microsoft.Playwright;

namespace ExerciseBot.Tests.Teams;

public sealed class CardTests
{
    private static readonly string[] Awkward =
    [
        "<!channel> @here <at>Everyone</at> please confirm",
        "Waves of 0.3 m < h < 1 m &amp; rising; *not* _yet_ at `gauge_2`",
        "{{DATE(2027-03-04T06:00:00Z,SHORT)}} {{{TIME(2027-03-04T06:00:00Z)}}} [map](https://example.org/map) <script>alert(1)</script>",
        "Σεισμός. Пожар на Беласица. 津波警報 🌊\n1. Evacuate\n2. Report",
        "3. Third",
        "# 1 priority",
    ];

    private static readonly FileRef Map = FileRef.Of("map.png", "image/png", [1]);

    private static readonly Card Everything = new("Every kind of block",
    [
        new Heading("Heading"), new Paragraph(""), new Facts([new("From", "Police"), new("To", "")]), new Facts([]), new Buttons([]),
        .. Enum.GetValues<Tone>().Select(tone => new Paragraph($"{tone}", tone)),
        new Buttons([.. Enumerable.Range(1, 14).Select(number => new Button($"{number}", TeamsBot.Claim, Opens: number > 7, Primary: number == 1))]),
        new Buttons([new("Move everyone who lives below the dam to the school", TeamsBot.Claim)]),
        new Attachment(Map), new Attachment(Map with { Name = "bulletin.pdf", MediaType = "application/pdf" }),
        new Link("Report", new("https://example.org/r")),
    ])
    { Banner = TeamsBot.Banner };

    private static readonly Form AwkwardForm = new("A form whose title is too long for the frame of a dialog", TeamsBot.Claim,
    [
        .. Awkward.Select((text, index) => new TextField($"t{index}", text) { Hint = "A hint" }),
        .. Awkward.Select((text, index) => new ChoiceField($"c{index}", "Choose", [new("a", text), new("b", "Plain")], Many: index % 2 == 0)),
        new ChoiceField("long", "Channel", [.. Enumerable.Range(1, 120).Select(number => new Choice($"{number}", $"fire_{number}"))])
        {
            Value = ["7"],
            Required = true,
        },
        new PeopleField("who", "People"),
    ])
    { Banner = TeamsBot.Banner, Intro = [new Paragraph("Introduction"), new Attachment(Map)] };

    [Fact]
    public void In_every_tone_the_banner_comes_first_and_last_and_no_two_tones_look_alike()
    {
        var messages = Enum.GetValues<Tone>().Select(tone => TeamsCards.Message(Everything with { Tone = tone }, possibleRepeat: true)).ToList();

        Assert.All([.. messages.Select(CardReader.CardOf), TeamsCards.Dialog(AwkwardForm)], card =>
            Assert.Equal((TeamsBot.Banner, TeamsBot.Banner), (CardReader.Lines(card).First(), CardReader.Lines(card).Last())));
        Assert.Distinct(messages.Select(message => (string?)CardReader.CardOf(message)!["body"]![1]!["style"]));
        Assert.All(messages, message => Assert.Null(message["text"]));
    }

    [Fact]
    public void Good_news_and_warnings_are_told_by_their_background_since_coloured_text_can_be_too_pale()
    {
        var card = CardReader.CardOf(TeamsCards.Message(Everything, possibleRepeat: true));

        Assert.DoesNotContain(CardReader.Elements(card, "TextRun"), run => (string?)run["color"] is "Good" or "Warning");
        Assert.Contains(CardReader.Elements(card, "Container"), note => (CardReader.Text(note), (string?)note["style"]) == ("Good", "good"));
    }

    [Fact]
    public void Any_text_is_kept_whole_in_runs_that_cannot_be_expanded() =>
        Gen.OneOf("{", "{{", "}}", "DATE(", "TIME(", "*", "<", "&", "\n", " ", "🌊").Array[1, 20].Select(parts => string.Concat(parts)).Sample(text =>
        {
            var card = CardReader.CardOf(TeamsCards.Message(new(text, [new Heading(text), new Paragraph(text), new Facts([new(text, text)])])));

            Assert.Equal(Enumerable.Repeat(text, 5), CardReader.Lines(card));
            Assert.DoesNotContain(
                CardReader.Elements(card, "TextRun"),
                run => ((string)run["text"]!).Contains("{{DATE") || ((string)run["text"]!).Contains("{{TIME"));
        }, seed: "0000000000001", iter: 300, threads: 1);

    [Fact]
    public void A_file_with_no_link_is_named_with_the_reason()
    {
        var text = CardReader.Text(CardReader.CardOf(TeamsCards.Message(Everything)));

        Assert.Contains("File: map.png. There is no link to it, because the bot's PublicUrl is not set.", text);
    }

    [Fact]
    public async Task The_schema_and_the_parser_take_every_kind_of_block_and_field_and_catch_a_faulty_card()
    {
        Func<FileRef, Uri?> link = _ => new("https://example.org/file");
        JsonNode[] cards =
        [
            JsonNode.Parse("""{"type": "AdaptiveCard", "version": "1.5", "body": [{"type": "TextBlock", "text": "a", "wrapp": true}]}""")!,
            TeamsCards.Dialog(AwkwardForm with { Fields = [new TextField("same", "One"), new TextField("same", "Two")] }),
            .. Enum.GetValues<Tone>().Select(tone => CardReader.CardOf(TeamsCards.Message(Everything with { Tone = tone }, link, possibleRepeat: true))!),
            TeamsCards.Dialog(Everything), TeamsCards.Dialog(AwkwardForm, link), CardReader.CardOf(TeamsCards.Line("A line"))!,
        ];

        var faults = await TeamsVendor.FaultsInCardsAsync(cards);

        Assert.Equal(["card 0: schema", "card 1: parser"], faults.Select(fault => fault[..14]).Distinct());
    }

    [Fact]
    public async Task The_official_renderer_shows_awkward_text_as_written_and_sends_back_what_was_entered()
    {
        var vendor = Checkout.Vendor("teams");
        await using var chromium = await Chromium.StartAsync();
        var page = await chromium.NewPageAsync(width: 360);
        string[] scripts =
            ["node_modules/adaptivecards/dist/adaptivecards.min.js", "node_modules/markdown-it/dist/browser/markdown-it.umd.min.js", "draw.js"];
        foreach (var script in scripts)
        {
            await page.AddScriptTagAsync(new() { Path = Path.Combine(vendor, script) });
        }

        var inCard = await DrawAsync(page, CardReader.CardOf(TeamsCards.Message(new("Inject", [.. Awkward.Select(text => new Paragraph(text))])))!);
        var inForm = await DrawAsync(page, TeamsCards.Dialog(AwkwardForm));
        await page.Locator("input[type=text]").First.FillAsync("a, b");
        await page.GetByRole(AriaRole.Checkbox).Nth(0).CheckAsync();
        await page.GetByRole(AriaRole.Checkbox).Nth(1).CheckAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Send" }).ClickAsync();
        var sent = JsonNode.Parse(await page.EvaluateAsync<string>("JSON.stringify(window.sent)"))!.AsObject();

        Assert.All(Awkward, text => Assert.Equal((2, 3), (inCard.Split(text).Length, inForm.Split(text).Length)));
        Assert.Equal(TeamsBot.Claim, Claim.Decode(sent.Text(ActionData.Form)));
        Assert.Equal(["c0=a|b", "long=7", "t0=a, b"], ActionData.Fields(sent).Select(field => $"{field.Key}={string.Join('|', field.Value)}").Order());
    }

    private static async Task<string> DrawAsync(IPage page, JsonNode card)
    {
        await page.EvaluateAsync("json => { document.body.replaceChildren(); draw(JSON.parse(json)); }", card.ToJsonString());
        return await page.InnerTextAsync("body");
    }
}
