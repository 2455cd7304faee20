using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Drawing.Charts;
using DocumentFormat.OpenXml.Wordprocessing;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Reporting;

public sealed class ClosedFlood : IAsyncLifetime
{
    internal Exercise Exercise { get; private set; } = null!;
    internal ReadReport Report { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Exercise = await Flood.PlayAsync();
        await Exercise.DirectAsync("close");
        Report = await ReadReport.PostedAsync(Exercise, "Final report");
    }

    public ValueTask DisposeAsync() => Exercise.DisposeAsync();
}

/// <summary>Every expected figure here comes from the script in <see cref="Flood"/>.</summary>
public sealed class FiguresTests(ClosedFlood flood) : IClassFixture<ClosedFlood>
{
    private static readonly (string Key, string Text)[] Findings =
    [
        ("objective-challenged:O1", "Objective O1 (“Warn the town in time”) was rated: performed with some challenges."),
        ("right-decision:2", "At inject 2 (“What do you order?”), Fire chose “Evacuate”, as the plan expects, within the 5 min allowed."),
        ("wrong-decision:2", "At inject 2 (“What do you order?”), Health chose “Stand by”. The plan expects “Evacuate”."),
        ("late-decision:2", "At inject 2 (“What do you order?”), Health took 7 min to decide, against 5 min allowed."),
        ("chain-broken:Fire", "Fire sent no message to Police, whom the plan requires it to warn."),
        ("sop-not-done:Fire:Flood drill", "Fire did not tick 1 of 3 steps of “Flood drill”: step 3."),
        ("sop-late:Fire:Flood drill",
            "Fire finished 1 of 3 steps of “Flood drill” late; the furthest behind was step 2 (Sound the sirens), "
            + "at 19 min against a target of 15 min."),
        ("prompt-acknowledgement", "Fire acknowledged every inject within the 10 min allowed; the slowest took 3 min."),
        ("no-acknowledgement:Police", "Police did not acknowledge its one inject: no. 3."),
        ("late-acknowledgement:Health", "Health acknowledged 2 of 3 injects late; the slowest was no. 1, at 14 min."),
        ("hotwash-high",
            "In the hotwash, at least three in four gave the grade Excellent or Very good for “Organisation of the exercise” (2 of 2)."),
        ("hotwash-low:Scenario", "In the hotwash, 2 of 2 gave the grade Average or Insufficient for “Scenario”."),
        ("point:1", "Participants said that this did not go well: “The radios were flat.” (1 vote)."),
    ];

    private ReadReport Report => flood.Report;

    [Fact]
    public void The_summary_card_has_the_figures() => AssertHas(
        flood.Exercise.CardIn(Exercise.Control, "Summary").Text,
        "Playing time: 45 min\nInjects played: 3 of 4\nDelivered: 7 of 7\nAcknowledged: 6 of 7, 2 late\nDecisions made: 2 of 2",
        "Fire: median 2 min, slowest 3 min (3 of 3)\nHealth: median 12 min, slowest 14 min (3 of 3, "
        + "2 late)\nPolice: no answer\nPort: no data",
        "Fire: Evacuate (right, in time); Health: Stand by (wrong, late)",
        "Police did not acknowledge no. 3\nFire, Flood drill: 2 of 3 steps done, 1 late\nNot played: 4",
        "Organisation of the exercise: Excellent 1 · Very good 1\nScenario: Average 1 · Insufficient 1\nWorking together: no answer",
        "The radios were flat. (1 vote)",
        "Is the pace right? Yes 2 · No 1",
        "Evaluation: 3 of 4 answered\n1.1 Did the warning reach you? — Y 1 · N 1 · NA 1",
        Flood.Script);

