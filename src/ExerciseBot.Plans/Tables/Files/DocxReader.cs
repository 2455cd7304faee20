namespace ExerciseBot.Plans.Tables.Files;

/// <summary>Reads a Word document's tables as they would stand with every tracked change accepted.</summary>
internal sealed class DocxReader(Allowance allowance)
{
    private const int ParagraphsKept = 20;
    private readonly List<Sheet> tables = [];
    private List<string> paragraphs = [];

    public List<Sheet> Read(OfficeZip zip, string document)
    {
        using var xml = zip.Open(document);
        var text = new RichText();
        while (xml.Next())
        {
            if (xml.Name == "tbl")
            {
                ReadTable(xml, null);
            }
            else if (xml.Name == "p")
            {
                ReadParagraph(xml, text);
                if (text.Take().Kept.Trim() is { Length: > 0 and < 300 } line)
                {
                    paragraphs.RemoveRange(Math.Min(paragraphs.Count, ParagraphsKept), paragraphs.Count > ParagraphsKept ? 1 : 0);
                    paragraphs.Add(line);
                }
            }
        }

        return tables;
    }

    /// <summary>A table inside a cell is a table of its own, and also part of that cell's text.</summary>
    private void ReadTable(XmlPart xml, RichText? outer)
    {
        allowance.Sheet();
        var (sheet, above, number) = (new SheetBuilder(allowance), paragraphs, 0);
        var merges = new List<Merged>();
        var open = new Dictionary<int, Merged>();
        paragraphs = [];
        for (var table = xml.Enter(); xml.NextInside(table);)
        {
            if (xml.Name == "tr")
            {
                ReadRow(xml, sheet, ++number, merges, open);
            }
        }

        merges.ForEach(merged => sheet.Merge(merged.Row, merged.Column, merged.LastRow, merged.Column + merged.Width - 1));
        foreach (var row in outer is null ? [] : sheet.Rows)
        {
            outer!.Add($"\n{string.Join(" | ", row.Cells.Where(cell => cell.Length > 0))}", isStruck: false);
        }

        tables.Add(new($"table {tables.Count + 1}", sheet.Rows) { Paragraphs = above });
    }

    private void ReadRow(XmlPart xml, SheetBuilder sheet, int number, List<Merged> merges, Dictionary<int, Merged> open)
    {
        var (column, deleted) = (0, false);
        for (var row = xml.Enter(); xml.NextInside(row);)
        {
            switch (xml.Name)
            {
                case "trPrChange":
                    xml.Skip();
                    break;
                case "del":
                    deleted = true;
                    break;
                case "gridBefore":
                    column = Width(xml);
                    break;
                case "tc":
                    var (text, width, merge) = ReadCell(xml);
                    allowance.Cells(1);
                    if (merge == "continue" && open.TryGetValue(column, out var above) && above.LastRow == number - 1)
                    {
                        above.LastRow = number;
                    }
                    else
                    {
                        sheet.Set(column, deleted ? new("", text.Kept + text.Struck) : text);
                        if (merge is not null || width > 1)
                        {
                            merges.Add(open[column] = new(number, column, width) { LastRow = number });
                        }
                    }

                    column += width;
                    break;
            }
        }

        sheet.EndRow(number);
    }

    private (CellText Text, int Width, string? Merge) ReadCell(XmlPart xml)
    {
        var (text, width, merge) = (new RichText(), 1, (string?)null);
        for (var cell = xml.Enter(); xml.NextInside(cell);)
        {
            switch (xml.Name)
            {
                case "tcPrChange":
                    xml.Skip();
                    break;
                case "gridSpan":
                    width = Math.Max(1, Width(xml));
                    break;
                case "vMerge":
                    merge = xml.Prefixed("val") ?? "continue";
                    break;
                case "tbl":
                    ReadTable(xml, text);
                    break;
                case "p":
                    ReadParagraph(xml, text);
                    text.Add("\n", isStruck: false);
                    break;
            }
        }

        var (kept, struck) = text.Take();
        return (new(kept.Trim(), struck), width, merge);
    }

    private static void ReadParagraph(XmlPart xml, RichText text, bool deleted = false)
    {
        var struck = false;
        for (var inside = xml.Enter(); xml.NextInside(inside);)
        {
            switch (xml.Name)
            {
                case "pPr" or "rPrChange" or "drawing" or "pict" or "object" or "AlternateContent":
                    xml.Skip();
                    break;
                case "del" or "moveFrom":
                    ReadParagraph(xml, text, deleted: true);
                    break;
                case "r":
                    struck = false;
                    break;
                case "strike" or "dstrike" or "vanish":
                    struck |= xml.IsOn;
                    break;
                case "t" or "delText":
                    text.Add(xml.Text(), deleted || struck);
                    break;
                case "br" or "cr" or "tab" or "noBreakHyphen":
                    text.Add(xml.Name switch { "tab" => " ", "noBreakHyphen" => "-", _ => "\n" }, deleted || struck);
                    break;
            }
        }
    }

    private static int Width(XmlPart xml) => Math.Min(XmlPart.Number(xml.Prefixed("val")) ?? 0, 100);

    private sealed record Merged(int Row, int Column, int Width)
    {
        public int LastRow { get; set; }
    }
}
