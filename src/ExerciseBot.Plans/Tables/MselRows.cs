using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Tables;

/// <summary>One inject's row, with any rows below that its merged cells run on into.</summary>
internal sealed record MselRow(MselTable Table, Row Row, string? Phase)
{
    /// <summary>A day named since the row before, on a section row or on one that was left out.</summary>
    public string DayAbove { get; init; } = "";

    public List<Row> More { get; } = [];

    /// <summary>What the ditto marks in this row stand for, by column.</summary>
    public Dictionary<int, string>? Dittos { get; init; }

    public string Where => Table.Sheet.Where(Row);

    public string this[MselField field] => this[Table[field]];

    public string this[int column] =>
        Dittos?.GetValueOrDefault(column) ?? (More.Count == 0 ? Cells.Clean(Row[column])
            : string.Join('\n', More.Where(row => !row.Continues(column)).Prepend(Row).Select(row => Cells.Clean(row[column])).Where(cell => cell.Length > 0)));
}

/// <summary>Tells a table's injects from its section rows, captions, legends and rows that were taken out. None is dropped without a word.</summary>
internal sealed partial class MselRows(MselTable table, bool oneOfSeveral, Findings findings)
{
    private const int LongestName = 150;
    private static readonly MselField[] Substance = [MselField.Message, MselField.Title, MselField.To, MselField.From, MselField.Expected];
    private readonly List<MselRow> injects = [];
    private readonly List<Row> blanks = [];
    private string day = oneOfSeveral ? table.Day : "";
    private string? phase = table.Above.TakeLast(1).FirstOrDefault(line => (oneOfSeveral || table.Sheet.InDocument) && IsSectionName(line));
    private bool inLegend;

    public List<MselRow> Read()
    {
        var lastTimed = table.Rows.LastOrDefault(HasTime)?.Number ?? 0;
        for (var index = 0; index < table.Rows.Count; index++)
        {
            var row = table.Rows[index];
            List<string> own = [.. row.Cells.Where((_, column) => !row.Continues(column)).Select(Cells.Clean).Where(cell => cell.Length > 0)];
            var footer = row.Number > lastTimed && lastTimed > 0;
            inLegend = footer && (inLegend || (own.Count > 0 && LegendTitle().IsMatch(Words.Fold(Words.Brief(own[0])))));
            if (row.Struck is { } struck && (struck.ContainsKey(table[MselField.Message]) || own.Count == 0) && table.Cell(row, MselField.Message).Length == 0)
            {
                LeaveOut(row, $"{Words.Quote(string.Join(' ', struck.OrderBy(cell => cell.Key).Select(cell => cell.Value)))} is struck out, and is left out.");
            }
            else if (own.Count > 0)
            {
                Read(row, own, index, footer);
            }
        }

        if (blanks.Count > 0)
        {
            findings.Warn(table.Sheet.Where(blanks[0]), $"{Words.Count(blanks.Count, "row")} with nothing but a number or a time {(blanks.Count == 1 ? "is" : "are")} "
                + $"left out: row {string.Join(", ", blanks.Take(20).Select(row => row.Number))}{(blanks.Count > 20 ? " and more" : "")}.");
        }

        return injects;
    }

    private static bool IsSectionName(string text) => text.Length <= LongestName && (SectionWord().IsMatch(Words.Fold(text)) || DayText.IsHeading(text));

    private void Read(Row row, List<string> own, int index, bool footer)
    {
        var (message, id) = (table[MselField.Message], table.Cell(row, MselField.Id));
        var status = table.Cell(row, MselField.Status);
        if (row.Continues(message) && injects.Count > 0 && !HasOwn(row, MselField.Time) && !HasOwn(row, MselField.Id))
        {
            injects[^1].More.Add(row);
        }
        else if (status.Length is > 0 and < 60 && Omitted().IsMatch(Words.Fold(status)))
        {
            LeaveOut(row, $"Inject {Words.Quote(id.Length > 0 ? id : table.Cell(row, MselField.Message))} has the status {Words.Quote(status)}, and is left out.");
        }
        else if (inLegend || IsLegend(row, index, footer) && own.Count > 1)
        {
            findings.Warn(table.Sheet.Where(row), $"{Words.Quote(string.Join(' ', own))} is taken for a legend or a footnote, not an inject.");
        }
        else if (own.TrueForAll(cell => Cells.IsNumber(cell) || Cells.IsTime(cell) && cell.Any(char.IsAsciiDigit) || cell == id && cell.Length < 12 && cell.Any(char.IsAsciiDigit) && !IsSectionName(cell))
            && !Substance.Any(field => HasOwn(row, field)) && !(own.Count == 1 && DayText.IsHeading(own[0])))
        {
            NoteDay(row);
            blanks.Add(row);
        }
        else if (IsAside(row, own))
        {
            ReadAside(row, string.Join(' ', own.Distinct()), footer || index == table.Rows.Count - 1);
        }
        else
        {
            Add(row);
        }
    }

    private bool HasOwn(Row row, MselField field) => !row.Continues(table[field]) && table.Cell(row, field).Length > 0;

    private bool HasTime(Row row) => TimeText.Parse(table.Cell(row, MselField.Time), table.Times) is ClockTime or RelativeTime or UnitlessTime;

