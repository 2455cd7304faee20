using System.Globalization;
using System.Text.RegularExpressions;

namespace ExerciseBot.Plans.Tables.Files;

/// <summary>Reads an .xlsx workbook's sheets. A formula gives the value that was saved with it, and is never worked out.</summary>
internal sealed partial class XlsxReader(OfficeZip zip, Allowance allowance)
{
    private readonly RichText runs = new();
    private readonly List<(CellText Text, string? Unstyled)> strings = [];
    private List<CellStyle> styles = [];
    private bool from1904;

    public List<Sheet> Read(string workbook)
    {
        var links = zip.Links(workbook);
        var sheets = ListSheets(workbook, links.DistinctBy(link => link.Id).ToDictionary(link => link.Id, link => link.Part));
        string PartOf(string kind) => links.Find(link => link.Kind == kind).Part ?? $"xl/{kind}.xml";
        zip.Expect([PartOf("styles"), PartOf("sharedStrings"), .. sheets.Select(sheet => sheet.Part)]);
        if (zip.Has(PartOf("styles")))
        {
            using var xml = zip.Open(PartOf("styles"));
            styles = XlsxStyles.Read(xml);
        }

        if (zip.Has(PartOf("sharedStrings")))
        {
            ReadStrings(PartOf("sharedStrings"));
        }

        return [.. sheets.Select(sheet => new Sheet(sheet.Name, ReadRows(sheet.Part)) { Hidden = sheet.Hidden })];
    }

    private List<(string Name, string Part, bool Hidden)> ListSheets(string workbook, Dictionary<string, string> parts)
    {
        var sheets = new List<(string, string, bool)>();
        using var xml = zip.Open(workbook);
        while (xml.Next())
        {
            from1904 |= xml.Name == "workbookPr" && xml["date1904"] is "1" or "true";
            if (xml.Name == "sheet")
            {
                allowance.Sheet();
                var part = parts.GetValueOrDefault(xml.Prefixed("id") ?? "") ?? $"xl/worksheets/sheet{sheets.Count + 1}.xml";
                sheets.Add((xml["name"] is { Length: > 0 and < 256 } name ? name : $"{sheets.Count + 1}", part,
                    xml["state"] is "hidden" or "veryHidden"));
            }
        }

        return sheets;
    }

    private void ReadStrings(string part)
    {
        var own = new Allowance();
        using var xml = zip.Open(part);
        while (xml.Next())
        {
            if (xml.Name == "si")
            {
                strings.Add(ReadString(xml));
                own.Cells(1);
                own.Text(strings[^1].Text.Kept.Length + strings[^1].Text.Struck.Length);
            }
        }
    }

    /// <summary>Runs with no style of their own take the cell's. So the second value is what is left if the cell is struck out.</summary>
    private (CellText Text, string? Unstyled) ReadString(XmlPart xml)
    {
        var (struck, styled, own) = (false, false, (RichText?)null);
        for (var inside = xml.Enter(); xml.NextInside(inside);)
        {
            switch (xml.Name)
            {
                case "r":
                    (struck, styled) = (false, false);
                    break;
                case "rPr":
                    styled = true;
                    break;
                case "strike":
                    struck = xml.IsOn;
                    break;
                case "rPh":
                    xml.Skip();
                    break;
                case "t":
                    var text = Unescape(xml.Text());
                    runs.Add(text, struck);
                    (styled ? own ??= new() : null)?.Add(text, struck);
                    break;
            }
        }

        return (runs.Take(), own?.Take().Kept);
    }

    private IReadOnlyList<Row> ReadRows(string part)
    {
        var (sheet, number) = (new SheetBuilder(allowance), 0);
        using var xml = zip.Open(part);
        while (xml.Next())
        {
            if (xml.Name == "row")
            {
                number = Math.Max(number + 1, XmlPart.Number(xml["r"]) is < int.MaxValue / 2 and var given ? given : 0);
                var (hidden, column) = (xml["hidden"] is "1" or "true", -1);
                for (var inside = xml.Enter(); xml.NextInside(inside);)
                {
                    if (xml.Name == "c")
                    {
                        column = Place(xml["r"])?.Column ?? column + 1;
                        sheet.Set(column, ReadCell(xml));
                    }
                }

                sheet.EndRow(number, hidden);
            }
            else if (xml.Name == "mergeCell" && xml["ref"]?.Split(':') is [var first, var last] && Place(first) is { } from
                && Place(last) is { } to)
            {
                sheet.Merge(from.Row, from.Column, to.Row, to.Column);
            }
        }

        return sheet.Rows;
    }

    private CellText ReadCell(XmlPart xml)
    {
        var (type, style) = (xml["t"],
            XmlPart.Number(xml["s"]) is { } index && index < styles.Count ? styles[index] : new(CellFormat.General, false));
        var (value, formula) = (((CellText Text, string? Unstyled)?)null, "");
        for (var inside = xml.Enter(); xml.NextInside(inside);)
        {
            switch (xml.Name)
            {
                case "f":
                    formula = $"={xml.Text()}";
                    break;
                case "is":
                    value = ReadString(xml);
                    break;
                case "v" when type == "s":
                    value = XmlPart.Number(xml.Text().Trim()) is { } shared && shared < strings.Count
                        ? strings[shared]
                        : throw OfficeZip.Damaged();
                    break;
                case "v" when xml.Text() is var raw && (raw.Length > 0 || type == "str"):
                    value = (new(Show(raw, type, style.Format)), null);
                    break;
            }
        }

        // A script's formula has no saved value. Shown as written, it is reported where a time was due, rather than taken for a blank.
        var (text, unstyled) = value ?? (new(formula), null);
        return style.Struck ? new(unstyled ?? "", text.Kept + text.Struck) : text;
    }

    private string Show(string raw, string? type, CellFormat format) => type switch
    {
        null or "n" when double.TryParse(raw, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) =>
            format.Show(number, from1904),
        "d" when DateTime.TryParse(raw, CultureInfo.InvariantCulture, DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.RoundtripKind,
            out var date) =>
            format.Show(date.Year < 1900 ? date.TimeOfDay.TotalDays : date.ToOADate()),
        "b" => raw == "0" ? "FALSE" : "TRUE",
        _ => Unescape(raw),
    };

    private static (int Row, int Column)? Place(string? reference)
    {
        var (column, at) = (0, 0);
        for (; at < Math.Min(3, reference?.Length ?? 0) && char.IsAsciiLetter(reference![at]); at++)
        {
            column = (column * 26) + (char.ToUpperInvariant(reference[at]) - 'A' + 1);
        }

        return at > 0 && int.TryParse(reference.AsSpan(at), NumberStyles.None, CultureInfo.InvariantCulture, out var row)
            ? (row, column - 1)
            : null;
    }

    private static string Unescape(string text) => text.Contains("_x", StringComparison.Ordinal)
        ? Escape().Replace(text, match => ((char)Convert.ToUInt16(match.Groups[1].Value, 16)).ToString())
        : text;

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
