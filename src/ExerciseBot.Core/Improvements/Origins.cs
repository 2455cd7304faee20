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
        .. run.Hotwash.Ranked().OrderBy(point => point.Kind == PointKind.WentWell).Take(MostOfASort)
            .Select(point => Offered($"point-{point.Number}", $"Point {point.Number}: {point.Text}")),
        .. run.Evaluation.Observations.OrderBy(observation => observation.Kind != ObservationKind.AreaForImprovement).Take(MostOfASort)
            .Select(observation => Offered($"observation-{observation.Number}", $"Observed: {observation.Text}")),
    ];

    public static Origin? Find(Run run, string value) => value.Split('-') switch
    {
        ["point", var text] when int.TryParse(text, out var number) && run.Hotwash.Points.ElementAtOrDefault(number - 1) is { Removed: false } point =>
            new([point.Entry], Point: number),
        ["observation", var text] when int.TryParse(text, out var number) && run.Evaluation.Observations.ElementAtOrDefault(number - 1) is { } seen =>
            new([seen.Entry], Observation: number),
        _ => null,
    };

    private static Choice Offered(string value, string text) => new(value, text.ReplaceLineEndings(" ").Shortened(120));
}
