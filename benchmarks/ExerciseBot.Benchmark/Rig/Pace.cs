using System.Diagnostics;

namespace ExerciseBot.Benchmark.Rig;

internal static class Pace
{
    /// <summary>
    /// Begins each act at its own moment, whether or not earlier ones have ended, and times it from that moment.
    /// A slow service thus cannot slow the load down and hide its own delay.
    /// </summary>
    public static async Task<Sample> EvenlyAsync(int count, TimeSpan over, Func<int, Task> act)
    {
        var clock = Stopwatch.StartNew();
        List<Task<TimeSpan>> acts = [];

        // On a thread of its own, since timers tick too coarsely.
        await Task.Factory.StartNew(
            () =>
            {
                foreach (var index in Enumerable.Range(0, count))
                {
                    var moment = over * index / count;
                    Thread.Sleep(Math.Max(0, (int)Math.Ceiling((moment - clock.Elapsed).TotalMilliseconds)));
                    acts.Add(Task.Run(async () =>
                    {
                        await act(index);
                        return clock.Elapsed - moment;
                    }));
                }
            },
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return new(await Task.WhenAll(acts));
    }

    /// <summary>For setting up: a few at a time, as fast as they go.</summary>
    public static Task BrisklyAsync(int count, Func<int, Task> act) =>
        Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (index, _) => await act(index));
}
