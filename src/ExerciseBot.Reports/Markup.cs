using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;

namespace ExerciseBot.Reports;

/// <summary>Writes HTML or XML to a stream. Every hole in an interpolated string is escaped, so no one's text can become markup.</summary>
internal sealed partial class Markup(Stream stream) : IDisposable
{
    private readonly StreamWriter writer = new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16);

    /// <summary>The text without the control characters that XML cannot hold.</summary>
    public static string Printable(string text) => Unprintable().Replace(text, "\uFFFD");

    public Markup Add([InterpolatedStringHandlerArgument("")] Template template) => this;

    /// <summary>For markup of our own, with no hole in it.</summary>
    public Markup Tags(string literal)
    {
        writer.Write(literal);
        return this;
    }

    public Markup Resource(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return Tags(reader.ReadToEnd());
    }

    public void Dispose() => writer.Dispose();

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]")]
    private static partial Regex Unprintable();

    [InterpolatedStringHandler]
    internal readonly struct Template
    {
        private readonly StreamWriter writer;

        public Template(int literalLength, int formattedCount, Markup markup) => writer = markup.writer;

        public void AppendLiteral(string literal) => writer.Write(literal);

        public void AppendFormatted(string? text) => writer.Write(SecurityElement.Escape(Printable(text ?? "")));

        public void AppendFormatted<T>(T number, string? format = null)
            where T : struct, IFormattable => writer.Write(number.ToString(format, CultureInfo.InvariantCulture));
    }
}
