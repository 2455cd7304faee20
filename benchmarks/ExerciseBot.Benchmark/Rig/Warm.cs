using System.Diagnostics;

namespace ExerciseBot.Benchmark.Rig;

internal static class Warm
{
    private const int Rounds = 5;
    private const int SmallInRound = 10;

    /// <summary>
    /// The median seconds of a job and of one about ten times its size, by turns. The small one is done ten times in a row, or it
    /// would slip between the collections of garbage and the machine's pauses, which the large one cannot.
    /// </summary>
    public static (double Small, double Large) Compare(Action small, Action large)
    {
        large();
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (Small: Each(small, SmallInRound), Large: Each(large, 1))).ToList();
        return (rounds.Select(round => round.Small).Order().ElementAt(Rounds / 2), rounds.Select(round => round.Large).Order().ElementAt(Rounds / 2));
    }

    private static double Each(Action job, int times)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        for (var time = 0; time < times; time++)
        {
            job();
        }

        return clock.Elapsed.TotalSeconds / times;
    }
}
