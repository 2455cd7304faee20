using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Tables;

/// <summary>A heading row and the rows below it, with the column that was taken for each field.</summary>
internal sealed partial class MselTable
{
    private readonly Dictionary<MselField, int> columns;

    public MselTable(Sheet sheet, IReadOnlyList<string> headings, IReadOnlyList<Row> rows, ColumnNames names, IReadOnlyList<string> above)
    {
        (Sheet, Headings, Rows, Above) = (sheet, headings, rows, above);
        var choice = new ColumnChoice(headings, rows, names);
        (columns, Summary, Weekday, TimeIsGuessed) = (choice.Columns, choice.Summary, choice.Weekday, choice.TimeIsGuessed);
        (Minute, TimeSuffixes, Fuller) = (choice.Minute, choice.TimeSuffixes, choice.Fuller);
        Times = TimeColumn.Of(Heading(MselField.Time)) is var times && Has(MselField.Day)
            ? times with { DateOrder = times.DateOrder ?? TimeColumn.Of(Heading(MselField.Day)).DateOrder }
            : times;
        Times = Times with { Zone = Times.Zone ?? Zones.MarkIn(ZoneLine ?? "") };
    }

    public Sheet Sheet { get; }
    public IReadOnlyList<string> Headings { get; }
    public IReadOnlyList<Row> Rows { get; }
    public TimeColumn Times { get; }
    public bool TimeIsGuessed { get; }

    /// <summary>A second column that describes the inject, beside the one that players get. -1 where there is none.</summary>
    public int Summary { get; }

    /// <summary>A column of weekdays beside the dates, which can tell their day from their month. -1 where there is none.</summary>
    public int Weekday { get; }

    /// <summary>The lines above the heading row.</summary>
    public IReadOnlyList<string> Above { get; }

    /// <summary>The column of minutes, where the time's own holds only the hour. -1 where there is none.</summary>
    public int Minute { get; }

    /// <summary>Columns that finish the time: AM or PM, and its zone.</summary>
    public int[] TimeSuffixes { get; }

    /// <inheritdoc cref="ColumnChoice.Fuller"/>
    public int Fuller { get; }

    /// <summary>A line above the headings such as "All times are UTC".</summary>
    public string? ZoneLine => Above.FirstOrDefault(line => AllTimes().IsMatch(Words.Fold(line)) && Zones.MarkIn(line) is not null);

    /// <summary>The sheet's name or the line above the table, where that names a day. A date says more than a weekday.</summary>
    public string Day => Above.TakeLast(2).Reverse().Prepend(Sheet.InDocument ? "" : Sheet.Name).Where(DayText.IsHeading)
        .OrderBy(line => DayText.Parse(line) is Plans.Times.Weekday).FirstOrDefault() ?? "";

    public int this[MselField field] => columns.GetValueOrDefault(field, -1);

    public bool Has(MselField field) => columns.ContainsKey(field);

    public MselField FieldOf(int column) => columns.FirstOrDefault(taken => taken.Value == column, new(MselField.Notes, column)).Key;

    public string Heading(MselField field) => Has(field) ? Heading(this[field]) : "";

    public string Heading(int column) =>
        column < Headings.Count && Headings[column].Length > 0 ? Words.Brief(Headings[column]) : $"column {column + 1}";

    public string Cell(Row row, MselField field) => Cells.Clean(row[this[field]]);

    /// <summary>Whether the row fills this cell itself, rather than by a cell merged from above.</summary>
    public bool HasOwn(Row row, MselField field) => !row.Continues(this[field]) && Cell(row, field).Length > 0;

    /// <summary>The row's own cell that names a day, even if it is struck out.</summary>
    public string? DayOn(Row row)
    {
        string Written(MselField field) => row.Struck?.GetValueOrDefault(this[field]) ?? (row.Continues(this[field]) ? "" : Cell(row, field));
        return TimeText.Parse(Written(MselField.Time)) is ClockTime { Day: not null } ? Written(MselField.Time)
            : DayText.Parse(Written(MselField.Day)) is not null ? Written(MselField.Day)
            : null;
    }

    public string Where(Row row, MselField field) => Has(field) ? $"{Sheet.Where(row)}, column {Heading(field)}" : Sheet.Where(row);

    public string Describe()
    {
        var taken = columns.OrderBy(column => column.Value)
            .Select(column => $"{ColumnNames.NameOf(column.Key)} = {Words.Quote(Headings[column.Value])}");
        var notes = Headings.Where((heading, column) => heading.Length > 0 && !columns.ContainsValue(column)).ToList();
        return $"Columns{(Sheet.Name.Length > 0 ? $" of {Sheet.Label}" : "")}: {string.Join(", ", taken)}."
            + (notes.Count > 0 ? $" Kept as controllers' notes: {Words.List(notes, 30)}." : "");
    }

    [GeneratedRegex(@"\b(?:all times|times (?:are|in)|time ?zone|toutes les heures|heures en|todas las horas|ολεσ οι ωρεσ)\b(?!.*\blocal)")]
    private static partial Regex AllTimes();
}
