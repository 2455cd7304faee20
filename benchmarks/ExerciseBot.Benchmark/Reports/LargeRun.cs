using ExerciseBot.Core.Casting;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Clock;
using ExerciseBot.Core.Injects;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Plans;
using ExerciseBot.Core.Runs;
using ExerciseBot.Core.Venues;

namespace ExerciseBot.Benchmark.Reports;

/// <summary>The heaviest run of its size: every inject goes to all 30 roles, and each of their 300 simulated players acknowledges it.</summary>
internal static class LargeRun
{
    public const string Id = "0123456789";
    public const string Platform = "benchmark";

    private const int Roles = 30;
    private const int PlayersInRole = 10;

    public static Person Director { get; } = Someone("Simulated director");
    public static Channel Control { get; } = Room("control");

    /// <summary>Its journal up to the last inject, which went a minute before <paramref name="now"/>.</summary>
    public static List<string> Journal(int injects, Instant now)
    {
        var start = now - Duration.FromMinutes(injects);
        ImmutableArray<string> roles = [.. Enumerable.Range(1, Roles).Select(number => $"Agency {number}")];
        var turn = new Turn(Run.Blank, start);
        Opening.Open(turn, new(Id, PlanOf(injects, roles), Control, Simulated: true), Director);
        foreach (var role in roles)
        {
            turn.Record(new RoleBound(role, Room(role)));
            foreach (var player in Enumerable.Range(1, PlayersInRole).Select(number => Someone($"Simulated player {number} of {role}")))
            {
                Assigning.Events(turn.Run.Cast, player, new(Part.Player, role)).ToList().ForEach(happened => turn.Record(happened));
            }
        }

        turn.Record(new PlayStarted(start, Briefed: true));
        var players = turn.Run.Cast.Holding(Part.Player).ToList();
        foreach (var live in turn.Run.Msel.All)
        {
            turn = new(turn.Run, start + live.Due!.Value);
            turn.CatchUp(Duration.FromMinutes(1));
            roles.ToList().ForEach(role => turn.Record(new InjectDelivered(live.Key, role)));
            foreach (var (place, player) in players.Index())
            {
                turn = new(turn.Run, start + live.Due.Value + Duration.FromMilliseconds(100 * (place + 1)));
                turn.Record(new InjectAcknowledged(live.Key, player.Roles.First()), player.Id);
                if (live.Inject.Decision is not null && place % PlayersInRole == 0)
                {
                    turn.Record(new DecisionMade(live.Key, player.Roles.First(), place / PlayersInRole % 2, new("It seemed safest.")),
                        player.Id);
                }
            }
        }

        var line = new JournalLine("", "");
        return [.. turn.Run.Journal.Select(entry => (line = JournalLine.Write(entry, line.Hash, () => $"{entry.Number:x32}")).Json)];
    }

    private static Plan PlanOf(int injects, ImmutableArray<string> roles) => new()
    {
        Title = "Benchmark",
        Roles = [.. roles.Select(role => new Role(role))],
        Objectives = [new("O1", "Respond in time.")],
        Injects =
        [
            .. Enumerable.Range(0, injects).Select(index => new Inject
            {
                Id = $"{index + 1}",
                Offset = Duration.FromMinutes(index),
                To = roles,
                Text = string.Concat(Enumerable.Repeat("The river is still rising. ", 12)),
                Objectives = ["O1"],
                Decision = index % 10 == 0 ? new("What do you order?", ["Evacuate", "Stand by"], "Evacuate") : null,
            }),
        ],
    };

    private static Person Someone(string name) => new(Platform, "ours", name, name);

    private static Channel Room(string name) => new(Platform, "ours", $"#{name}", name, ChannelKind.Private);
}
