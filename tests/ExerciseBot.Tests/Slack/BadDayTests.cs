using System.Globalization;
using System.Text.RegularExpressions;
using ExerciseBot.Teams.Cards;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams;
using Microsoft.Extensions.Time.Testing;

namespace ExerciseBot.Tests.Slack;

public sealed class BadDayTests
{
    private const int Injects = 200;

    private static readonly string[] InSlack = ["Fire", "Police", "Health", "Harbour"];
    private static readonly string[] InTeams = ["Border", "Army", "Airport", "Roads"];

    [Fact]
    public async Task Two_hundred_injects_over_both_platforms_arrive_in_order_though_a_fifth_of_all_calls_fail()
    {
        FakeTimeProvider clock = new(DateTimeOffset.UtcNow);
        await using var slack = await SlackDriver.StartAsync(clock);
        await using var teams = await TeamsDriver.StartAsync(clock);
        slack.Slack.EnforcesRates = teams.Teams.Connector.EnforcesLimits = true;
        await using var service =
            await ClockedService.StartAsync(clock, [slack, teams], ("Slack:TimeoutSeconds", "1"), ("Teams:TimeoutSeconds", "1"));

        // Faster than Slack takes them, so that every channel has a queue.
        string[] roles = [.. InSlack, .. InTeams];
        var plan = Enumerable.Range(1, Injects)
            .Select(number => (Number: number, To: number % 50 == 0 ? "ALL" : roles[number % roles.Length])).ToList();
        service.AddPlan("day.csv", "ID,Time,To,Message\n" + string.Concat(
            plan.Select(row => $"{row.Number},T+{1 + (row.Number / 20)}s,{row.To},Report {row.Number}.\n")));
        slack.Space.Channel("control").IsPrivate = true;
        await slack.TypeAsync("Dana", "control", "load day");
        var codes = (await slack.TypeAsync("Dana", "control", "codes")).Text.Split('\n');
        foreach (var role in roles)
        {
            await ChatOf(role)
                .TypeAsync($"Head of {role}", role, codes.Single(line => line.StartsWith($"bind {role} ", StringComparison.Ordinal)));
        }

        await slack.TypeAsync("Dana", "control", "start");
        slack.Slack.FailAtRandom(0.2, seed: 1);
        teams.Teams.Connector.Faults.Randomly(0.2, seed: 2);
        await service.PassAsync(900, until: () => roles.All(role => Arrived(role).Exists(copy => copy.Number == Injects)));

        // Long enough for any post that is still in doubt to be sent again.
        slack.Slack.FailAtRandom(0, seed: 0);
        teams.Teams.Connector.Faults.Randomly(0, seed: 0);
        await service.PassAsync(90);

        foreach (var role in roles)
        {
            var arrived = Arrived(role);
            Assert.Equal(
                plan.Where(row => row.To == role || row.To == "ALL").Select(row => row.Number), arrived.Select(copy => copy.Number).Distinct());
            Assert.Equal(arrived.Select(copy => copy.Number).Order(), arrived.Select(copy => copy.Number));
            var repeats = arrived.GroupBy(copy => copy.Number).SelectMany(copies => copies.Skip(1));
            Assert.All(repeats, copy => Assert.True(InTeams.Contains(role) && copy.IsMarked, $"{role} got {copy.Number} twice."));
        }

        Assert.Contains(InTeams.SelectMany(Arrived).CountBy(copy => (copy.Role, copy.Number)), copies => copies.Value > 1);
        Assert.Equal(Enum.GetValues<Local.Fault>(), slack.Slack.Faults.Distinct().Order());
        Assert.Empty(slack.Slack.OverLimit);
        Assert.Equal(0, teams.Teams.Connector.Throttled);
        Assert.Empty(slack.Slack.Violations.Concat(teams.Teams.Connector.Violations));
        TestContext.Current.TestOutputHelper?.WriteLine(
            $"Faults: {slack.Slack.Faults.Count} in Slack, {teams.Teams.Connector.Faults.Caused} in Teams.");

        IChatDriver ChatOf(string role) => InSlack.Contains(role) ? slack : teams;

        List<(string Role, int Number, bool IsMarked)> Arrived(string role) =>
        [
            .. from message in ChatOf(role).Messages(role)
               let report = Regex.Match(message.Text, @"Report (\d+)\.")
               where report.Success
               select (role, int.Parse(report.Groups[1].Value, CultureInfo.InvariantCulture), message.Text.Contains(CardRenderer.RepeatMark)),
        ];
    }
}
