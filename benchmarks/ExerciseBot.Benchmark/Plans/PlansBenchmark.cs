using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using ExerciseBot.Benchmark.Rig;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans;

namespace ExerciseBot.Benchmark.Plans;

/// <summary>How fast plans are read, and how fast and in how little memory a file past the limits is refused.</summary>
internal static class PlansBenchmark
{
    private const int Repeats = 5;

    public static Command Create()
    {
        var only = new Option<string>("--read") { Hidden = true };
        var command = new Command("plans", "Reading large workbooks, and refusing files past the limits.") { only };
        command.SetAction(parsed => parsed.GetValue(only) is { } file ? ReadOnce(file) : Measure());
        return command;
    }

    private static int Measure()
    {
        var folder = Directory.CreateTempSubdirectory("exercisebot-benchmark-");
        try
        {
            string Save(string name, byte[] content)
            {
                File.WriteAllBytes(Path.Combine(folder.FullName, name), content);
                return Path.Combine(folder.FullName, name);
            }

            Console.WriteLine("Each run is a new process, timed from start to exit. "
                + $"Times are the median of {Repeats}, and memory is the highest peak.");
            Console.WriteLine($"{"file",-34}{"seconds",8}{"MB",6}  result");
            var times = new Dictionary<int, double>();
            var met = true;
            foreach (var rows in (int[])[500, 2_000, 5_000, 20_000])
            {
                var (seconds, _, result) = Run(Save($"{rows}-rows.xlsx", SampleFiles.Workbook(rows)));
                times[rows] = seconds;
                met &= result.Injects == rows && result.Error is null;
            }

            foreach (var (name, content) in SampleFiles.PastTheLimits())
            {
                var (seconds, megabytes, result) = Run(Save(name, content));
                met &= seconds < 2 && megabytes < 300 && result.Error?.Contains("limit", StringComparison.Ordinal) == true;
            }

            Action Reading(int rows) => () => PlanReader.Read(Path.Combine(folder.FullName, $"{rows}-rows.xlsx"), PlanOptions.None);
            var (small, large) = Warm.Compare(Reading(2_000), Reading(20_000));
            var warm = large / small;
            Console.WriteLine($"Ten times the rows (2,000 to 20,000) cost {times[20_000] / times[2_000]:F1} times the time, and {warm:F1} "
                + "times in a warm process.");
            met &= times[5_000] < 2 && times[20_000] <= 12 * times[2_000] && warm <= 12;
            Console.WriteLine($"{(met ? "Met" : "MISSED")}: 5,000 rows in 2 s, ten times the rows in 12 times the time, and each refusal in "
                + "2 s and 300 MB.");
            return met ? 0 : 1;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static (double Seconds, long Megabytes, Result Result) Run(string file)
    {
        var runs = Enumerable.Range(0, Repeats).Select(_ =>
        {
            var clock = Stopwatch.StartNew();
            using var child = Process.Start(new ProcessStartInfo("dotnet",
                [typeof(PlansBenchmark).Assembly.Location, "plans", "--read", file])
            { RedirectStandardOutput = true })!;
            var output = child.StandardOutput.ReadToEnd();
            child.WaitForExit();
            return (Seconds: clock.Elapsed.TotalSeconds, Result: JsonSerializer.Deserialize<Result>(output)!);
        }).OrderBy(run => run.Seconds).ToList();

        var ((seconds, result), megabytes) = (runs[Repeats / 2], runs.Max(run => run.Result.PeakBytes) / 1_000_000);
        Console.WriteLine($"{Path.GetFileName(file),-34}{seconds,8:F2}{megabytes,6}  "
            + $"{result.Error?.Split(". ")[0] ?? $"{result.Injects} injects"}");
        return (seconds, megabytes, result);
    }

    private static int ReadOnce(string file)
    {
        var reading = PlanReader.Read(file, PlanOptions.None);
        var error = reading.Problems.FirstOrDefault(problem => problem.Severity == Severity.Error)?.Message;
        using var self = Process.GetCurrentProcess();
        Console.WriteLine(JsonSerializer.Serialize(new Result(reading.Plan.Injects.Length, error, self.PeakWorkingSet64)));
        return 0;
    }

    private sealed record Result(int Injects, string? Error, long PeakBytes);
}
