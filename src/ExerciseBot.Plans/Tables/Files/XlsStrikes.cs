using System.Buffers.Binary;
using System.Text;

namespace ExerciseBot.Plans.Tables.Files;

/// <summary>
/// Finds what is struck out in an Excel 97-2003 workbook, which ExcelDataReader does not tell: without it, an old time beside a
/// new one would be read as a range. The records are those of Microsoft's [MS-XLS] specification.
/// </summary>
internal sealed class XlsStrikes
{
    private const int Font = 0x31, Style = 0xE0, SheetName = 0x85, Strings = 0xFC, Continuation = 0x3C, Begin = 0x809, Encrypted = 0x2F;
    private const int SharedText = 0xFD, Number = 0x203, ShortNumber = 0x27E, ShortNumbers = 0xBD, Formula = 0x06, OwnText = 0x204;

    private readonly List<bool> fonts = [];
    private readonly List<bool> styles = [];
    private readonly Dictionary<int, string> sheets = [];
    private readonly Dictionary<int, (int From, bool Struck)[]> runs = [];
    private readonly Dictionary<(string Sheet, int Row, int Column), (bool Struck, int Text)> cells = [];

    public XlsStrikes(byte[] records)
    {
        var (sheet, strings) = ("", new Queue<ArraySegment<byte>>());
        for (var (at, last) = (0, 0); at + 4 <= records.Length; at += 4 + Word(records, at + 2))
        {
            var (kind, data) = (Word(records, at),
                new ArraySegment<byte>(records, at + 4, Math.Min(Word(records, at + 2), records.Length - at - 4)));
            if (kind == Encrypted || (at == 0 && (kind != Begin || Word(data, 0) != 0x600)))
            {
                return;
            }

            last = kind == Continuation ? last : kind;
            if (last == Strings)
            {
                strings.Enqueue(kind == Strings ? data[8..] : data);
            }
            else if (strings.Count > 0)
            {
                ReadRuns(new(strings));
            }

            sheet = kind == Begin ? sheets.GetValueOrDefault(at, sheet) : sheet;
            Read(kind, data, sheet);
        }
    }

    public CellText Apply(string sheet, int row, int column, string text)
    {
        if (!cells.TryGetValue((sheet, row, column), out var cell))
        {
            return new(text);
        }

        var (rich, from, struck) = (new RichText(), 0, cell.Struck);
        foreach (var next in runs.GetValueOrDefault(cell.Text, []).Append((From: text.Length, Struck: false)))
        {
            var to = Math.Clamp(next.From, from, text.Length);
            rich.Add(text[from..to], struck);
            (from, struck) = (to, next.Struck);
        }

        return rich.Take();
    }

    private static int Word(ReadOnlySpan<byte> data, int at) => BinaryPrimitives.ReadUInt16LittleEndian(data[at..]);

    private void Read(int kind, ReadOnlySpan<byte> data, string sheet)
    {
        switch (kind)
        {
            case Font:
                fonts.Add((data[2] & 0x08) != 0);
                break;
            case Style:
                styles.Add(IsStruck(Word(data, 0)));
                break;
            case SheetName:
                sheets[BinaryPrimitives.ReadInt32LittleEndian(data)] = ((data[7] & 1) == 0 ? Encoding.Latin1 : Encoding.Unicode)
                    .GetString(data[8..]);
                if (sheets.Count > PlanLimits.Sheets)
                {
                    throw PlanRefusedException.TooMany(PlanLimits.Sheets, "sheets");
                }

                break;
            case SharedText or Number or ShortNumber or Formula or OwnText:
                Note(sheet, Word(data, 0), Word(data, 2), Word(data, 4),
                    kind == SharedText ? BinaryPrimitives.ReadInt32LittleEndian(data[6..]) : -1);
                break;
            case ShortNumbers:
                for (var index = 0; index < (data.Length - 6) / 6; index++)
                {
                    Note(sheet, Word(data, 0), Word(data, 2) + index, Word(data, 4 + (index * 6)), -1);
                }

                break;
        }
    }

    private void Note(string sheet, int row, int column, int style, int text)
    {
        if (styles.ElementAtOrDefault(style) is var struck && (struck || runs.ContainsKey(text)))
        {
            cells[(sheet, row, column)] = (struck, text);
        }
    }

    // The format has no font number 4.
    private bool IsStruck(int font) => fonts.ElementAtOrDefault(font > 4 ? font - 1 : font);

    private void ReadRuns(Pieces pieces)
    {
        for (var index = 0; pieces.HasMore; index++)
        {
            var (length, flags) = (pieces.Take(2), pieces.Take(1));
            var (count, extra) = ((flags & 0x08) != 0 ? pieces.Take(2) : 0, (flags & 0x04) != 0 ? pieces.Take(4) : 0);
            pieces.SkipLetters(length, wide: (flags & 1) != 0);
            if (count > 0)
            {
                runs[index] = [.. Enumerable.Range(0, count).Select(_ => (pieces.Take(2), IsStruck(pieces.Take(2))))];
            }

            for (; extra > 0; extra--)
            {
                pieces.Take(1);
            }
        }
    }

    /// <summary>The table of strings, which runs on over several records.</summary>
    private sealed class Pieces(Queue<ArraySegment<byte>> rest)
    {
        private ArraySegment<byte> piece = ArraySegment<byte>.Empty;

        public bool HasMore
        {
            get
            {
                while (piece.Count == 0 && rest.Count > 0)
                {
                    piece = rest.Dequeue();
                }

                return piece.Count > 0;
            }
        }

        public int Take(int bytes)
        {
            var value = 0;
            for (var index = 0; index < bytes; index++)
            {
                value |= (HasMore ? piece[0] : throw OfficeZip.Damaged()) << (index * 8);
                piece = piece[1..];
            }

            return value;
        }

        // Letters that run on into the next record begin there by saying again how wide they are.
        public void SkipLetters(int count, bool wide)
        {
            while (count > 0)
            {
                var here = Math.Min(count, piece.Count / (wide ? 2 : 1));
                piece = piece[(here * (wide ? 2 : 1))..];
                count -= here;
                wide = count > 0 && (Take(1) & 1) != 0;
            }
        }
    }
}
