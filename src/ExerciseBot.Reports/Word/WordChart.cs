using DocumentFormat.OpenXml.Packaging;
using ExerciseBot.Reports.Excel;

namespace ExerciseBot.Reports.Word;

/// <summary>A chart of Word's own, with its data in an embedded workbook. Swimlanes are a scatter chart.</summary>
internal sealed class WordChart(Markup xml)
{
    private const string Drawing = "http://schemas.openxmlformats.org/drawingml/2006";
    private const string NoMarker = """<c:marker><c:symbol val="none"/></c:marker>""";
    private const int EmuInPoint = 12_700;
    private const int LongestLabel = 44;

    private readonly ChartData data = new(xml);
    private int seriesCount;
    private int seriesLength;

    public static WordFile Insert(WordFile word, Chart chart, int id)
    {
        var part = word.Main.AddNewPart<ChartPart>($"chart{id}");
        using var workbook = new MemoryStream();
        WordFile.Fill(part, xml => Workbook.Write([new WordChart(xml).Write(chart)], workbook));
        workbook.Position = 0;
        part.AddEmbeddedPackagePart(EmbeddedPackagePartType.Xlsx, "data").FeedData(workbook);
        word.Open("Normal").Xml.Add($"""
            <w:r><w:drawing><wp:inline xmlns:wp="{Drawing}/wordprocessingDrawing">
            <wp:extent cx="{WordFile.TextWidth / 20 * EmuInPoint}" cy="{Height(chart) * EmuInPoint}"/>
            <wp:docPr id="{id}" name="Chart {id}" descr="{chart.Title}"/>
            <a:graphic xmlns:a="{Drawing}/main"><a:graphicData uri="{Drawing}/chart">
            <c:chart xmlns:c="{Drawing}/chart" r:id="chart{id}"/></a:graphicData></a:graphic>
            </wp:inline></w:drawing></w:r>
            """);
        return word.Close();
    }

    private static int Height(Chart chart) =>
        90 + (chart is BarChart bars ? bars.Categories.Length * (bars.Stacked ? 20 : 28) : ((Swimlanes)chart).Lanes.Length * 23);

    private Sheet Write(Chart chart)
    {
        xml.Add($"""<c:chartSpace xmlns:c="{Drawing}/chart" xmlns:a="{Drawing}/main" xmlns:r="{OfficeZip.Relationships}">""");
        xml.Tags("""<c:roundedCorners val="0"/><c:chart><c:autoTitleDeleted val="1"/><c:plotArea>""");
        var inLegend = chart is BarChart bars ? Plot(bars) : Plot((Swimlanes)chart);
        xml.Tags("""</c:plotArea><c:legend><c:legendPos val="t"/>""");
        for (var series = inLegend; series < seriesCount; series++)
        {
            xml.Add($"""<c:legendEntry><c:idx val="{series}"/><c:delete val="1"/></c:legendEntry>""");
        }

        xml.Tags("""<c:overlay val="0"/></c:legend><c:plotVisOnly val="1"/><c:dispBlanksAs val="gap"/>""")
            .Tags("""</c:chart><c:spPr><a:noFill/><a:ln><a:noFill/></a:ln></c:spPr>""");
        Font(Colours.Navy).Tags("""<c:externalData r:id="data"><c:autoUpdate val="0"/></c:externalData></c:chartSpace>""");
        return data.Sheet;
    }

