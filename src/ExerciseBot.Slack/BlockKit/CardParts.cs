using ExerciseBot.Core.Cards;

namespace ExerciseBot.Slack.BlockKit;

/// <summary>Halves a private answer until each part fits a message.</summary>
internal static class CardParts
{
    public static IEnumerable<Card> Of(Card card, Func<Card, bool> fits)
    {
        var blocks = card.Blocks is [var only] ? Halves(only) : card.Blocks;
        return blocks.Length < 2 || fits(card)
            ? [card]
            : blocks.Chunk((blocks.Length + 1) / 2).SelectMany(half => Of(card with { Blocks = [.. half] }, fits));
    }

    private static ImmutableArray<Block> Halves(Block block) => block switch
    {
        Paragraph { Text.Length: > 100 } text => [.. text.Text.InPieces(text.Text.Length * 2 / 3).Select(piece => text with { Text = piece })],
        Facts { Rows: [var row] } => [new Heading(row.Label), new Paragraph(row.Value)],
        Facts { Rows.Length: > 1 } facts => [.. facts.Rows.Chunk((facts.Rows.Length + 1) / 2).Select(rows => new Facts([.. rows]))],
        Buttons { Items.Length: > 1 } row => [.. row.Items.Chunk((row.Items.Length + 1) / 2).Select(items => new Buttons([.. items]))],
        _ => [block],
    };
}