    [Theory]
    [InlineData("report.html")]
    [InlineData("report.docx")]
    public void The_documents_have_the_figures(string file) => AssertHas(
        Report.Text(file),
        [
            .. Findings.Select(finding => finding.Text),
            "Start (STARTEX) | Thu 4 Mar 2027, 11:00 EET", "Playing time | 45 min",
            "Planned injects played | 3 of 4", "Acknowledged | 6 of 7 (86%)",
            "Fire | 3 of 3 | 3 of 3 | 0 | 2 min | 3 min (no. 3)",
            "Health | 3 of 3 | 3 of 3 | 2 | 12 min | 14 min (no. 1)",
            "Police | 1 of 1 | 0 of 1 | – | no answer | no answer",
            "Port | no data | no data | – | no data | no data",
            "All roles | 7 of 7 | 6 of 7 | 2 | 5 min | 14 min (no. 1)",
            "11:08:00 | 11:38:00 | 30 min | Paused by exercise control: Coffee",
            "Health | Stand by\n“=1+1” | 7 min | wrong, late",
            "1 | Call the mayor | 5 min | 3 min | in time", "2 | Sound the sirens | 15 min | 19 min | 4 min late",
            "3 | Launch the boats | 20 min |  | not done",
            "Fire | Health | 11:04:00 | 4 min | 5 min | in time | 11:06:00",
            "O1 | Warn the town in time. | Performed with some challenges", "O2 | Keep the roads open. | Not rated",
            "1 | Open the centre. | Acknowledged by 2 of 2 roles, 1 late.",
            "Scenario | 0 | 0 | 1 | 1", "Yes | 2 of 3 (67%)",
            "3 of 4 (75%) answered", "1.1 | Did the warning reach you? | 3 of 4 | Y 1 · N 1 · NA 1 (50% Yes)",
            "1.2 | Was it clear? | 0 of 4 | no answer",
            "1 | Charge the radios weekly | Abe | 1 April 2027 | open",
            "The river is rising.", "The gauge stands at 4.2 m.", "The bridge is closed.",
            "The harbour wall gives way.", "The map was out of date.", Flood.Script,
        ]);

    [Fact]
    public void The_workbook_has_the_figures()
    {
        Assert.Equal(
            ["Fire | 3 | 3 | 3 | 0 | 120 | 180", "Health | 3 | 3 | 3 | 2 | 720 | 840", "Police | 1 | 1 | 0 | 0 | no answer | no answer",
                "Port | 0 | 0 | 0 | 0 | no data | no data"],
            Report.Rows("Roles").Skip(1));
        AssertHas(
            string.Join('\n',
                ((string[])["Summary", "Findings", "Decisions", "SOP steps", "Warning chain", "Hotwash and polls", "Questions", "Answers"])
                .SelectMany(Report.Rows)),
            [
                .. Findings.Select(finding => finding.Text),
                "Playing time (s) | 2700", "Acknowledged | 6 | 7", "Median time to acknowledge (s) | 300",
                "Decisions as the plan expects | 1 | 2",
                "Health | Stand by | =1+1 | Evacuate | 420 | 300 | wrong, late", "Sound the sirens | 900 | 1140 | 4 min late",
                "2027-03-04 11:04:00 | 2027-03-04 11:06:00 | 240 | 300 | in time",
                "Is the pace right? | Yes | 2 | 3", "Working together | Excellent | no answer",
                "Did the warning reach you? | 4 | 3 | Y 1 · N 1 · NA 1 | 50", $"{Flood.Ben} | Health | N | {Flood.Script}",
            ]);
        Assert.Equal((int)Report.Json["counts"]!["entries"]!, Report.Rows("Log").Count - 1);
    }

    [Fact]
    public void The_JSON_has_the_figures()
    {
        var json = Report.Json;
        Assert.Equal(Findings, json["findings"]!.AsArray().Select(finding => ((string)finding!["key"]!, (string)finding["text"]!)));
        Assert.Equal("4 8 8 2", Values(json["counts"], "injects", "deliveries", "acknowledgements", "decisions"));
        Assert.Equal(
            ["Fire 3 3 0 120 180", "Health 3 3 2 720 840", "Police 1 0 0 null null", "Port 0 0 0 null null"],
            json["roles"]!.AsArray()
                .Select(role => Values(role, "role", "delivered", "acknowledged", "late", "medianSeconds", "slowestSeconds")));
        Assert.Equal("closed 2700 2027-03-04T09:00:00Z false", Values(json, "stage", "playingSeconds", "startex", "simulated"));
        Assert.Equal("Stand by false 420 false", Values(json["decisions"]![1], "choice", "right", "seconds", "inTime"));
        Assert.Equal("900 1140 240", Values(json["sops"]![0]!["steps"]![1], "targetSeconds", "seconds", "lateSeconds"));
        Assert.Equal("240 300 true", Values(json["warningChain"]!["links"]![0], "delaySeconds", "allowedSeconds", "inTime"));
        Assert.Equal("Yes 2", Values(json["polls"]![0]!["options"]![0], "option", "count"));
        Assert.Equal(
            ["4 3 50", "4 0 null"],
            json["questionnaires"]![0]!["questions"]!.AsArray().Select(question => Values(question, "asked", "answered", "yesPercent")));
    }

