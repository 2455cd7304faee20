using System.Text.Json.Nodes;
using CsCheck;
using ExerciseBot.Core.Cards;
using ExerciseBot.Slack;
using ExerciseBot.Slack.BlockKit;
using ExerciseBot.Tests.Slack.Local;

namespace ExerciseBot.Tests.Slack;

public sealed class SlackRenderingTests
{
    private const string Markup = "<!channel> @here <@U024BE7LH> 0.3 < h & *not* _yet_ `x` :fire: [map](https://example.org) &amp; Пожар 津波 🌊";

    private static readonly Gen<string> Words = Gen.Select(
        AnyOf("word ", "&", "<>", "🌊", "津", "a\n", "Σεισμός "),
        AnyOf(1, 5, 12, 24, 38, 75, 150, 700, 3100),
        Gen.Int[100, 999],
        (piece, times, mark) => $"{mark}{string.Concat(Enumerable.Repeat(piece, times))}{mark}");

    private static readonly Gen<Block> Blocks = Gen.OneOf<Block>(
        Words.Select(text => new Heading(text)),
        Gen.Select(Words, Gen.Enum<Tone>(), (text, tone) => new Paragraph(text, tone)),
        Gen.Select(Words, Words, (label, value) => new Fact(label, value)).Array[0, 4].Select(rows => new Facts([.. rows])),
        Words.Select(label => new Link(label, new("https://example.org/board"))),
        Words.Select(label => new Button(label, SlackBot.Claim)).Array[0, 3].Select(buttons => new Buttons([.. buttons])));

    [Fact]
    public void The_banner_is_first_and_last_in_the_card_and_in_its_notification()
    {
        var message = SlackCards.Message(SlackBot.Inject with { Title = new string('&', 5000) });

        Assert.Equal([SlackBot.Banner, SlackBot.Banner], new[] { Screen.TextOf(message).Split('\n')[0], Screen.TextOf(message).Split('\n')[^1] });
        Assert.Matches($"^{SlackBot.Banner}.*{SlackBot.Banner}$", message.Text("text"));
    }

    [Fact]
    public void Each_tone_looks_different_on_a_card_and_on_a_paragraph()
    {
        var tones = Enum.GetValues<Tone>();

        Assert.Distinct(tones.Select(tone => SlackCards.Message(new("Title", []) { Tone = tone }).ToWire()));
        Assert.Distinct(tones.Select(tone => SlackCards.Message(new("Title", [new Paragraph("Text", tone)])).ToWire()));
    }

    [Fact]
    public void Markup_in_anyones_text_stays_text()
    {
        Card card = new(Markup, [new Heading(Markup), new Paragraph(Markup),
            new Paragraph(Markup, Tone.Quiet), new Facts([new(Markup, Markup)])])
        { Banner = Markup };

        var message = SlackCards.Message(card);

        Assert.Empty(BlockKitRules.OfMessage(message));
        Assert.Equal(8, Screen.TextOf(message).Split(Markup).Length - 1);
        Assert.DoesNotContain("\"mrkdwn\"", message["blocks"]!.ToWire());
        Assert.DoesNotContain("\"emoji\":true", message.ToWire());
    }

    [Fact]
    public void Any_card_that_fits_keeps_every_limit_and_shows_all_its_text()
    {
        var cards = Gen.Select(Words, Gen.Enum<Tone>(), Blocks.Array[0, 4], (title, tone, blocks) =>
            new Card(title, [.. blocks]) { Tone = tone, Banner = SlackBot.Banner });

        Seeded(cards.Where(SlackCards.Fits), card =>
        {
            var message = SlackCards.Message(card, "key-1");
            Assert.Empty(BlockKitRules.OfMessage(message));
            AssertShown(card.Blocks.SelectMany(TextsOf).Append(card.Title), message, Screen.ButtonsOf(message));
        });
    }

