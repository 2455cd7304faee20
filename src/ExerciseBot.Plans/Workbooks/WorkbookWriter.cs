using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Yaml;

namespace ExerciseBot.Plans.Workbooks;

/// <summary>Writes a plan as a workbook to go on working in. Every cell is text, and so is whatever is typed into one later.</summary>
internal static class WorkbookWriter
{
    private const int MostCharactersInACell = 32_767;
    private const int MostNames = 200;
    private const int MostRowHeight = 409;
    private const int SpareRows = 500;

    private static readonly XLColor Navy = XLColor.FromHtml("#1F3864");
    private static readonly XLColor Pale = XLColor.FromHtml("#DEE6F3");

    public static byte[] Write(Mapping plan)
    {
        using var workbook = new XLWorkbook { Author = "ExerciseBot" };
        AddSettings(workbook.AddWorksheet(SheetLayout.SettingsSheet), plan);
        foreach (var layout in SheetLayout.All)
        {
            AddList(workbook.AddWorksheet(layout.Name), layout, [.. Outline(plan, layout, level: 0)]);
        }

        using var content = new MemoryStream();
        workbook.SaveAs(content);
        LetRowsGrow(content);
        return content.ToArray();
    }

    private static void AddSettings(IXLWorksheet sheet, Mapping plan)
    {
        AddHeading(sheet, 1, SheetLayout.SettingHeading, width: 20);
        AddHeading(sheet, 2, SheetLayout.ValueHeading, width: 70);
        AddHeading(sheet, 3, "What it is", width: 60);
        foreach (var (index, setting) in SheetLayout.Settings.Index())
        {
            var row = sheet.Row(index + 2);
            row.Cell(1).SetValue(setting.Heading).Style.Font.SetBold().Fill.SetBackgroundColor(Pale);
            Put(row.Cell(2), setting.TextIn(plan), plan.Where);
            row.Cell(3).SetValue(Help(setting)).Style.Font.SetFontColor(XLColor.DimGray);
            OfferChoices(row.Cell(2).AsRange(), setting.Field);
        }

        sheet.Cell(SheetLayout.Settings.Count + 3, 3).SetValue("Only the title and the Injects sheet are needed. "
            + "Point at a heading there to see what it is for. "
            + "Other sheets may stay empty, or be deleted.").Style.Font.SetItalic();
        SetUp(sheet);
    }

    private static void AddList(IXLWorksheet sheet, SheetLayout layout, List<(int Level, Mapping Item)> rows)
    {
        var columns = layout.Columns.SelectMany(column => column.Field.Shape is Pairs ? Named(column, rows) : [column]).ToList();
        foreach (var (index, column) in columns.Index())
        {
            var texts = rows.Select(row => row.Level == column.Level ? column.TextIn(row.Item) : "").ToList();
            var longest = texts.Take(200).SelectMany(text => text.Split('\n')).Select(line => line.Length).DefaultIfEmpty().Max();
            var least = column.Field.Prose && (longest > 0 || (rows.Count == 0 && column.Inside is null)) ? 50 : rows.Count == 0 ? 16 : 9;
            var heading = AddHeading(sheet, index + 1, column.Heading,
                Math.Max(Math.Max(least, Math.Min(longest, 28) + 2), Math.Min(column.Heading.Length, 24) + 4));
            heading.CreateComment().AddText(Help(column));
            heading.GetComment().Style.Size.SetWidth(45).Size.SetHeight(75);
            OfferChoices(sheet.Range(2, index + 1, rows.Count + SpareRows, index + 1), column.Field);
            foreach (var (row, text) in texts.Index())
            {
                Put(sheet.Cell(row + 2, index + 1), text, rows[row].Item.Where);
            }
        }

        foreach (var (index, row) in rows.Index().Where(row => row.Item.Level < layout.Levels.Count - 1))
        {
            sheet.Range(index + 2, 1, index + 2, columns.Count).Style.Font.SetBold(row.Level == 0).Fill.SetBackgroundColor(Pale);
        }

        SetUp(sheet);
        if (layout == SheetLayout.All[0])
        {
            sheet.SheetView.FreezeColumns(2);
            sheet.Range(1, 1, rows.Count + 1, columns.Count).SetAutoFilter();
        }
    }

