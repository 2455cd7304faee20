using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using ExerciseBot.Core.Injects;
using ExerciseBot.Core.Runs;
using ExerciseBot.Teams.Cards;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams.Local;

namespace ExerciseBot.Tests.Faults;

/// <summary>One run on one platform: its plan, its simulated players, and what they saw and were told.</summary>
internal sealed partial class Play(string name, IChatDriver chat, Func<Served, IChatDriver> through, int injects)
{
    private static readonly string[] Roles = ["fire", "police", "health", "army", "ports"];

    private readonly ConcurrentDictionary<(string Person, int Inject), bool> confirmed = [];
    private readonly HashSet<string> refused = [];

    public string Name => name;
    public bool IsAllPosted => Roles.SelectMany(Seen).DistinctBy(post => post.Inject).Count() == injects;
    public int Posts => Roles.Sum(role => chat.Messages(role).Count);

    public async Task SetUpAsync(Served node)
    {
        var rows = Enumerable.Range(1, injects)
            .Select(inject => $"{inject},T+{Offset(inject).TotalSeconds}s,Control,{RoleOf(inject)},News,Item-{inject}.");
        node.AddPlan($"{name}.csv", string.Join('\n', rows.Prepend("ID,Time,From,To,Title,Message")));
        await DirectAsync(node, "control", $"load {name}");
        foreach (var role in Roles)
        {
            await DirectAsync(node, role, $"bind {role}");
        }
    }

    public Task StartAsync(Served node) => DirectAsync(node, "control", "start");

    /// <summary>Someone acknowledges one of the newest injects, through a node that may be dead or dying.</summary>
    public async Task PressAsync(Served node, Random dice)
    {
        var role = Roles[dice.Next(Roles.Length)];
        var (person, back) = ($"{role}{dice.Next(8)}", dice.Next(1, 4));
        if (Seen(role).TakeLast(back).FirstOrDefault() is { } post
            && Confirmation().Match(
                await ReplyAsync(() => through(node).PressAsync(person, post.Message, "Acknowledge"))) is { Success: true } told)
        {
            confirmed[(person, Number(told))] = true;
        }
    }

    public async Task PressInVainAsync(Served node)
    {
        var (person, post) = ($"unlucky{refused.Count}", Roles.SelectMany(Seen).First());
        refused.Add(person);
        var reply = await InsistAsync(
            () => through(node).PressAsync(person, post.Message, "Acknowledge"), text => text.Contains("was not recorded"));
        Assert.Contains("Try again", reply);
    }

    /// <summary>Holds the channels and the journal to every promise, and says what happened.</summary>
    public string Verify(Run run)
    {
        var posts = Roles.SelectMany(role => Seen(role).Select(post => (Role: role, post.Inject, post.At, post.Message))).ToList();
        var firsts = posts.DistinctBy(post => post.Inject).ToList();
        var planned = Roles.SelectMany(role => Enumerable.Range(1, injects).Where(inject => RoleOf(inject) == role));
        Assert.Equal(planned, firsts.Select(post => post.Inject));
        Assert.All(posts, post => Assert.Equal(RoleOf(post.Inject), post.Role));

        // Slack's timestamps count whole milliseconds.
        var lateness = firsts.Select(post => post.At - (run.Clock.Startex!.Value + Offset(post.Inject))).ToList();
        Assert.True(lateness.Min() > Duration.FromMilliseconds(-1), $"An inject was {-lateness.Min()} early in {name}.");

        var repeats = posts.GroupBy(post => post.Inject).SelectMany(copies => copies.Skip(1)).ToList();
        Assert.All(repeats, repeat => Assert.Contains(CardRenderer.RepeatMark, repeat.Message.Text));

        var recorded = run.Journal.Where(entry => entry.Event is InjectAcknowledged).Select(entry => (
            Person: run.Cast.NameOf(entry.By),
            Inject: int.Parse(run.Msel[((InjectAcknowledged)entry.Event).Inject].Inject.Id, CultureInfo.InvariantCulture))).ToList();
        Assert.NotEmpty(confirmed);
        Assert.Empty(confirmed.Keys.Except(recorded));
        Assert.Distinct(recorded);
        Assert.DoesNotContain(recorded, press => refused.Contains(press.Person));
        Assert.Equal(injects, run.Journal.Count(entry => entry.Event is InjectDelivered));
        return $"{name}: {firsts.Count} injects, {repeats.Count} marked repeats, at worst {lateness.Max().TotalSeconds:F1} s late; "
            + $"{confirmed.Count} presses confirmed, {recorded.Count} recorded.";
    }

    private static string RoleOf(int inject) => Roles[inject % Roles.Length];

    private static Duration Offset(int inject) => Duration.FromSeconds(inject * 4 / 5);

    private static int Number(Match match) => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);

    private static Instant ArrivalOf(ChatMessage message) => message.Origin is Posted inTeams
        ? Instant.FromDateTimeOffset(inTeams.At)
        : Instant.FromUnixTimeMilliseconds((long)(decimal.Parse((string)message.Json["ts"]!, CultureInfo.InvariantCulture) * 1000));

    [GeneratedRegex(@"Item-(\d+)")]
    private static partial Regex InjectText();

    [GeneratedRegex(@"Inject (\d+)(?: acknowledged for|: you have already)")]
    private static partial Regex Confirmation();

    /// <summary>Empty where the node is dead, or too busy to verify the request: the platform then shows its own error.</summary>
    private static async Task<string> ReplyAsync(Func<Task<ChatReply>> act)
    {
        try
        {
            return (await act()).Text;
        }
        catch (Exception fault) when (fault is HttpRequestException or IOException or SocketException
            || fault.Message.Contains(nameof(HttpStatusCode.ServiceUnavailable)))
        {
            return "";
        }
    }

    // On a busy machine, a node that has only just started may miss the platform's deadline.
    private static async Task<string> InsistAsync(Func<Task<ChatReply>> act, Func<string, bool> isFinal)
    {
        for (var attempt = 1; ; attempt++)
        {
            var reply = await ReplyAsync(act);
            if (isFinal(reply))
            {
                return reply;
            }

            Assert.True(attempt < 10, $"The answer was still “{reply}”.");
        }
    }

    private Task<string> DirectAsync(Served node, string channel, string command) => InsistAsync(
        () => through(node).TypeAsync($"director-{name}", channel, command), text => text.Length > 0 && !text.Contains("ry again"));

    private IEnumerable<Post> Seen(string role) =>
        from message in chat.Messages(role)
        let match = InjectText().Match(message.Text)
        where match.Success
        select new Post(Number(match), ArrivalOf(message), message);

    private sealed record Post(int Inject, Instant At, ChatMessage Message);
}
