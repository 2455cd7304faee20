namespace ExerciseBot.Reports.Word;

/// <summary>The report as a Word document to edit: styles, numbered headings, tables and charts are all Word's own.</summary>
internal sealed class WordReport(WordFile word)
{
    /// <summary>Beyond this the log would run to hundreds of pages, and Word would crawl.</summary>
    public const int LongestLog = 5000;

    private const string KeepWithNext = "<w:keepNext/>";
    private const string NewPage = "<w:pageBreakBefore/>";

    private readonly HashSet<int> cited = [];
    private int lastId;

    public static void Write(Report report, Stream stream)
    {
        using var word = new WordFile(stream, $"{Report.Kind}: {report.Title}", report.Footer, numbered: true);
        new WordReport(word).Write(report);
    }

    private static string? Style(Mark mark) => mark == Mark.None ? null : mark.ToString();

    private void Write(Report report)
    {
        word.Paragraph("Kind", Report.Kind).Paragraph("Title", report.Title).Paragraph("Subtitle", report.Dateline);
        Write(report.Opening);
        Contents([.. report.Sections.Select(section => section.Title), Report.LogTitle]);
        foreach (var (index, section) in report.Sections.Index())
        {
            Heading(index + 1, section.Title, "");
            Write(section.Pieces);
        }

        Heading(report.Sections.Length + 1, Report.LogTitle, NewPage);
        Log(report.Log);
    }

    // A field that Word can update. It has no page numbers, which only Word could work out.
    private void Contents(string[] titles)
    {
        word.Paragraph("Heading2", "Contents", NewPage);
        foreach (var (index, title) in titles.Index())
        {
            word.Open("TOC1").Tags(index > 0 ? "" : """
                <w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText>TOC \o "1-1" \n \h</w:instrText></w:r>
                <w:r><w:fldChar w:fldCharType="separate"/></w:r>
                """);
            word.Xml.Add($"""<w:hyperlink w:anchor="_Toc{index + 1}">""");
            word.Text($"{index + 1}").Tab().Text(title).Tags("</w:hyperlink>");
            word.Tags(index == titles.Length - 1 ? """<w:r><w:fldChar w:fldCharType="end"/></w:r>""" : "").Close();
        }
    }

    private void Heading(int number, string title, string properties)
    {
        word.Open("Heading1", properties);
        Bookmark($"_Toc{number}", title).Close();
    }

    private WordFile Bookmark(string name, string text)
    {
        word.Xml.Add($"""<w:bookmarkStart w:id="{++lastId}" w:name="{name}"/>""");
        word.Text(text).Xml.Add($"""<w:bookmarkEnd w:id="{lastId}"/>""");
        return word;
    }

    private void Write(ImmutableArray<Piece> pieces)
    {
        foreach (var (index, piece) in pieces.Index())
        {
            var leadsIn = pieces.ElementAtOrDefault(index + 1) is Table or Chart or Points ? KeepWithNext : "";
            _ = piece switch
            {
                Subheading heading => word.Paragraph(heading.Minor ? "Heading3" : "Heading2", heading.Text),
                Prose prose => word.Paragraph("Normal", prose.Text, leadsIn),
                Note note => word.Paragraph("Note", note.Text, leadsIn),
                Notice notice => word.Paragraph("Notice", notice.Text),
                KeyFigures figures => Figures(figures),
                Details details =>
                    Grid(new([new("", 24), new("", 76)], [.. details.Rows.Select(row => new[] { new(row.Label, Mark.Quiet), row.Value })])),
                Points points => List(points),
                Table table => Grid(table),
                Chart chart => WordChart.Insert(word.Paragraph("Caption", chart.Title), chart, ++lastId),
                _ => Remarks(),
            };
        }
    }

    private WordFile Remarks() => word.Paragraph("Heading2", "Director’s remarks")
        .Tags("""<w:sdt><w:sdtPr><w:alias w:val="Director’s remarks"/><w:temporary/><w:showingPlcHdr/></w:sdtPr><w:sdtContent>""")
        .Open("Normal").Text("[Add your own assessment here, or delete this heading.]", "Quiet").Close()
        .Tags("</w:sdtContent></w:sdt>");

    private WordFile Figures(KeyFigures figures)
    {
        OpenTable("KeyFigures", [.. figures.Items.Select(_ => new Column("", 100 / figures.Items.Length))]).Tags("<w:tr>");
        foreach (var (value, label) in figures.Items)
        {
            word.Tags("<w:tc>").Paragraph("KeyFigure", value).Paragraph("KeyLabel", label).Tags("</w:tc>");
        }

        word.Tags("</w:tr>");
        return CloseTable();
    }

