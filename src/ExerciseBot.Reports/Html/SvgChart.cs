namespace ExerciseBot.Reports.Html;

/// <summary>Draws a chart as inline SVG.</summary>
internal sealed class SvgChart(Markup page)
{
    private const int Width = 720;
    private const int LabelGap = 10;
    private const int AxisHeight = 38;
    private const int LongestLabel = 60;

    private int left;
    private int right;
    private Scale scale;

    public Markup Figure(Chart chart)
    {
        page.Add($"""<figure><figcaption>{chart.Title}</figcaption><div class="legend">""");
        if (chart is BarChart bars)
        {
            Draw(bars);
        }
        else
        {
            Draw((Swimlanes)chart);
        }

        return page.Tags("</svg></figure>");
    }

    private void Draw(BarChart chart)
    {
        foreach (var series in chart.Series)
        {
            Key(series.Name, series.Colour, Symbol.Square);
        }

        const int Thin = 13;
        var row = chart.Stacked ? 25 : (chart.Series.Length * Thin) + 12;
        Frame(chart, chart.Scale, chart.Categories, row, margin: chart.Stacked ? 14 : 72);
        for (var index = 0; index < chart.Categories.Length; index++)
        {
            var stacked = 0.0;
            foreach (var (place, series) in chart.Series.Index())
            {
                if (series.Bars[index] is not { } bar)
                {
                    continue;
                }

                var (x, width) = (X(stacked), Math.Max(X(bar.Value) - left, 1));
                var (y, height) = chart.Stacked ? ((index * row) + 4, row - 8) : ((index * row) + 6 + (place * Thin), Thin - 1);
                page.Add($"""<rect x="{x:0.#}" y="{y}" width="{width:0.#}" height="{height}" fill="#{series.Colour}">""")
                    .Add($"""<title>{series.Name}: {bar.Label}</title></rect>""");
                if (!chart.Stacked)
                {
                    Text(x + width + 5, y + 10, bar.Label, "start", Colours.Grey, size: 12);
                }
                else if (width >= 8 * bar.Label.Length)
                {
                    Text(x + (width / 2), y + 13, bar.Label, "middle", Colours.On(series.Colour), size: 12);
                }

                stacked += chart.Stacked ? bar.Value : 0;
            }
        }
    }

    private void Draw(Swimlanes chart)
    {
        const int Row = 30;
        foreach (var track in chart.Tracks)
        {
            Key(track.Name, track.Colour, track.Symbol);
        }

        if (!chart.Suspensions.IsEmpty)
        {
            page.Add($"<span>┆ {Swimlanes.Suspended}</span>");
        }

        Frame(chart, chart.Scale, chart.Lanes, Row, margin: 14);
        for (var lane = 1; lane < chart.Lanes.Length; lane++)
        {
            page.Add($"""<path d="M{left} {lane * Row}H{right}" stroke="#{Colours.Pale}"/>""");
        }

        foreach (var at in chart.Suspensions)
        {
            page.Add($"""<path d="M{X(at):0.#} 0V{chart.Lanes.Length * Row}" stroke="#{Colours.Navy}" stroke-width="1.5" stroke-dasharray="4 3"/>""");
        }

        foreach (var track in chart.Tracks)
        {
            page.Add($"""<g fill="#{track.Colour}" stroke="#{track.Colour}" stroke-opacity=".45" stroke-width="3">""");
            foreach (var spot in track.Spots)
            {
                var y = (spot.Lane + track.Level) * Row;
                page.Add($"""<path d="M{X(spot.At):0.#} {y:0.#}H{X(spot.At + spot.Length):0.#}"/>""");
                Mark(X(spot.At), y, track.Symbol, spot.Label);
            }

            page.Tags("</g>");
        }
    }

    private void Frame(Chart chart, Scale axis, ImmutableArray<string> labels, int row, int margin)
    {
        var (height, longest) = (labels.Length * row, Math.Min(labels.Max(label => label.Length), LongestLabel));
        (left, right, scale) = ((int)(longest * 6.3) + (2 * LabelGap), Width - margin, axis);
        page.Add($"""</div><svg viewBox="0 0 {Width} {height + AxisHeight}" role="img" aria-label="{chart.Title}">""");
        foreach (var tick in scale.Ticks)
        {
            page.Add($"""<path d="M{X(tick):0.#} 0V{height + 3}" stroke="#{Colours.Pale}"/>""");
            Text(X(tick), height + 17, $"{tick:0}", "middle", Colours.Grey, size: 12);
        }

        Text((left + right) / 2.0, height + 33, chart.Axis, "middle", Colours.Grey, size: 12);
        foreach (var (index, label) in labels.Index())
        {
            Text(left - LabelGap, ((index + 0.5) * row) + 4, label.Shortened(LongestLabel), "end", Colours.Navy, size: 13);
        }
    }

    private void Key(string name, string colour, Symbol symbol)
    {
        page.Add($"""<span><svg width="12" height="12" fill="#{colour}" aria-hidden="true">""");
        Mark(6, 6, symbol, name);
        page.Add($"</svg>{name}</span>");
    }

    private void Mark(double x, double y, Symbol symbol, string label)
    {
        var outline = symbol switch
        {
            Symbol.Circle => "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
            Symbol.Triangle => "m0-5.5l5.5 10h-11z",
            Symbol.Square => "m-4.5-4.5h9v9h-9z",
            _ => "m0-5l5 5-5 5-5-5z",
        };
        page.Add($"""<path d="M{x:0.#} {y:0.#}{outline}" stroke="none"><title>{label}</title></path>""");
    }

    private void Text(double x, double y, string text, string anchor, string colour, int size) =>
        page.Add($"""<text x="{x:0.#}" y="{y:0.#}" text-anchor="{anchor}" fill="#{colour}" font-size="{size}">{text}</text>""");

    private double X(double value) => left + (value / scale.Max * (right - left));
}
