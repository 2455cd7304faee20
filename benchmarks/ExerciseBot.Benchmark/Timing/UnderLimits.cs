using System.CommandLine;
using ExerciseBot.Benchmark.Rig;
using ExerciseBot.Core.Injects;

namespace ExerciseBot.Benchmark.Timing;

/// <summary>The measures in which the bot keeps to the platforms' rate limits, and the chat server enforces them.</summary>
internal static class UnderLimits
{
    private const int NamedOnCard = 5;

    public static Command Rush() => Trial.Measure("rush", "300 people press one card within 5 s, under the platforms' limits.", async trial =>
    {
        foreach (var chat in trial.LimitedPlatforms)
        {
            await RushAsync(trial, chat);
        }
    });

    // Side by side, since both mostly wait.
    public static Command Endex() => Trial.Measure(
        "endex",
        "ENDEX to 1,000 people, under the platforms' limits.",
        trial => Task.WhenAll(trial.LimitedPlatforms.Select(chat => EndexAsync(trial, chat))));

    private static async Task RushAsync(Trial trial, ChatServer chat)
    {
        await using var server = chat;
        await using var service = await trial.ServiceAsync(chat);
        var (run, people) = (await StartAsync(service, roles: 1), trial.Sized(300));
        var card = await run.CardAsync(0);
        List<Message> Updates() => [.. chat.Updates.Where(update => update.Id == card.Id)];

        var answers = await Pace.EvenlyAsync(people, TimeSpan.FromSeconds(5), place => chat.AcknowledgeAsync(run.Player(0, place), card));
        var pressed = DateTimeOffset.UtcNow;
        await Check.EventuallyAsync(
            () => Updates() is [.., var last] && last.Body.Contains($"{people - NamedOnCard} more", StringComparison.Ordinal), "the card's count");
        var caughtUp = Updates()[^1].At - pressed;
        await Task.Delay(TimeSpan.FromSeconds(3));
        var counted = run.In(await service.KillAndReplayAsync()).Run.Journal.Count(entry => entry.Event is InjectAcknowledged);

        Trial.Figure($"answers in {chat.Name}", answers);
        Trial.Figure("the card shows them all", $"{caughtUp.TotalSeconds:0.0} s after the last press; {chat.Throttled} calls got 429");
        trial.Target($"all counted: {counted} of {people}", counted == people);
        trial.Target($"at most 10 updates of the card: {Updates().Count}", Updates().Count <= 10);
    }

    private static async Task EndexAsync(Trial trial, ChatServer chat)
    {
        const int Roles = 10;
        await using var server = chat;
        await using var service = await trial.ServiceAsync(chat);
        var (run, people) = (await StartAsync(service, Roles), trial.Sized(1000));
        await Pace.BrisklyAsync(
            people, async place => await chat.AcknowledgeAsync(run.Player(place % Roles, place), await run.CardAsync(place % Roles)));
        await Task.Delay(TimeSpan.FromSeconds(5));
        List<Message> Titled(string title) =>
            [.. chat.Posts.Where(post => !post.Channel.EndsWith("DIRECTOR", StringComparison.Ordinal) && post.Body.Contains(title, StringComparison.Ordinal))];

        var (endex, earlier) = (DateTimeOffset.UtcNow, chat.Posts.Count);
        await run.DirectAsync("endex");
        await Check.EventuallyAsync(
            () => chat.Posts.Count >= earlier + people && Titled("Questionnaire: ").Count >= people, "every questionnaire", seconds: 330);
        var (invitations, hotwash) = (Titled("Questionnaire: "), Titled("Rate the exercise"));
        Check.That(invitations.DistinctBy(post => post.Channel).Count() == people && hotwash.Count == Roles, "A card was lost or doubled.");

        // A window's calls can all go at its start. In Teams a person's chat must be opened first, which is a call too.
        var least = chat is SlackServer
            ? (people + Roles - 1) / SlackServer.PostsPerMinute * 60
            : ((people * 2) + Roles - 1) / TeamsServer.CallsPerSecond;
        double Took(List<Message> posts) => (posts.Max(post => post.At) - endex).TotalSeconds;
        Trial.Figure(chat.Name, $"hotwash cards {Took(hotwash):0.0} s, questionnaires {Took(invitations):0.0} s; {chat.Throttled} calls got 429");
        trial.Target($"within 1.1 times the least that the limits allow, {least} s: {Took(invitations) / least:0.00}", Took(invitations) <= 1.1 * least);
    }

    private static async Task<MadeRun> StartAsync(Service service, int roles)
    {
        await service.StartAsync();
        var run = await new MadeRun(service, 0, roles, [.. Enumerable.Repeat(1, roles)]).SetUpAsync();
        await run.StartAsync();
        return run;
    }
}
