using ExerciseBot.Reports.Excel;
using ExerciseBot.Reports.Html;
using ExerciseBot.Reports.Json;
using ExerciseBot.Reports.Sections;
using ExerciseBot.Reports.Word;

namespace ExerciseBot.Reports;

internal sealed record ReportFile(string Name, string MediaType, byte[] Content);

/// <summary>Everything that the formats are made from.</summary>
internal sealed record ReportSource(Review Review, string Hash, ImmutableArray<LogLine> Log, Comparison? Comparison)
{
    public Run Run => Review.Run;

    /// <summary>S1, S2 and so on for strengths, and A1, A2 for areas for improvement, by key.</summary>
    public ILookup<string, string> Labels { get; } = Review.Findings.GroupBy(finding => finding.Kind)
        .SelectMany(kind =>
            kind.Select((finding, index) => (finding.Key, Label: $"{(kind.Key == FindingKind.Strength ? 'S' : 'A')}{index + 1}")))
        .ToLookup(item => item.Key, item => item.Label);

    public string LabelOf(Finding finding) => Labels[finding.Key].First();

    public List<Finding> Findings(FindingKind kind) => [.. Review.Findings.Where(finding => finding.Kind == kind)];
}

/// <summary>The after-action report's files: a pure function of the journal.</summary>
internal static class ReportFiles
{
    private const string WordType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    private const string ExcelType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <param name="earlier">Another run of the same plan, to compare with.</param>
    public static ImmutableArray<ReportFile> Of(VerifiedJournal journal, Run? earlier = null)
    {
        var review = Review.Of(journal.Run);
        var source = new ReportSource(
            review, journal.Hash, LogLine.AllOf(journal.Run), earlier is null ? null : new(Review.Of(earlier), review));
        var report = Outline.Of(source);
        return
        [
            File("report.html", "text/html", stream => HtmlReport.Write(report, stream)),
            File("report.docx", WordType, stream => WordReport.Write(report, stream)),
            File("report.xlsx", ExcelType, stream => Workbook.Write(ReportSheets.Of(source), stream)),
            File("report.json", "application/json", stream => JsonReport.Write(source, stream)),
            .. Certificates.Earned(review).Count == 0
                ? []
                : new[] { File("certificates.docx", WordType, stream => Certificates.Write(review, stream)) },
        ];
    }

    private static ReportFile File(string name, string mediaType, Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return new(name, mediaType, stream.ToArray());
    }
}
