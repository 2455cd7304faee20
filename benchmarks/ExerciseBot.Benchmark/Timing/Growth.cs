using System.CommandLine;
using System.Diagnostics;
using ExerciseBot.Benchmark.Rig;
using ExerciseBot.Core.Injects;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Plans;
using ExerciseBot.Core.Runs;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Benchmark.Timing;

/// <summary>
/// Whether a press costs more in a long run. The service sends each run's injects. While it is stopped, the journal gets every player's
/// acknowledgement of all but the last few, and those are then pressed for real, in the two runs by turns.
/// </summary>
internal static class Growth
{
    private const int Players = 50;
    private const int InjectsToPress = 6;

    public static Command Create() => Trial.Measure("growth", "A press in a run of 100,000 events, and in one of 1,000.", async trial =>
    {
        await using SlackServer slack = new();
        await using var service = await trial.ServiceAsync(slack);
        await service.StartAsync();
        List<MadeRun> runs = [];
        foreach (var events in (int[])[1000, 1000, trial.Sized(100_000)])
        {
            var injects = ((events - (2 * Players)) / (Players + 2)) + 1 + InjectsToPress;
            runs.Add(await new MadeRun(service, runs.Count, roles: 1, new int[injects]).SetUpAsync(Players));
            await runs[^1].StartAsync();
            await runs[^1].CardAsync(injects - 1);
        }

        await Task.Delay(TimeSpan.FromSeconds(1));
        var stored = await service.KillAndReplayAsync();
        var sizes = runs.Select(run => Lengthen(service, run.In(stored))).ToList();
        var ready = await service.StartAsync();

        // The first run only warms the service up.
        await PressByTurnsAsync(slack, runs[..1]);
        var times = await PressByTurnsAsync(slack, runs[1..]);
        Trial.Figure($"in a run of {sizes[1]} events", times[0]);
        Trial.Figure($"in a run of {sizes[2]} events", times[1]);
        Trial.Figure("a start that replays them", $"{ready.TotalSeconds:0.0} s");
        trial.Target($"at most 1.5 times the cost: {times[1].Median / times[0].Median:0.00}", times[1].Median <= 1.5 * times[0].Median);
    });

    private static async Task<Sample[]> PressByTurnsAsync(SlackServer slack, List<MadeRun> runs)
    {
        var times = runs.Select(_ => new List<TimeSpan>()).ToList();
        for (var press = 0; press < InjectsToPress * Players; press++)
        {
            foreach (var (index, run) in runs.Index())
            {
                var card = await run.CardAsync(run.Injects - 1 - (press / Players));
                var began = Stopwatch.GetTimestamp();
                await slack.AcknowledgeAsync(run.Player(0, press % Players), card);
                times[index].Add(Stopwatch.GetElapsedTime(began));
            }
        }

        return [.. times.Select(taken => new Sample(taken))];
    }

    private static int Lengthen(Service service, VerifiedJournal journal)
    {
        var (run, hash) = journal;
        Turn turn = new(run, SystemClock.Instance.GetCurrentInstant());
        foreach (var inject in run.Msel.All.SkipLast(InjectsToPress))
        {
            foreach (var player in run.Cast.Holding(Part.Player))
            {
                turn.Record(new InjectAcknowledged(inject.Key, inject.Inject.To[0]), player.Id);
            }
        }

        using var database = service.OpenDatabase();
        using var db = database.Open();
        foreach (var entry in turn.Entries)
        {
            (var line, hash) = JournalLine.Write(entry, hash, () => $"{Guid.NewGuid():N}");
            db.Add(new EntryRow { RunId = run.Id, Number = entry.Number, Line = line });
        }

        db.SaveChanges();
        return turn.Run.Journal.Count;
    }
}
