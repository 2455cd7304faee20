using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Tables.Files;

/// <summary>Text with its cells between commas, semicolons, tabs or bars.</summary>
internal static class CsvTable
{
    private const int RowsOfASpreadsheet = 1_048_576;

    private static readonly (char Mark, string Name)[] Separators = [(',', "commas"), (';', "semicolons"), ('\t', "tabs"), ('|', "bars")];

    public static Sheet Read(string text, Allowance allowance, Findings findings)
    {
        var declared = text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not ('\n' or '"' or ' ' or '\r'), '\n', ..] ? text[4] : (char?)null;
        var separator = declared ?? Likeliest(text[..Math.Min(text.Length, 64_000)]);
        text = text[(declared is null ? 0 : 6)..].TrimEnd(separator, '\n');
        if (text.AsSpan().Count(separator) > PlanLimits.Cells || text.AsSpan().Count('\n') > RowsOfASpreadsheet)
        {
            throw PlanRefusedException.TooMany(PlanLimits.Cells, "cells");
        }

        var (sheet, number) = (new SheetBuilder(allowance), 1);
        void Unclosed(string cell) => findings.Error($"row {number}", $"The quotation mark that opens {Words.Quote(cell[1..])} is not closed "
            + "at the end of its cell, so it swallows the rows below. Close it, and double any quotation mark inside a cell.");
        foreach (var record in Records(text, separator, Unclosed))
        {
            for (var column = 0; column < record.Length; column++)
            {
                sheet.Set(column, new(record[column]));
            }

            sheet.EndRow(number++);
        }

        findings.Understand("Cells are separated by "
            + $"{Separators.FirstOrDefault(known => known.Mark == separator).Name ?? separator.ToString()}.");
        return new("", sheet.Rows);
    }

    // The separator that shows a heading row wins; failing that, the one that gives most rows the same width.
    private static char Likeliest(string start) =>
        Separators.Select(separator => separator.Mark).Where(start.Contains).DefaultIfEmpty(',').MaxBy(mark =>
    {
        var rows = Records(start, mark, _ => { }).Where(record => record.Count(cell => cell.Length > 0) > 1).Take(40).ToList();
        return (rows.Select(record => ColumnNames.Standard.Score(record)).DefaultIfEmpty().Max(),
            rows.CountBy(record => record.Length).Select(width => width.Value).DefaultIfEmpty().Max());
    });

    private static IEnumerable<string[]> Records(string text, char separator, Action<string> unclosed)
    {
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad =>
            {
                if (bad.Field.TrimStart() is ['"', ..] cell && cell.Contains('\n'))
                {
                    unclosed(cell);
                }
            },
        });
        while (parser.Read())
        {
            yield return parser.Record!;
        }
    }
}