    // A row of hints straight under the headings, or of remarks below the table, has no number and no time.
    private bool IsLegend(Row row, int index, bool footer)
    {
        var (id, time) = (table.Cell(row, MselField.Id), table.Cell(row, MselField.Time));
        if (footer)
        {
            return table.Cell(row, MselField.To).Length == 0 && !id.Any(char.IsAsciiDigit) && table.Cell(row, MselField.Message).Length == 0
                && table.Cell(row, MselField.Title).Length == 0;
        }

        return index == 0 && time.Length > 0 && TimeText.Parse(time, table.Times) is null && table.Rows.Count > 1
            && (Hint().IsMatch(Words.Fold(Words.Brief(time))) || (!Cells.IsNumber(id) && !time.Any(char.IsAsciiDigit) && (id.Length > 12 || !id.Any(char.IsAsciiDigit))
                && table.Cell(table.Rows[1], MselField.Id).Any(char.IsAsciiDigit)));
    }

    private bool IsAside(Row row, List<string> own)
    {
        if (own.Distinct().Count() > 1)
        {
            return own.Count == 2 && !HasTime(row) && IsSectionName(own[0]) && !HasOwn(row, MselField.Day) && !HasOwn(row, MselField.Phase)
                && own[0] != table.Cell(row, MselField.Message) && (!HasOwn(row, MselField.To) || own[0] == table.Cell(row, MselField.To));
        }

        // A message that stands alone is an inject with no time, unless the other rows show that an inject has more to it.
        return own.Count > 1 || row.Spans || !HasOwn(row, MselField.Message) || SectionWord().IsMatch(Words.Fold(Words.Brief(own[0])))
            || (table.Has(MselField.Id) && !row.Continues(table[MselField.Time]) && injects.Count > 0 && injects[^1][MselField.Id].Length > 0);
    }

    private void ReadAside(Row row, string text, bool last)
    {
        var isDay = HasOwn(row, MselField.Day) && Cells.IsNumber(text) || DayText.IsHeading(text);
        day = isDay ? text : day;
        if (IsSectionName(text) || HasOwn(row, MselField.Phase) && table[MselField.Phase] > 0
            || (!last && text.Length <= 80 && !Caption().IsMatch(Words.Fold(text))))
        {
            phase = Words.Brief(text, LongestName);
            findings.Understand($"{Words.Quote(text)} ({table.Sheet.Where(row)}) begins a phase.");
        }
        else
        {
            findings.Warn(table.Sheet.Where(row), $"{Words.Quote(text)} is taken for a caption or a note, not an inject.");
        }
    }

    private void LeaveOut(Row row, string why)
    {
        NoteDay(row);
        findings.Warn(table.Sheet.Where(row), why);
    }

    // The day may be written only on a row that is left out, and still holds for the rows below.
    private void NoteDay(Row row)
    {
        string Written(MselField field) => row.Struck?.GetValueOrDefault(table[field]) ?? (row.Continues(table[field]) ? "" : table.Cell(row, field));
        day = TimeText.Parse(Written(MselField.Time)) is ClockTime { Day: not null } ? Written(MselField.Time)
            : DayText.Parse(Written(MselField.Day)) is not null ? Written(MselField.Day)
            : day;
    }

    private void Add(Row row)
    {
        if (table.Cell(row, MselField.Phase) is { Length: > 0 } named)
        {
            phase = Words.Brief(Cells.IsNumber(named) ? $"{table.Heading(MselField.Phase).Split(' ')[0]} {named}" : named, LongestName);
        }

        var dittos = injects.Count > 0 && row.Cells.Any(Cells.IsDitto)
            ? Enumerable.Range(0, row.Cells.Count).Where(column => Cells.IsDitto(row[column]) && injects[^1][column].Length <= LongestName)
                .ToDictionary(column => column, column => injects[^1][column])
            : null;
        injects.Add(new(table, row, phase) { DayAbove = day, Dittos = dittos });
        day = "";
    }

    [GeneratedRegex(@"^[\W_]*(?:(?:phase|module|move|stage|part|section|vignette|session|period|act|scene|round|etape|partie|sequence|acte|fase|etapa|modulo|parte|φαση|σταδιο|ενοτητα|μεροσ) ?(?:[0-9]+|[ivx]+|\p{L}|one|two|three|four|five)\b|\w+ (?:phase|φαση)$)")]
    private static partial Regex SectionWord();

    [GeneratedRegex(@"^(?:[*†#(\[¹²³]|//|(?:notes?|nb|n\.b|key|legende?|leyenda|nota|source|fig|figure|photo|map|table|total|page|see|draft|version|σημειωση|υπομνημα)\b(?! events?))|\w ?= ?\w|[.!?]$|official use|exercise use")]
    private static partial Regex Caption();

    [GeneratedRegex(@"^(?:legend|key|notes?|abbreviations|acronyms|glossary|legende|leyenda|notas|υπομνημα|σημειωσεισ|totals?)(?: ?:|$)")]
    private static partial Regex LegendTitle();

    [GeneratedRegex(@"^[\[(<].*[\])>…]$|hh:?mm|^e\.g|^(?:enter|insert|the time|time (?:at|when|of|the))\b")]
    private static partial Regex Hint();

    [GeneratedRegex(@"^\W*(?:omit(?:ted)?|deleted?|obsolete|cancell?ed|removed|withdrawn|void|dropped|not used|do not (?:use|send)|supprimee?|annulee?|omise?|eliminad[oa]|cancelad[oa]|omitid[oa]|anulad[oa]|obsolet[oa]|ακυρ\w+|διαγρα\w+|διεγραφη)\b")]
    private static partial Regex Omitted();
}
