using System.Diagnostics;

namespace ExerciseBot.Benchmark.Rig;

/// <summary>A figure counts only if the work behind it was right, so a failed check ends its measure.</summary>
internal static class Check
{
    public static void That(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }

    public static async Task EventuallyAsync(Func<bool> holds, string what, int seconds = 90)
    {
        for (var began = Stopwatch.GetTimestamp(); !holds(); await Task.Delay(20))
        {
            That(Stopwatch.GetElapsedTime(began).TotalSeconds < seconds, $"Gave up after {seconds} s of waiting for {what}.");
        }
    }
}