    /// <returns>How many series, from the first, the legend shows.</returns>
    private int Plot(BarChart chart)
    {
        var categories = data.Add(chart.Title, chart.Categories.Select(category => category.Shortened(LongestLabel + 10)));
        xml.Add($"""<c:barChart><c:barDir val="bar"/><c:grouping val="{(chart.Stacked ? "stacked" : "clustered")}"/><c:varyColors val="0"/>""");
        foreach (var series in chart.Series)
        {
            var values = data.Add(series.Name, series.Bars.Select(bar => bar is null ? (double?)null : Math.Round(bar.Value, 3)));
            OpenSeries(values).Tags("<c:spPr>");
            Fill(series.Colour).Tags("""</c:spPr><c:invertIfNegative val="0"/>""");
            Labels(chart.Stacked ? Colours.On(series.Colour) : Colours.Grey, chart.Stacked ? "ctr" : "outEnd", chart.Stacked ? "0" : "0.0");
            data.Values("cat", categories);
            data.Values("val", values);
            xml.Tags("</c:ser>");
        }

        xml.Add($"""<c:gapWidth val="50"/><c:overlap val="{(chart.Stacked ? 100 : 0)}"/><c:axId val="1"/><c:axId val="2"/></c:barChart>""");
        xml.Tags("""<c:catAx><c:axId val="1"/><c:scaling><c:orientation val="maxMin"/></c:scaling><c:delete val="0"/><c:axPos val="l"/>""");
        xml.Tags("""<c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>""");
        Line(Colours.Pale).Tags("""<c:crossAx val="2"/><c:crosses val="autoZero"/><c:tickLblSkip val="1"/></c:catAx>""");
        ValueAxis(2, chart.Scale, chart.Axis, crosses: "max");
        return seriesCount;
    }

    private int Plot(Swimlanes chart)
    {
        var (lanes, height) = (chart.Lanes.Length, (double)Height(chart));
        var left = (Math.Min(chart.Lanes.Max(lane => lane.Length), LongestLabel) * 0.0095) + 0.04;
        xml.Tags("""<c:layout><c:manualLayout><c:layoutTarget val="inner"/><c:xMode val="edge"/><c:yMode val="edge"/>""");
        xml.Add($"""<c:x val="{left}"/><c:y val="{44 / height}"/><c:w val="{0.98 - left}"/>""")
            .Add($"""<c:h val="{(height - 86) / height}"/></c:manualLayout></c:layout>""");
        xml.Tags("""<c:scatterChart><c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>""");
        seriesLength = 3 * chart.Tracks.Max(track => track.Spots.Length);
        foreach (var track in chart.Tracks)
        {
            Scatter(track.Name, [.. track.Spots.Select(spot => (spot.At, lanes - spot.Lane - track.Level))], () => Markers(track));
        }

        foreach (var at in chart.Suspensions)
        {
            Scatter(Swimlanes.Suspended, [(at, 0), (at, lanes)], () => Line(Colours.Navy, dashed: true).Tags(NoMarker));
        }

        // The waits of a track are one line, which a point with no height breaks after each.
        foreach (var track in chart.Tracks.Where(track => track.Spots.Any(spot => spot.Length > 0)))
        {
            var waits = track.Spots.Select(spot => (Spot: spot, Y: lanes - spot.Lane - track.Level)).SelectMany(wait =>
                new (double, double?)[] { (wait.Spot.At, wait.Y), (wait.Spot.At + wait.Spot.Length, wait.Y), (wait.Spot.At, null) });
            Scatter($"{track.Name}: the wait", [.. waits], () => Line(track.Colour).Tags(NoMarker));
        }

        // A scatter chart has no category axis, so each lane's name is the label of an unseen point.
        seriesLength = 1;
        foreach (var (index, lane) in chart.Lanes.Index())
        {
            Scatter(lane.Shortened(LongestLabel) + "\u00A0\u00A0", [(0, lanes - index - 0.5)], () =>
            {
                xml.Tags("<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>").Tags(NoMarker);
                Labels(Colours.Navy, "l", format: null);
            });
        }

        xml.Tags("""<c:axId val="1"/><c:axId val="2"/></c:scatterChart>""");
        ValueAxis(1, chart.Scale, chart.Axis, crosses: "min");
        ValueAxis(2, new(lanes, 1), title: null, crosses: "min");
        return chart.Tracks.Length + Math.Min(chart.Suspensions.Length, 1);
    }

