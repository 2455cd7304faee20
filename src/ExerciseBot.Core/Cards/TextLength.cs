namespace ExerciseBot.Core.Cards;

/// <summary>Fits text to a length without breaking a character in two.</summary>
internal static class TextLength
{
    /// <summary>For labels whose whole text stands elsewhere. The cut is marked.</summary>
    public static string Shortened(this string text, int max) =>
        text.Length <= max ? text : text[..WholeCharacters(text, max - 1)].TrimEnd() + "…";

    public static string OnOneLine(this string text, int max) => text.ReplaceLineEndings(" ").Shortened(max);

    /// <summary>Pieces of at most <paramref name="max"/> that join to the text again, parted at a line or a word where one is near.</summary>
    public static IEnumerable<string> InPieces(this string text, int max)
    {
        var start = 0;
        while (text.Length - start > max)
        {
            var window = text.AsSpan(start, max);
            var line = window.LastIndexOf('\n');
            var gap = line >= max / 2 ? line : window.LastIndexOf(' ');
            var end = gap >= max / 2 ? start + gap + 1 : WholeCharacters(text, start + max);
            yield return text[start..end];
            start = end;
        }

        yield return text[start..];
    }

    private static int WholeCharacters(string text, int end) => char.IsHighSurrogate(text[end - 1]) ? end - 1 : end;
}
