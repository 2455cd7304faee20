namespace ExerciseBot.Core.Cards;

/// <summary>Parts a card that is too big for one message into several, each with the banner, losing nothing.</summary>
internal static class CardSplitter
{
    private const int LongestPiece = 2500;

    public static ImmutableArray<Card> Split(Card card, Func<Card, bool> fits)
    {
        if (fits(card))
        {
            return [card];
        }

        var title = card.Title.Shortened(120);
        Block[] wholeTitle = title == card.Title ? [] : [new Paragraph(card.Title)];
        var blocks = wholeTitle.Concat(card.Blocks).SelectMany(Pieces).ToImmutableArray();
        var parts = new List<ImmutableArray<Block>>();
        for (var start = 0; start < blocks.Length; start += parts[^1].Length)
        {
            var count = 1;
            while (start + count < blocks.Length && fits(card with { Title = $"{title} (999 of 999)", Blocks = blocks.Slice(start, count + 1) }))
            {
                count++;
            }

            parts.Add(blocks.Slice(start, count));
        }

        return [.. parts.Select((part, index) => card with { Title = $"{title} ({index + 1} of {parts.Count})", Blocks = part })];
    }

    private static IEnumerable<Block> Pieces(Block block) => block switch
    {
        Paragraph paragraph => paragraph.Text.InPieces(LongestPiece).Select(text => paragraph with { Text = text }),
        Heading { Text.Length: > LongestPiece } heading => Pieces(new Paragraph(heading.Text)),
        Facts facts when facts.Rows.Any(row => row.Label.Length + row.Value.Length > LongestPiece) =>
            facts.Rows.SelectMany(row => Pieces(new Paragraph($"{row.Label}: {row.Value}"))),
        Facts facts => Chunks(facts.Rows, row => row.Label.Length + row.Value.Length, 10).Select(rows => new Facts(rows)),
        Buttons buttons => Chunks(buttons.Items, button => button.Label.Length, 5).Select(items => new Buttons(items)),
        _ => [block],
    };

    private static IEnumerable<ImmutableArray<T>> Chunks<T>(ImmutableArray<T> items, Func<T, int> length, int most)
    {
        for (var start = 0; start < items.Length;)
        {
            var total = 0;
            var count = Math.Max(1, items.Skip(start).Take(most).TakeWhile(item => (total += length(item)) <= LongestPiece).Count());
            yield return items.Slice(start, count);
            start += count;
        }
    }
}
