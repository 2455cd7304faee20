using System.Text;
using System.Text.Unicode;

namespace ExerciseBot.Plans.Text;

/// <summary>Turns a text file's bytes into text, in whichever usual encoding it was saved.</summary>
internal static class TextDecoder
{
    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding? Find(string name)
    {
        try
        {
            return int.TryParse(name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name, out var page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name.Equals("utf8", StringComparison.OrdinalIgnoreCase) ? "utf-8" : name);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The text, with line ends as \n. A code page can only be guessed, so the guess is told with a sample.</summary>
    public static string Decode(PlanFile file, PlanOptions options, Findings findings)
    {
        var encoding = Marked(file.Content) ?? options.Encoding ?? Unmarked(file.Content);
        var text = (encoding ?? CodePages.Likeliest(file.Content)).GetString(file.Content);
        text = text.TrimStart('\uFEFF').TrimEnd('\0', '\u001A').Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        text = text.AsSpan().Count('\0') <= 2 + (text.Length / 1000) ? text.Replace("\0", "")
            : throw new PlanRefusedException("It is not a text file, a workbook or a Word document. Save the plan as .xlsx, .docx or CSV.");

        if (encoding is null)
        {
            findings.Warn(file.Name,
                $"The file does not say its encoding. It was read as {CodePages.Likeliest(file.Content).WebName}, which gives "
                + $"{Words.Quote(Sample(text, letter => letter > 127))}. If that is wrong, save it as UTF-8 or give --encoding.");
            findings.Offer(PlanQuestions.Encoding);
        }
        else if (text.Contains('\uFFFD'))
        {
            findings.Warn($"line {text.AsSpan(0, text.IndexOf('\uFFFD')).Count('\n') + 1}", $"Some letters are not valid {encoding.WebName}, "
                + $"as in {Words.Quote(Sample(text, letter => letter == '\uFFFD'))}. Retype them, or give --encoding.");
        }

        return text;
    }

    private static Encoding? Marked(ReadOnlySpan<byte> content) => content switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static Encoding? Unmarked(ReadOnlySpan<byte> content)
    {
        var start = content[..Math.Min(content.Length, 4096)].TrimEnd((byte)0);
        Span<int> zeros = [0, 0];
        for (var index = 0; index < start.Length; index++)
        {
            zeros[index % 2] += start[index] == 0 ? 1 : 0;
        }

        return zeros[1] > (start.Length / 50) + (zeros[0] * 8) ? Encoding.Unicode
            : zeros[0] > (start.Length / 50) + (zeros[1] * 8) ? Encoding.BigEndianUnicode
            : Utf8.IsValid(content) || IsMostlyUtf8(content) ? Encoding.UTF8
            : null;
    }

    // One stray byte pasted into a UTF-8 file must not turn all its other letters into nonsense.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> content)
    {
        var (valid, invalid) = (0, 0);
        foreach (var letter in Encoding.UTF8.GetString(content[..Math.Min(content.Length, 1 << 20)]))
        {
            invalid += letter == '\uFFFD' ? 1 : 0;
            valid += letter is > '\u007F' and not '\uFFFD' ? 1 : 0;
        }

        return invalid > 0 && valid > invalid * 3;
    }

    private static string Sample(string text, Func<char, bool> telling)
    {
        var at = text.TakeWhile(letter => !telling(letter)).Count();
        var line = text.LastIndexOf('\n', Math.Min(at, text.Length - 1)) + 1;
        return text[Math.Max(line, at - 10)..Math.Min(text.Length, at + 40)].Split('\n')[0];
    }
}
