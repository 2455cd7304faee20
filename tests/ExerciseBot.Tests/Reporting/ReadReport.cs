using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using DocumentFormat.OpenXml.Wordprocessing;
using ExerciseBot.Core.Cards;
using ExerciseBot.Engine.Files;
using ExerciseBot.Tests.Support;
using Microsoft.Extensions.DependencyInjection;

namespace ExerciseBot.Tests.Reporting;

/// <summary>A report's files as other programs read them. A table's row is its cells joined by " | ", without the cited entries.</summary>
internal sealed partial class ReadReport(Dictionary<string, byte[]> files)
{
    public Dictionary<string, byte[]> Files => files;
    public string Html => Encoding.UTF8.GetString(files["report.html"]);
    public JsonNode Json => JsonNode.Parse(files["report.json"])!;

    /// <summary>The files that a card in the control channel carries.</summary>
    public static async Task<ReadReport> PostedAsync(Exercise exercise, string title)
    {
        var files = new Dictionary<string, byte[]>();
        foreach (var attachment in exercise.CardIn(Exercise.Control, title).Card.Blocks.OfType<Attachment>())
        {
            files[attachment.File.Name] = (await exercise.Services.GetRequiredService<FileStore>().ReadAsync(attachment.File.Id, default))!;
        }

        return new(files);
    }

    public static ReadReport In(string folder) =>
        new(Directory.GetFiles(folder).ToDictionary(path => Path.GetFileName(path), File.ReadAllBytes));

    /// <summary>A line for each paragraph and each row, from the web page or a Word file.</summary>
    public string Text(string name)
    {
        if (name == "report.html")
        {
            var body = LineEnd()
                .Replace(CellEnd().Replace(Html[Html.IndexOf("<body>", StringComparison.Ordinal)..].Replace("</tr>\n", "</tr>"), " | "), "\n");
            return Citation().Replace(WebUtility.HtmlDecode(Tag().Replace(body, "")), "");
        }

        using var word = Word(name);
        static string Words(OpenXmlElement element) =>
            string.Concat(element.Descendants().Select(part => part is Text text ? text.Text : part is Break ? "\n" : ""));
        var lines = word.MainDocumentPart!.Document!.Body!.SelectMany(element =>
            element is Table
                ? element.Elements<TableRow>().Select(row => string.Join(" | ", row.Elements<TableCell>().Select(Words)))
                : [Words(element)]);
        return Citation().Replace(string.Join('\n', lines), "");
    }

    public WordprocessingDocument Word(string name = "report.docx") =>
        WordprocessingDocument.Open(new MemoryStream(files[name]), isEditable: false);

    public XLWorkbook Workbook() => new(new MemoryStream(files["report.xlsx"]));

    public List<string> Rows(string sheet)
    {
        using var workbook = Workbook();
        return [.. workbook.Worksheet(sheet).RangeUsed()!.Rows()
            .Select(row => string.Join(" | ", row.Cells().Select(cell => cell.GetFormattedString())).TrimEnd(' ', '|'))];
    }

    /// <summary>What the Open XML validator finds in the Word and Excel files, and in the workbooks behind the charts.</summary>
    public List<string> Faults()
    {
        var packages = new List<OpenXmlPackage> { SpreadsheetDocument.Open(new MemoryStream(files["report.xlsx"]), isEditable: false) };
        foreach (var word in files.Keys.Where(name => name.EndsWith(".docx", StringComparison.Ordinal)).Select(Word))
        {
            packages.Add(word);
            packages.AddRange(
                word.MainDocumentPart!.ChartParts.Select(
                    chart => SpreadsheetDocument.Open(chart.EmbeddedPackagePart!.GetStream(), isEditable: false)));
        }

        var validator = new OpenXmlValidator(FileFormatVersions.Microsoft365);
        var faults = packages.SelectMany(package => validator.Validate(package))
            .Select(fault => $"{fault.Part?.Uri} {fault.Path?.XPath}: {fault.Description}").ToList();
        packages.ForEach(package => package.Dispose());
        return faults;
    }

    [GeneratedRegex("</td>(?=<td)|</dt>")]
    private static partial Regex CellEnd();

    [GeneratedRegex("</(tr|p|li|dd|h[1-4]|figure)>")]
    private static partial Regex LineEnd();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@" \[\d[\d, ]*(and \d+ more)?\]")]
    private static partial Regex Citation();
}
