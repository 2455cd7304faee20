using System.Security.Cryptography;
using System.Text;
using ExerciseBot.Core.AfterAction;
using ExerciseBot.Core.Hotwash;
using ExerciseBot.Core.Observations;

namespace ExerciseBot.Core.Improvements;

/// <summary>The findings that a corrective action can answer.</summary>
internal static class Origins
{
    private const int MostOfASort = 30;

    /// <summary>Of each sort, what went wrong comes first.</summary>
    public static ImmutableArray<Choice> Choices(Run run) =>
    [
        .. ByRule(run).OrderBy(finding => finding.Kind == FindingKind.Strength).Take(MostOfASort)
            .Select(finding => Offered($"finding-{Digest(finding)}", finding.Text)),
        .. run.Hotwash.Ranked().OrderBy(point => point.Kind == PointKind.WentWell).Take(MostOfASort)
            .Select(point => Offered($"point-{point.Number}", $"Point {point.Number}: {point.Text}")),
        .. run.Evaluation.Observations.OrderBy(observation => observation.Kind != ObservationKind.AreaForImprovement).Take(MostOfASort)
            .Select(observation => Offered($"observation-{observation.Number}", $"Observed: {observation.Text}")),
    ];

    public static Origin? Find(Run run, string value) => value.Split('-') switch
    {
        ["point", var text] when int.TryParse(text, out var number)
            && run.Hotwash.Points.ElementAtOrDefault(number - 1) is { Removed: false } point =>
            new([point.Entry], Point: number),
        ["observation", var text] when int.TryParse(text, out var number)
            && run.Evaluation.Observations.ElementAtOrDefault(number - 1) is { } seen =>
            new([seen.Entry], Observation: number),
        ["finding", var digest] when ByRule(run).FirstOrDefault(finding => Digest(finding) == digest) is { } found =>
            new(found.Entries, Key: found.Key, Text: new(found.Text)),
        _ => null,
    };

    // Those that quote a point or an observation are offered by its number instead.
    private static IEnumerable<Finding> ByRule(Run run) => Review.Of(run).Findings.Where(finding => !finding.Quoted);

    // A key can be too long for an option's value, or hold a comma.
    private static string Digest(Finding finding) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(finding.Key)), 0, 8);

    private static Choice Offered(string value, string text) => new(value, text.ReplaceLineEndings(" ").Shortened(120));
}
