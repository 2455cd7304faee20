using System.Text;

namespace ExerciseBot.Plans.Text;

/// <summary>Guesses a legacy code page by which one turns the bytes into the likeliest words.</summary>
internal static class CodePages
{
    private const string Western = "éèàáíóúñçêâôüöäãõîûïëùßåøæœòì";
    private const string Greek = "αοιετσνηυρπκμλςάέίόήύώγδχθφωβξζψ";
    private const string Cyrillic = "оеаинтсрвлкмдпуяыјзбгчйхжшьцюњќѓі";
    private const string Punctuation = "’‘“”«»–—…°€£¿¡ºª•·\u00A0";

    /// <summary>Each page, with the letters beyond ASCII that its languages use most. The earlier wins a tie.</summary>
    private static readonly (int Page, string Letters, bool Latin)[] Candidates =
    [
        (1252, Western, true), (1253, Greek, false), (1251, Cyrillic, false), (1250, "áéíóúýčšžřěůłąężśćńőűăşţâîđöüä", true),
        (1254, "çğıöşüâ", true), (10000, Western, true), (850, Western, true), (28597, Greek, false), (737, Greek, false),
    ];

    public static Encoding Likeliest(byte[] content)
    {
        var first = Math.Max(0, content.AsSpan().IndexOfAnyInRange((byte)128, (byte)255) - 1);
        var sample = content.AsMemory(first, Math.Min(content.Length - first, 100_000));
        return Candidates.Select(candidate =>
            (Encoding: CodePagesEncodingProvider.Instance.GetEncoding(candidate.Page)!, candidate.Letters, candidate.Latin))
            .MaxBy(candidate => Score($" {candidate.Encoding.GetString(sample.Span)} ", candidate.Letters, candidate.Latin)).Encoding;
    }

    private static int Score(string text, string letters, bool latin)
    {
        var score = 0;
        for (var at = 1; at < text.Length - 1; at++)
        {
            var (before, letter, after) = (text[at - 1], text[at], text[at + 1]);
            if (char.IsAscii(letter))
            {
                continue;
            }

            var amongAscii = char.IsAsciiLetter(before) || char.IsAsciiLetter(after);
            var inRun = !char.IsAscii(before) && !char.IsAscii(after);
            var likely = letters.IndexOf(char.ToLowerInvariant(letter), StringComparison.Ordinal);
            score += Punctuation.Contains(letter) ? (char.IsLetter(before) && char.IsLetter(after) && letter is not ('’' or '\u00A0') ? 0 : 3)
                : !char.IsLetter(letter) ? -3
                : (latin ? inRun : amongAscii) ? -3
                : char.IsUpper(letter) && char.IsLower(before) ? -3
                : likely < 0 ? 0
                : char.IsUpper(letter) || (!latin && likely >= 15) ? 2
                : 3;
            score -= letter == 'ς' && char.IsLetter(after) ? 9 : 0;
        }

        return score;
    }
}