    private void Scatter(string name, (double X, double? Y)[] points, Action style)
    {
        // LibreOffice drops a series that is shorter than a later one.
        points = [.. points, .. Enumerable.Repeat((0.0, (double?)null), seriesLength - points.Length)];
        var x = data.Add(name, points.Select(point => Math.Round(point.X, 3)));
        OpenSeries(x);
        style();
        data.Values("xVal", x);
        data.Values("yVal", data.Add("Lane", points.Select(point => point.Y)));
        xml.Tags("""<c:smooth val="0"/></c:ser>""");
    }

    private void Markers(Track track)
    {
        xml.Add($"""<c:spPr><a:ln><a:noFill/></a:ln></c:spPr><c:marker><c:symbol val="{track.Symbol.ToString().ToLowerInvariant()}"/>""")
            .Tags("""<c:size val="6"/><c:spPr>""");
        Fill(track.Colour).Tags("<a:ln><a:noFill/></a:ln></c:spPr></c:marker>");
    }

    private Markup OpenSeries(int column)
    {
        xml.Add($"""<c:ser><c:idx val="{seriesCount}"/><c:order val="{seriesCount++}"/>""");
        data.Name(column);
        return xml;
    }

    /// <summary>Each point's value in <paramref name="format"/>, or else the name of its series.</summary>
    private void Labels(string colour, string position, string? format)
    {
        xml.Add($"""<c:dLbls><c:numFmt formatCode="{format ?? "General"}" sourceLinked="0"/><c:spPr><a:noFill/></c:spPr>""");
        Font(colour).Add($"""<c:dLblPos val="{position}"/><c:showLegendKey val="0"/>""")
            .Add($"""<c:showVal val="{(format is null ? 0 : 1)}"/><c:showCatName val="0"/>""");
        xml.Add($"""<c:showSerName val="{(format is null ? 1 : 0)}"/><c:showPercent val="0"/><c:showBubbleSize val="0"/></c:dLbls>""");
    }

    /// <summary>Along the bottom, or with no title up the side, where it shows only its grid.</summary>
    private void ValueAxis(int id, Scale scale, string? title, string crosses)
    {
        xml.Add($"""<c:valAx><c:axId val="{id}"/><c:scaling><c:orientation val="minMax"/>""")
            .Add($"""<c:max val="{scale.Max}"/><c:min val="0"/></c:scaling>""");
        xml.Add($"""<c:delete val="0"/><c:axPos val="{(title is null ? "l" : "b")}"/><c:majorGridlines>""");
        Line(Colours.Pale).Tags("</c:majorGridlines>");
        if (title is not null)
        {
            xml.Add($"""<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="900" b="0"/><a:t>{title}</a:t>""")
                .Tags("""</a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>""");
        }

        xml.Tags("""<c:numFmt formatCode="0" sourceLinked="0"/><c:majorTickMark val="none"/><c:minorTickMark val="none"/>""");
        xml.Add($"""<c:tickLblPos val="{(title is null ? "none" : "nextTo")}"/>""");
        Line(Colours.Pale).Add($"""<c:crossAx val="{3 - id}"/><c:crosses val="{crosses}"/><c:crossBetween val="between"/>""")
            .Add($"""<c:majorUnit val="{scale.Step}"/></c:valAx>""");
    }

    private Markup Fill(string colour) => xml.Add($"""<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>""");

    private Markup Line(string colour, bool dashed = false)
    {
        xml.Add($"""<c:spPr><a:ln w="{(colour == Colours.Pale ? EmuInPoint / 2 : EmuInPoint)}">""");
        return Fill(colour).Add($"""<a:prstDash val="{(dashed ? "dash" : "solid")}"/></a:ln></c:spPr>""");
    }

    private Markup Font(string colour)
    {
        xml.Tags("""<c:txPr><a:bodyPr wrap="none"/><a:p><a:pPr><a:defRPr sz="900">""");
        return Fill(colour).Tags("""<a:latin typeface="Calibri"/></a:defRPr></a:pPr></a:p></c:txPr>""");
    }
}