    [Fact]
    public void Any_form_keeps_every_limit_and_shows_all_its_text()
    {
        var fields = Gen.Select(Words, Words, Words.Array[0, 12], Gen.Bool, Gen.Bool, (label, hint, options, many, faulty) =>
            new ChoiceField("", label, [.. options.Select((option, index) => new Choice($"v{index}", option))], many)
            {
                Hint = options.Length > 0 ? hint : null,
                Error = faulty ? "Choose." : null,
                Value = ["v1"],
            });
        var forms = Gen.Select(Words, fields.Array[0, 25], Gen.Int[0, 150], (title, all, notes) =>
            new Form(title, SlackBot.Claim, [.. all.Select((field, index) => field with { Id = $"f{index}" })])
            {
                Intro = [.. Enumerable.Range(0, notes).Select(note => new Paragraph($"Note {note}", Tone.Quiet))],
            });

        Seeded(forms, rounds: 20, check: form =>
        {
            var view = SlackForms.View(form);
            Assert.Empty(BlockKitRules.OfView(view));
            AssertShown(
                form.Fields.Cast<ChoiceField>()
                    .SelectMany(field => field.Options.Select(option => option.Label).Append(field.Label).Append(field.Hint ?? ""))
                    .Concat(form.Intro.SelectMany(TextsOf)).Append(form.Title),
                view,
                Screen.InputsOf(view).SelectMany(input => BlockKitRules.OptionsOf(input["element"]))
                    .Append(new JsonObject { ["text"] = view["title"]!.DeepClone() }));
        });
    }

    [Fact]
    public void Long_text_and_many_buttons_take_several_blocks_until_the_card_no_longer_fits()
    {
        Card Text(int length) => new("Bulletin", [new Paragraph(new string('x', length))]);
        Card Rows(int count) => new("Log", [.. Enumerable.Repeat(new Paragraph("x"), count)]);
        var buttons = SlackCards.Message(new("Roles", [new Buttons([.. Enumerable.Repeat(new Button("Go", SlackBot.Claim), 60)])]));

        Assert.Equal([true, false, true, false], new[] { Text(10_000), Text(12_000), Rows(48), Rows(49) }.Select(SlackCards.Fits));
        Assert.Equal(5, SlackCards.Message(Text(10_000)).Items("blocks").Count());
        Assert.Equal(60, Screen.ButtonsOf(buttons).Count());
        Assert.Empty(BlockKitRules.OfMessage(buttons));
    }

    [Theory]
    [InlineData("🌊")]
    [InlineData("津")]
    [InlineData("\\u \"<&>\" ")]
    public void A_very_long_inject_in_any_script_is_split_into_parts_that_fit(string piece)
    {
        var text = string.Concat(Enumerable.Repeat(piece, 20_000));

        var parts = CardSplitter.Split(SlackBot.Inject with { Blocks = [new Paragraph(text)] }, SlackCards.Fits);

        Assert.All(parts, part => Assert.True(SlackCards.Fits(part)));
        Assert.Equal(text, string.Concat(parts.SelectMany(part => Screen.TextOf(SlackCards.Message(part)).Split('\n')[2..^1])));
    }

    [Theory]
    [InlineData("""{"type":"header","text":{"type":"plain_text","text":"LONG"}}""", "header of 151")]
    [InlineData("""{"type":"header","text":{"type":"plain_text","text":"<!here>"}}""", "unescaped")]
    [InlineData("""{"type":"section","text":{"type":"mrkdwn","text":"@here"}}""", "verbatim")]
    [InlineData("""{"type":"actions","elements":[{"type":"button","text":{"text":"LONG"}}]}""", "button of 151")]
    [InlineData("""{"type":"divider","block_id":"a"},{"type":"divider","block_id":"a"}""", "repeated block_id")]
    [InlineData("""{"type":"context","elements":[]}""", "0 elements")]
    public void The_check_of_limits_catches_a_broken_one(string blocks, string fault) =>
        Assert.Contains(fault, Assert.Single(BlockKitRules.OfBlocks(JsonNode.Parse($"[{blocks.Replace("LONG", new string('x', 151))}]"), 50)));

    private static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static void Seeded<T>(Gen<T> values, Action<T> check, int rounds = 200)
    {
        PCG dice = new(1, 2027);
        for (var round = 0; round < rounds; round++)
        {
            check(values.Generate(dice, null, out _));
        }
    }

    private static IEnumerable<string> TextsOf(Block block) => block switch
    {
        Heading heading => [heading.Text],
        Paragraph paragraph => [paragraph.Text],
        Facts facts => facts.Rows.SelectMany(row => new[] { row.Label, row.Value }),
        Buttons buttons => buttons.Items.Select(button => button.Label),
        _ => [((Link)block).Label],
    };

    private static void AssertShown(IEnumerable<string> texts, JsonNode sent, IEnumerable<JsonNode> labelled)
    {
        static string Unspaced(string text) => text.Replace("\n", "").Replace(" ", "");
        var shown = Unspaced(Screen.TextOf(sent) + string.Concat(labelled.Select(holder => Screen.Label(holder))));
        Assert.All(texts, text => Assert.True(shown.Contains(Unspaced(text), StringComparison.Ordinal), text.Shortened(60)));
    }
}
