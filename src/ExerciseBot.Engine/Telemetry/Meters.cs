using System.Diagnostics.Metrics;

namespace ExerciseBot.Engine.Telemetry;

/// <summary>What the service measures. No tag names a run, a channel or a person.</summary>
internal static class Meters
{
    public const string Name = "ExerciseBot";

    private static readonly Meter Meter = new(Name);

    private static readonly Histogram<double> Lateness = Meter.CreateHistogram<double>(
        "exercisebot.inject.lateness", "s", "From an inject's due time until the platform confirmed its card.", tags: null,
        new() { HistogramBucketBoundaries = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120] });

    private static readonly Counter<long> Throttles = Meter.CreateCounter<long>(
        "exercisebot.platform.throttled", "{call}", "Calls that a platform answered with 429.");

    public static void Delivered(string platform, Duration late) => Lateness.Record(late.TotalSeconds, Tag(platform));

    public static void Throttled(string platform) => Throttles.Add(1, Tag(platform));

    private static KeyValuePair<string, object?> Tag(string platform) => new("platform", platform);
}
