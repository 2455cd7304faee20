using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace ExerciseBot.Reports.Excel;

/// <summary>A cell is text, a number, a date or null. A duration is written as its seconds. Widths are in characters.</summary>
internal sealed record Sheet(string Name, ImmutableArray<(string Title, int Width)> Columns, IEnumerable<object?[]> Rows);

/// <summary>Streams sheets into a workbook, so that a long log is never held as a grid. No cell is ever a formula.</summary>
internal static partial class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    /// <summary>Excel holds 32,767 characters in a cell. What is longer goes on in the row below.</summary>
    private const int LongestCell = 32_000;

    private enum Style { Heading = 1, Text, Number, Time, Date }

    public static void Write(IEnumerable<Sheet> sheets, Stream stream)
    {
        using (var package = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook))
        {
            package.ChangeIdOfPart(package.AddWorkbookPart(), "workbook");
            Write(sheets, package.WorkbookPart!);
        }

        OfficeZip.Undate(stream);
    }

    /// <summary>A, B, … Z, AA, for a column counted from 0.</summary>
    public static string Letter(int column) => (column < 26 ? "" : Letter((column / 26) - 1)) + (char)('A' + (column % 26));

    private static void Write(IEnumerable<Sheet> sheets, WorkbookPart workbook)
    {
        using (var styles = new Markup(workbook.AddNewPart<WorkbookStylesPart>("styles").GetStream(FileMode.Create)))
        {
            styles.Resource("workbook-styles.xml");
        }

        var names = new List<string>();
        foreach (var sheet in sheets)
        {
            names.Add(sheet.Name);
            using var xml = new Markup(workbook.AddNewPart<WorksheetPart>($"sheet{names.Count}").GetStream(FileMode.Create));
            Write(sheet, xml);
        }

        using var index = new Markup(workbook.GetStream(FileMode.Create));
        index.Add($"""<workbook xmlns="{Main}" xmlns:r="{OfficeZip.Relationships}">""");
        index.Tags("<bookViews><workbookView/></bookViews><sheets>");
        foreach (var (place, name) in names.Index())
        {
            index.Add($"""<sheet name="{name}" sheetId="{place + 1}" r:id="sheet{place + 1}"/>""");
        }

        index.Tags("</sheets></workbook>");
    }

    private static void Write(Sheet sheet, Markup xml)
    {
        xml.Add($"""<worksheet xmlns="{Main}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">""");
        xml.Tags("""<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>""");
        foreach (var (index, column) in sheet.Columns.Index())
        {
            xml.Add($"""<col min="{index + 1}" max="{index + 1}" width="{column.Width}" customWidth="1"/>""");
        }

        xml.Tags("</cols><sheetData>");
        var number = 0;
        foreach (var row in sheet.Rows.Prepend([.. sheet.Columns.Select(column => column.Title)]).SelectMany(Continued))
        {
            xml.Add($"""<row r="{++number}" ht="{Height(sheet, row)}" customHeight="1">""");
            for (var column = 0; column < row.Length; column++)
            {
                Write(row[column], $"{Letter(column)}{number}", number == 1 ? Style.Heading : Style.Text, xml);
            }

            xml.Tags("</row>");
        }

        xml.Add($"""</sheetData><autoFilter ref="A1:{Letter(sheet.Columns.Length - 1)}{number}"/>""");
        xml.Tags("""<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>""");
    }

    /// <summary>In points, up to Excel's limit. LibreOffice does not fit a row to its wrapped text on opening.</summary>
    private static int Height(Sheet sheet, object?[] row) => Math.Min(409, 15 * row.Zip(sheet.Columns).Max(cell =>
        cell.First is string text ? text.Split('\n').Sum(line => 1 + (line.Length / cell.Second.Width)) : 1));

    private static IEnumerable<object?[]> Continued(object?[] row)
    {
        if (!row.Any(cell => cell is string { Length: > LongestCell }))
        {
            return [row];
        }

        var pieces = row.Select(cell => cell is string text ? text.InPieces(LongestCell).ToArray<object?>() : [cell]).ToList();
        return Enumerable.Range(0, pieces.Max(cell => cell.Length))
            .Select(line => pieces.Select(cell => cell.ElementAtOrDefault(line)).ToArray());
    }

    private static void Write(object? value, string cell, Style style, Markup xml)
    {
        Markup Number(double number, Style format) => xml.Add($"""<c r="{cell}" s="{(int)format}"><v>{number}</v></c>""");
        _ = value switch
        {
            null or "" => xml,
            string text => xml.Add($"""<c r="{cell}" s="{(int)style}" t="inlineStr"><is>""")
                .Add($"""<t xml:space="preserve">{Escape().Replace(text, "_x005F_")}</t></is></c>"""),
            int count => Number(count, Style.Number),
            double number => Number(number, Style.Number),
            Duration span => Number(Math.Round(span.TotalSeconds, 3), Style.Number),
            ZonedDateTime time => Number(time.ToDateTimeUnspecified().ToOADate(), Style.Time),
            LocalDate date => Number(date.ToDateTimeUnspecified().ToOADate(), Style.Date),
            _ => throw new ArgumentException($"A cell cannot hold a {value.GetType().Name}.", nameof(value)),
        };
    }

    // Excel would read _x0041_ in someone's text as the letter A.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Escape();
}