    [Fact]
    public async Task The_JSON_counts_agree_with_the_journal()
    {
        var events = (await flood.Exercise.JournalAsync()).CountBy(line => (string)JsonNode.Parse(line)!["event"]!).ToDictionary();
        Assert.Equal(
            $"{events["inject.released"]} {events["inject.delivered"]} {events["inject.acknowledged"]} {events["decision.made"]}",
            Values(Report.Json["counts"], "injects", "deliveries", "acknowledgements", "decisions"));
    }

    [Fact]
    public void A_finding_leads_to_the_entries_that_show_it()
    {
        var late = Report.Json["findings"]!.AsArray().Single(finding => (string?)finding!["key"] == "late-acknowledgement:Health")!;
        Assert.Equal(
            ["Inject 1 was acknowledged for Health.", "Inject 3 was acknowledged for Health."],
            late["entries"]!.AsArray().Select(entry => (string?)Report.Json["log"]![(int)entry! - 1]!["text"]));

        var links = Regex.Matches(Report.Html, "href=\"([^\"]*)\"").Select(link => link.Groups[1].Value).ToList();
        Assert.Contains($"#entry-{late["entries"]![0]}", links);
        Assert.All(links, link => Assert.Contains($"id=\"{link[1..]}\"", Report.Html));
        using var word = Report.Word();
        var body = word.MainDocumentPart!.Document!;
        Assert.Contains($"entry{late["entries"]![0]}", body.Descendants<Hyperlink>().Select(link => link.Anchor!.Value));
        Assert.Empty(
            body.Descendants<Hyperlink>().Select(link => link.Anchor!.Value)
                .Except(body.Descendants<BookmarkStart>().Select(mark => mark.Name!.Value)));
    }

    [Fact]
    public void Word_has_real_headings_and_charts_that_hold_the_figures()
    {
        using var word = Report.Word();
        var headings = word.MainDocumentPart!.Document!.Descendants<Paragraph>()
            .Where(paragraph => paragraph.ParagraphProperties?.ParagraphStyleId?.Val == "Heading1");
        Assert.Equal(["Overview", "Objectives", "Strengths", "Areas for improvement"], headings.Take(4).Select(heading => heading.InnerText));
        var charts = word.MainDocumentPart.ChartParts.Select(part => part.ChartSpace!).ToList();
        string Series(string name) => string.Join(' ', charts.SelectMany(chart => chart.Descendants<BarChartSeries>())
            .Single(series => series.SeriesText!.Descendants<NumericValue>().Single().Text == name)
            .Descendants<NumericPoint>().Select(point => point.InnerText));
        Assert.Single(charts, chart => chart.Descendants<ScatterChart>().Any());
        Assert.Equal(("2 12", "5 15 20", "3 19", "1 4"), (Series("Median"), Series("Target"), Series("Actual"), Series("No answer")));
    }

    [Fact]
    public void Word_and_Excel_pass_the_validator() => Assert.Empty(Report.Faults());

    [Fact]
    public void What_people_typed_stays_text_and_the_page_needs_nothing_else()
    {
        Assert.DoesNotMatch("<script|<link|<img|src=|url\\(", Report.Html);
        Assert.Equal(5, Regex.Count(Report.Html, "role=\"img\""));
        using var workbook = Report.Workbook();
        var cells = workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()).ToList();
        Assert.DoesNotContain(cells, cell => cell.HasFormula);
        Assert.Equal(2, cells.Count(cell => cell.Value.IsText && cell.GetText() == Flood.Formula && cell.Style.IncludeQuotePrefix));
    }

    [Fact]
    public void An_anonymous_answer_has_no_name_beside_it()
    {
        var anonymous = Report.Json["log"]!.AsArray()
            .Where(line => (string)line!["event"]! is "hotwash.rated" or "hotwash.point-made" or "hotwash.voted" or "poll.answered").ToList();
        Assert.Equal(7, anonymous.Count);
        Assert.All(anonymous, line => Assert.Null(line!["by"]));
    }

    [Fact]
    public void Everyone_who_held_a_part_gets_a_certificate()
    {
        var text = Report.Text("certificates.docx");
        Assert.Equal(6, Regex.Count(text, "Certificate of participation"));
        AssertHas(text, $"{Flood.Ben}\ntook part as player (Health) in the exercise\nFlood in Riverside\n4 March 2027",
            "Eve\ntook part as evaluator");
    }

    private static string Values(JsonNode? node, params string[] names) =>
        string.Join(' ', names.Select(name => node!.AsObject().ContainsKey(name) ? node[name]?.ToString() ?? "null" : $"({name} is missing)"));

    private static void AssertHas(string text, params string[] expected) =>
        Assert.Empty(expected.Where(part => !text.Contains(part, StringComparison.Ordinal)).ToList());
}