    private static IEnumerable<(int Level, Mapping Item)> Outline(Mapping parent, SheetLayout layout, int level) =>
        level < layout.Levels.Count && parent[layout.Levels[level].Key] is Sequence list
            ? list.Items.Cast<Mapping>().SelectMany(item => Outline(item, layout, level + 1).Prepend((level, item)))
            : [];

    /// <summary>A column for each name in use, in an order that keeps each row's own where the rows agree.</summary>
    private static IEnumerable<Column> Named(Column column, List<(int Level, Mapping Item)> rows)
    {
        var used = rows.Where(row => row.Level == column.Level).Select(row => row.Item[column.Field.Key]).OfType<Mapping>()
            .Select(pairs => pairs.Entries.Select(pair => pair.Key).ToList()).ToList();
        var left = used.SelectMany(names => names).Distinct().DefaultIfEmpty(((Pairs)column.Field.Shape).Unnamed ?? "name").ToList();
        var before = used.SelectMany(names => names.Zip(names.Skip(1))).ToHashSet();
        if (left.Count > MostNames)
        {
            throw PlanRefusedException.TooMany(MostNames, $"different names under \"{column.Field.Key}\" for a workbook");
        }

        while (left.Count > 0)
        {
            var next = left.Find(name => !left.Exists(other => before.Contains((other, name)))) ?? left[0];
            left.Remove(next);
            yield return column.For(next);
        }
    }

    private static IXLCell AddHeading(IXLWorksheet sheet, int column, string heading, int width)
    {
        sheet.Column(column).Width = width;
        sheet.Column(column).Style.NumberFormat.SetFormat("@").Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        var cell = sheet.Cell(1, column);
        Put(cell, heading, sheet.Name);
        cell.Style.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(Navy);
        return cell;
    }

    private static void Put(IXLCell cell, string text, string where)
    {
        if (text.Length >= MostCharactersInACell)
        {
            throw new PlanRefusedException($"{Words.Quote(text)} ({where}) is too long for a cell of Excel. "
                + "Split it, or send it as a file.");
        }

        if (text.Length > 0)
        {
            // The library takes one leading apostrophe for Excel's mark of text.
            cell.Value = text[0] == '\'' ? $"'{text}" : text;
        }
    }

    private static void OfferChoices(IXLRange cells, Field field)
    {
        if (field.Shape is Value { Choices: [_, ..] choices })
        {
            var validation = cells.CreateDataValidation();
            validation.List($"\"{string.Join(',', choices)}\"", inCellDropdown: true);
            validation.ErrorStyle = XLErrorStyle.Warning;
        }
    }

    private static void SetUp(IXLWorksheet sheet)
    {
        foreach (var row in sheet.RowsUsed())
        {
            var lines = row.CellsUsed().Max(cell =>
                cell.GetText().Split('\n').Sum(line => 1 + (int)(line.Length / cell.WorksheetColumn().Width)));
            row.Height = Math.Min((lines * 15) + 3, MostRowHeight);
        }

        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).SetShowGridlines();
        sheet.PageSetup.FitToPages(sheet.ColumnsUsed().Count() > 15 ? 3 : 1, 0);
    }

    // Not every program fits rows to their text on opening, so each has a height. Marked as not chosen, it still follows what is typed.
    private static void LetRowsGrow(Stream content)
    {
        using var document = SpreadsheetDocument.Open(content, isEditable: true);
        foreach (var row in document.WorkbookPart!.WorksheetParts.SelectMany(part =>
            part.Worksheet!.Descendants<DocumentFormat.OpenXml.Spreadsheet.Row>()))
        {
            row.CustomHeight = null;
        }
    }

    private static string Help(Column column) => column.Field.Help + column.Field.Shape switch
    {
        Values => " One to a line (Alt+Enter).",
        Pairs => $" Add a column for each, headed \"{column.Heading.Split(':')[0].TrimEnd('s')}: its name\".",
        _ => "",
    };
}
