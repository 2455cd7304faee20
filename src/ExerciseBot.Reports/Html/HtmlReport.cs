namespace ExerciseBot.Reports.Html;

/// <summary>The report as one web page that needs nothing else, and runs no script.</summary>
internal sealed class HtmlReport(Markup page)
{
    public static void Write(Report report, Stream stream)
    {
        using var page = new Markup(stream);
        new HtmlReport(page).Write(report);
    }

    private static string Class(Mark mark) => mark == Mark.None ? "" : mark.ToString().ToLowerInvariant();

    private void Write(Report report)
    {
        page.Add($"""
            <!DOCTYPE html>
            <html lang="en-GB">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Report.Kind}: {report.Title}</title>
            <style>
            """).Resource("report.css").Add($"""
            </style>
            </head>
            <body>
            <header><p class="kind">{Report.Kind}</p><h1>{report.Title}</h1><p class="dateline">{report.Dateline}</p></header>
            <main>
            """);
        Write(report.Opening);
        page.Tags("<nav><h3>Contents</h3><ol>");
        foreach (var (index, section) in report.Sections.Index())
        {
            page.Add($"""<li><a href="#section-{index + 1}">{section.Title}</a></li>""");
        }

        page.Add($"""<li><a href="#log">{Report.LogTitle}</a></li></ol></nav>""");
        foreach (var (index, section) in report.Sections.Index())
        {
            page.Add($"""<section id="section-{index + 1}"><h2><span>{index + 1}</span> {section.Title}</h2>""");
            Write(section.Pieces);
            page.Tags("</section>\n");
        }

        page.Add($"""<section id="log"><h2><span>{report.Sections.Length + 1}</span> {Report.LogTitle}</h2>""");
        Log(report.Log);
        page.Add($"</section></main><footer>{report.Footer}</footer></body></html>\n");
    }

    private void Write(ImmutableArray<Piece> pieces)
    {
        foreach (var piece in pieces)
        {
            _ = piece switch
            {
                Subheading { Minor: true } heading => page.Add($"<h4>{heading.Text}</h4>"),
                Subheading heading => page.Add($"<h3>{heading.Text}</h3>"),
                Prose prose => page.Add($"<p>{prose.Text}</p>"),
                Note note => page.Add($"""<p class="note">{note.Text}</p>"""),
                Notice notice => page.Add($"""<p class="notice">{notice.Text}</p>"""),
                KeyFigures figures => Figures(figures),
                Details details => Details(details),
                Points points => Points(points),
                Table table => Table(table),
                Chart chart => new SvgChart(page).Figure(chart),
                _ => page,
            };
            page.Tags("\n");
        }
    }

    private Markup Figures(KeyFigures figures)
    {
        page.Tags("""<div class="figures">""");
        foreach (var (value, label) in figures.Items)
        {
            page.Add($"<div><b>{value}</b> {label}</div>");
        }

        return page.Tags("</div>");
    }

    private Markup Details(Details details)
    {
        page.Tags("<dl>");
        foreach (var (label, value) in details.Rows)
        {
            page.Add($"""<div><dt>{label}</dt><dd class="{Class(value.Mark)}">""");
            Text(value).Tags("</dd></div>");
        }

        return page.Tags("</dl>");
    }

    private Markup Points(Points points)
    {
        page.Tags("""<ul class="points">""");
        foreach (var (label, text) in points.Items)
        {
            page.Add($"""<li><b class="{Class(points.Mark)}">{label}</b><div>""");
            Text(text).Tags("</div></li>");
        }

        return page.Tags("</ul>");
    }

    private Markup Table(Table table)
    {
        Head(table.Columns, table.IsShort ? "short" : "");
        foreach (var row in table.Rows)
        {
            page.Tags("<tr>");
            foreach (var (cell, column) in row.Zip(table.Columns))
            {
                page.Add($"""<td class="{(column.Numeric ? "number " : "")}{Class(cell.Mark)}" colspan="{cell.Span}">""");
                Text(cell).Tags("</td>");
            }

            page.Tags("</tr>\n");
        }

        return page.Tags("</tbody></table>");
    }

    private void Head(ImmutableArray<Column> columns, string kind)
    {
        page.Add($"""<table class="{kind}"><thead><tr>""");
        foreach (var column in columns)
        {
            page.Add($"""<th scope="col" class="{(column.Numeric ? "number" : "")}" style="width:{column.Width}%">{column.Title}</th>""");
        }

        page.Tags("</tr></thead><tbody>");
    }

    private void Log(ImmutableArray<LogLine> log)
    {
        foreach (var day in LogLine.ByDay(log))
        {
            page.Add($"<h4>{day.Key}</h4>");
            Head(LogLine.Columns, "log");
            foreach (var line in day)
            {
                page.Add($"""<tr id="entry-{line.Number}"><td class="number">{line.Number}</td>""")
                    .Add($"""<td>{Spell.Time(line.At)}</td><td>{line.By}</td><td>{line.Text}""");
                if (line.Message is { } message)
                {
                    page.Add($"<blockquote>{message}</blockquote>");
                }

                page.Tags("</td></tr>\n");
            }

            page.Tags("</tbody></table>");
        }
    }

    private Markup Text(Cell cell)
    {
        page.Add($"{cell.Text}");
        if (cell.Entries.IsEmpty)
        {
            return page;
        }

        page.Tags(""" <span class="cite">[""");
        foreach (var (index, entry) in cell.Entries.Take(Cell.MostCited).Index())
        {
            page.Add($"""{(index == 0 ? "" : ", ")}<a href="#entry-{entry}">{entry}</a>""");
        }

        return page.Add($"{cell.Uncited}]</span>");
    }
}
