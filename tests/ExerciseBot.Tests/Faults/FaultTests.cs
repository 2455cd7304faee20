using System.Diagnostics;
using System.Globalization;
using ExerciseBot.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Tests.Faults;

/// <summary>How much goes wrong. Only the full form, which is run by hand, holds the nodes to the clock.</summary>
internal sealed record Ordeal(bool IsFull, int Injects, int Kills, int Seed)
{
    public static Ordeal Chosen { get; } = Environment.GetEnvironmentVariable("EXERCISEBOT_FAULTS") is { Length: > 0 } seed
        ? new(IsFull: true, Injects: 500, Kills: 20, int.Parse(seed, CultureInfo.InvariantCulture))
        : new(IsFull: false, Injects: 50, Kills: 2, Seed: 1);

    /// <summary>Kills a node at random moments, half of them while a post is unanswered, with a stall and an outage on the way.</summary>
    public async Task InflictAsync(Rig rig, Func<Random, Task> killAndRestart, Func<Task> outage)
    {
        var (dice, inPlay) = (new Random(Seed), 0);
        for (var kill = 0; kill < Kills; kill++)
        {
            if (kill == Kills / 2)
            {
                await outage();
                rig.Stall(calls: IsFull ? 10 : 2);
                await Task.Delay(TimeSpan.FromSeconds(IsFull ? 15 : 3));
            }

            await Task.Delay(dice.Next(2000));
            if (kill % 2 == 0)
            {
                rig.SwallowAnswers();
                await Task.Delay(dice.Next(1000, 2000));
            }

            inPlay += rig.Plays.Any(play => play.IsAllPosted) ? 0 : 1;
            await killAndRestart(dice);
        }

        var outcome = $"{Kills} kills, {inPlay} of them with injects still to come.\n{await rig.FinishAsync(Injects)}";
        TestContext.Current.TestOutputHelper!.WriteLine(outcome);
        Assert.True(!IsFull || inPlay == Kills, $"The machine was too slow to fit every kill into the exercise. {outcome}");
    }

    public async Task RefusePressesAsync(Rig rig)
    {
        foreach (var (play, node) in rig.Plays.SelectMany(play => rig.Nodes.Select(node => (play, node))))
        {
            var waited = Stopwatch.StartNew();
            await play.PressInVainAsync(node);
            Assert.True(!IsFull || waited.Elapsed < TimeSpan.FromSeconds(3), $"A refusal took {waited.Elapsed}.");
        }

        // The long outage outlasts every lease.
        await Task.Delay(TimeSpan.FromSeconds(IsFull ? 10 : 1));
    }
}

public sealed class PostgresFaultTests(ITestOutputHelper output)
{
    [Fact]
    public async Task Two_nodes_lose_and_double_nothing_through_kills_a_database_crash_and_a_stalled_chat()
    {
        var (ordeal, takeovers, victim) = (Ordeal.Chosen, new List<TimeSpan>(), 0);
        await using var postgres = await Postgres.StartAsync();
        await using var rig = await Rig.CreateAsync(ordeal.Seed);
        await rig.PlayAsync(nodes: 2, await postgres.CreateDatabaseAsync(), ordeal.Injects);

        await ordeal.InflictAsync(
            rig,
            killAndRestart: async _ =>
            {
                // The survivor of one kill sends for both runs, so it is the next to go.
                var (node, since) = (rig.Nodes[victim++ % 2], Stopwatch.StartNew());
                await node.KillAsync();
                await rig.UntilStoredAsync(
                    async db => await db.Nodes.CountAsync() == 1 && await db.Runs.AllAsync(run => run.Sender != null), "No node took over.");
                var posts = rig.Plays.Sum(play => play.Posts);
                await Eventually.FoundAsync(
                    () => rig.Plays.Sum(play => play.Posts) > posts || rig.Plays.All(play => play.IsAllPosted) ? rig : null,
                    () => "Nothing was posted.");
                takeovers.Add(since.Elapsed);
                await node.StartAsync();
            },
            outage: async () =>
            {
                await postgres.CrashAsync();
                await ordeal.RefusePressesAsync(rig);
                await postgres.ResumeAsync();
            });

        var seconds = string.Join(", ", takeovers.Select(time => $"{time.TotalSeconds:F1}"));
        output.WriteLine($"Seconds from a kill to the other node's first post: {seconds}.");
        Assert.True(!ordeal.IsFull || takeovers.Max() < TimeSpan.FromSeconds(10), $"A takeover took {takeovers.Max()}.");
    }
}

public sealed class SqliteFaultTests
{
    [Fact]
    public async Task One_node_loses_and_doubles_nothing_through_kills_a_full_disk_and_a_stalled_chat()
    {
        var (ordeal, prlimit) = (Ordeal.Chosen, Checkout.Program("prlimit"));
        await using var rig = await Rig.CreateAsync(ordeal.Seed);
        await rig.PlayAsync(nodes: 1, postgres: null, ordeal.Injects);
        var node = rig.Nodes[0];

        // Past a limit on the size of files, the kernel refuses this process's writes as it would on a full disk.
        node.Launcher = ["sh", "-c", "trap '' XFSZ; exec \"$@\"", "sh"];
        async Task LimitFilesAsync(string bytes) =>
            Assert.Equal(0, (await Cli.RunAsync(Cli.Start(prlimit, $"--pid={node.ProcessId}", $"--fsize={bytes}:"))).ExitCode);

        await ordeal.InflictAsync(
            rig,
            killAndRestart: async dice =>
            {
                await node.KillAndRestartAsync();
                await Task.Delay(dice.Next(500, 4000));
            },
            outage: async () =>
            {
                await LimitFilesAsync("0");
                await ordeal.RefusePressesAsync(rig);
                await LimitFilesAsync("unlimited");
            });
    }
}
