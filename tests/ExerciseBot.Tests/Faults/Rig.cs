using System.Collections.Concurrent;
using ExerciseBot.Core.Journal;
using ExerciseBot.Engine.Storage;
using ExerciseBot.Tests.Slack;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams;
using Microsoft.EntityFrameworkCore;
using SlackFault = ExerciseBot.Tests.Slack.Local.Fault;
using TeamsFault = ExerciseBot.Tests.Teams.Local.Fault;

namespace ExerciseBot.Tests.Faults;

/// <summary>Real processes on one database, between the local Slack and Teams, with a run in play on each.</summary>
internal sealed class Rig(SlackDriver slack, TeamsDriver teams, int seed) : IAsyncDisposable
{
    private readonly CancellationTokenSource goHome = new();
    private readonly ConcurrentDictionary<Uri, (SlackDriver Slack, TeamsDriver Teams)> ways = [];
    private Database? database;
    private Task players = Task.CompletedTask;

    public List<Served> Nodes { get; } = [];
    public Play[] Plays { get; private set; } = [];

    public static async Task<Rig> CreateAsync(int seed) => new(await SlackDriver.StartAsync(), await TeamsDriver.StartAsync(), seed);

    public async Task PlayAsync(int nodes, string? postgres, int injects)
    {
        teams.Teams.Connector.EnforcesLimits = false;
        (string, string)[] settings =
        [
            (Exercise.PostgresSetting, postgres ?? ""), ("GraceSeconds", "600"), ("Teams:RateLimits:Enabled", "false"),
            ("Slack:TimeoutSeconds", "4"), ("Teams:TimeoutSeconds", "4"),
        ];
        await Task.WhenAll(Enumerable.Range(0, nodes).Select(async _ =>
        {
            var node = await Served.StartAsync([slack, teams], settings);
            lock (Nodes)
            {
                Nodes.Add(node);
            }
        }));
        database = postgres is null ? new SqliteDatabase(Nodes[0].DataFolder) : new PostgresDatabase(postgres);
        Plays = [new("slack", slack, node => WayTo(node).Slack, injects), new("teams", teams, node => WayTo(node).Teams, injects)];
        await Task.WhenAll(Plays[0].SetUpAsync(Nodes[0]), Plays[1].SetUpAsync(Nodes[^1]));
        await Task.WhenAll(Plays[0].StartAsync(Nodes[^1]), Plays[1].StartAsync(Nodes[0]));
        await Task.WhenAll(slack.SeesAsync("police", "Item-1."), teams.SeesAsync("police", "Item-1."));
        players = Task.WhenAll(Enumerable.Range(0, 4).Select(player => KeepPressingAsync(Plays[player % 2], new(seed + player))));
    }

    /// <summary>The next posts on each platform are written and never answered: the worst moment for a kill.</summary>
    public void SwallowAnswers()
    {
        slack.Slack.Next("chat.postMessage", SlackFault.SilenceAfterWrite);
        teams.Teams.Connector.Faults.Next(TeamsFault.TimeOut(afterWrite: true), TeamsFault.TimeOut(afterWrite: true));
    }

    /// <summary>Both platforms leave a run of calls unanswered, half of them after writing.</summary>
    public void Stall(int calls)
    {
        foreach (var afterWrite in Enumerable.Range(0, calls).Select(call => call % 2 == 0))
        {
            slack.Slack.Next("chat.postMessage", afterWrite ? SlackFault.SilenceAfterWrite : SlackFault.SilenceBeforeWrite);
            teams.Teams.Connector.Faults.Next(TeamsFault.TimeOut(afterWrite));
        }
    }

    public async Task UntilStoredAsync(Func<ExerciseDb, Task<bool>> isSo, string otherwise)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!await LookAsync(isSo))
        {
            Assert.False(patience.IsCancellationRequested, otherwise);
            await Task.Delay(100);
        }
    }

    public async Task<string> FinishAsync(int injects)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(injects + 120));
        while (!Plays.All(play => play.IsAllPosted) && !patience.IsCancellationRequested && !players.IsFaulted)
        {
            await Task.Delay(500);
        }

        await goHome.CancelAsync();
        await players;
        await UntilStoredAsync(async db => !await db.Outbox.AnyAsync(), "The outbox never emptied.");
        var (store, outcomes) = (new RunStore(database!), new List<string>());
        foreach (var row in (await store.RunsAsync()).Where(row => !row.Dormant))
        {
            var run = VerifiedJournal.Replay(await store.LinesAsync(row.Id)).Run;
            outcomes.Add(Plays.Single(play => play.Name == run.Venue.Control.Platform).Verify(run));
        }

        Assert.Equal(Plays.Length, outcomes.Count);
        Assert.Empty(slack.Slack.Violations.Concat(teams.Teams.Connector.Violations));
        return string.Join('\n', outcomes);
    }

    public async ValueTask DisposeAsync()
    {
        await goHome.CancelAsync();
        database?.Dispose();
        await Task.WhenAll(Nodes.Select(node => node.DisposeAsync().AsTask()));
        await players.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await slack.DisposeAsync();
        await teams.DisposeAsync();
        goHome.Dispose();
    }

    // The test's own connections break too when the database crashes.
    private async Task<bool> LookAsync(Func<ExerciseDb, Task<bool>> isSo)
    {
        try
        {
            await using var db = database!.Open();
            return await isSo(db);
        }
        catch (Exception fault) when (Database.IsFault(fault))
        {
            return false;
        }
    }

    private (SlackDriver Slack, TeamsDriver Teams) WayTo(Served node) =>
        ways.GetOrAdd(node.Address, address => (new(slack.Slack) { Bot = address }, new(teams.Teams) { Bot = address }));

    private async Task KeepPressingAsync(Play play, Random dice)
    {
        while (!goHome.IsCancellationRequested)
        {
            await Task.Delay(dice.Next(100, 700));
            if (Nodes[dice.Next(Nodes.Count)] is { IsUp: true } node)
            {
                await play.PressAsync(node, dice);
            }
        }
    }
}