    private WordFile List(Points points)
    {
        foreach (var (label, text) in points.Items)
        {
            word.Open("Point").Text(label, Style(points.Mark)).Tab();
            Text(text).Close();
        }

        return word;
    }

    private WordFile Grid(Table table)
    {
        OpenTable("ReportTable", table.Columns);
        foreach (var row in table.Rows)
        {
            var keep = table.IsShort && row != table.Rows[^1] ? KeepWithNext : "";
            OpenRow(row.Sum(cell => cell.Text.Length));
            foreach (var (cell, column) in row.Zip(table.Columns))
            {
                word.Xml.Add($"""<w:tc><w:tcPr><w:gridSpan w:val="{cell.Span}"/></w:tcPr>""");
                word.Open(column.Numeric ? "TableNumber" : "TableText", keep);
                Text(cell).Close().Tags("</w:tc>");
            }

            word.Tags("</w:tr>");
        }

        return CloseTable();
    }

    private void Log(ImmutableArray<LogLine> log)
    {
        var whole = log.Length <= LongestLog;
        if (!whole)
        {
            word.Paragraph(
                "Note", $"The log has {log.Length} entries, too many for this document. Here are the injects and the entries cited above. "
                + "The web page and the workbook have them all.");
        }

        foreach (var day in LogLine.ByDay(log.Where(line => whole || line.Message is not null || cited.Contains(line.Number))))
        {
            word.Paragraph("Heading3", day.Key);
            OpenTable("ReportTable", LogLine.Columns);
            foreach (var line in day)
            {
                OpenRow(line.Text.Length + (line.Message?.Length ?? 0)).Tags("<w:tc>").Open("LogText", """<w:jc w:val="right"/>""");
                (cited.Contains(line.Number) ? Bookmark($"entry{line.Number}", $"{line.Number}") : word.Text($"{line.Number}")).Close();
                word.Tags("</w:tc><w:tc>").Paragraph("LogText", Spell.Time(line.At)).Tags("</w:tc><w:tc>").Paragraph("LogText", line.By);
                word.Tags("</w:tc><w:tc>").Paragraph("LogText", line.Text);
                (line.Message is { } message ? word.Paragraph("LogMessage", message) : word).Tags("</w:tc></w:tr>");
            }

            CloseTable();
        }
    }

    private WordFile OpenTable(string style, ImmutableArray<Column> columns)
    {
        var headed = columns.Any(column => column.Title.Length > 0);
        word.Xml.Add($"""<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{WordFile.TextWidth}" w:type="dxa"/>""")
            .Tags("""<w:tblLayout w:type="fixed"/>""");
        word.Xml.Add($"""<w:tblLook w:val="{(headed ? "0620" : "0600")}"/></w:tblPr><w:tblGrid>""");
        foreach (var column in columns)
        {
            word.Xml.Add($"""<w:gridCol w:w="{column.Width * WordFile.TextWidth / 100}"/>""");
        }

        word.Tags("</w:tblGrid>");
        if (headed)
        {
            word.Tags("<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
            foreach (var column in columns)
            {
                word.Xml.Add($"""<w:tc><w:tcPr><w:tcW w:w="{column.Width * WordFile.TextWidth / 100}" w:type="dxa"/>""")
                    .Tags("""<w:vAlign w:val="bottom"/></w:tcPr>""");
                word.Paragraph(column.Numeric ? "TableNumber" : "TableText", column.Title, KeepWithNext).Tags("</w:tc>");
            }

            word.Tags("</w:tr>");
        }

        return word;
    }

    // Word cuts off a row that may not be split and is taller than the page.
    private WordFile OpenRow(int characters) => word.Tags(characters < 400 ? "<w:tr><w:trPr><w:cantSplit/></w:trPr>" : "<w:tr>");

    private WordFile CloseTable() => word.Tags("</w:tbl>").Open("TableEnd").Close();

    private WordFile Text(Cell cell)
    {
        word.Text(cell.Text, Style(cell.Mark));
        foreach (var (index, entry) in cell.Entries.Take(Cell.MostCited).Index())
        {
            cited.Add(entry);
            word.Text(index == 0 ? " [" : ", ", "Citation").Xml.Add($"""<w:hyperlink w:anchor="entry{entry}">""");
            word.Text($"{entry}", "Citation").Tags("</w:hyperlink>");
        }

        return cell.Entries.IsEmpty ? word : word.Text($"{cell.Uncited}]", "Citation");
    }
}
