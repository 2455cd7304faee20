using System.Text;
using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans;

namespace ExerciseBot.Tests.Tables;

/// <summary>Writes plans as planners would, and reads them. What is settled is written as <c>key=answer</c>.</summary>
internal static class Msel
{
    public static PlanReading Read(string name, byte[] content, params string[] settled) =>
        PlanReader.Read(name, content,
            PlanOptions.From(settled.Select(pair => pair.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1])));

    public static PlanReading Csv(string text, params string[] settled) => Read("plan.csv", Encoding.UTF8.GetBytes(text), settled);

    /// <summary>A plan with one inject for each of the times, which are separated by bars.</summary>
    public static PlanReading Times(string times, string heading = "Time", params string[] settled) =>
        Csv($"ID,\"{heading}\",To,Message\n"
            + string.Concat(times.Split('|').Select((time, row) => $"{row + 1},\"{time}\",Fire,Report {row + 1}\n")), settled);

    public static byte[] Workbook(Action<XLWorkbook> write)
    {
        using var book = new XLWorkbook();
        write(book);
        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    /// <summary>Adds a sheet of text cells, which are separated by bars.</summary>
    public static IXLWorksheet Sheet(this XLWorkbook book, string name, params string[] rows)
    {
        var sheet = book.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(rows.Select(row => row.Split('|')));
        return sheet;
    }

    public static byte[] Document(params string[] body)
    {
        using var file = new MemoryStream();
        using (var document = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            document.AddMainDocumentPart().Document = new(
                "<w:document "
                    + $"xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'><w:body>{string.Concat(body)}</w:body></w:document>");
        }

        return file.ToArray();
    }

    public static string Run(string text, string style = "") => $"<w:r><w:rPr>{style}</w:rPr><w:t xml:space='preserve'>{text}</w:t></w:r>";

    public static string Paragraph(string text) => $"<w:p>{(text.StartsWith('<') ? text : Run(text))}</w:p>";

    /// <summary>
    /// A Word table. Cells are separated by bars, and each is text, runs or, where it begins with its properties, a whole cell.
    /// </summary>
    public static string Table(params string[] rows) =>
        $"<w:tbl>{string.Concat(rows.Select(row => row.StartsWith("<w:tr>", StringComparison.Ordinal) ? row : $"<w:tr>{Cells(row)}</w:tr>"))}</w:tbl>";

    public static string Cells(string row) =>
        string.Concat(row.Split('|')
            .Select(cell => $"<w:tc>{(cell.StartsWith("<w:tcPr>", StringComparison.Ordinal) ? cell : Paragraph(cell))}</w:tc>"));

    /// <summary>The injects of a plan that can run, as "number@minutes" in playing order.</summary>
    public static string Timeline(this PlanReading reading) =>
        string.Join(' ', reading.Injects().Select(inject => FormattableString.Invariant($"{inject.Id}@{inject.Offset?.TotalMinutes}")));

    public static ImmutableArray<Inject> Injects(this PlanReading reading)
    {
        Assert.Equal("", reading.Errors());
        return reading.Plan.Injects;
    }

    public static string Errors(this PlanReading reading) => Told(reading, Severity.Error);

    public static string Warnings(this PlanReading reading) => Told(reading, Severity.Warning);

    private static string Told(PlanReading reading, Severity severity) =>
        string.Join('\n',
            reading.Problems.Where(problem => problem.Severity == severity).Select(problem => $"{problem.Where}: {problem.Message}"));
}
