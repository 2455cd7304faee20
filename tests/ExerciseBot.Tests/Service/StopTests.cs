using System.Net;
using System.Text.RegularExpressions;
using ExerciseBot.Teams.Cards;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams;

namespace ExerciseBot.Tests.Service;

public sealed class StopTests
{
    // Teams cannot be searched for a post, so one that a stop had cut short would come again, marked.
    [Fact]
    public async Task SIGTERM_in_the_middle_of_a_rush_ends_with_0_and_leaves_no_post_in_doubt()
    {
        const int Injects = 300;
        await using var teams = await TeamsDriver.StartAsync();
        await using var served = await Served.StartAsync(teams, ("Teams:RateLimits:Enabled", "false"));
        teams.Teams.Connector.EnforcesLimits = false;
        Assert.Equal("ready", await served.Http.GetStringAsync(new Uri(served.Address, "/readyz")));
        served.AddPlan("rush.csv", "ID,Time,To,Message\n" + string.Concat(Enumerable.Range(1, Injects).Select(n => $"{n},T+1s,Fire,Report {n}.\n")));
        await teams.TypeAsync("Dana", "@Dana", "load rush");
        await teams.TypeAsync("Dana", "fire", "bind Fire");
        var board = Regex.Match((await teams.TypeAsync("Dana", "@Dana", "board")).Card!.Json.ToJsonString(), @"/board/[\w-]+").Value;
        using var watching = await served.Http.GetAsync(new Uri(served.Address, $"{board}/events"), HttpCompletionOption.ResponseHeadersRead);
        Assert.Equal(HttpStatusCode.OK, watching.StatusCode);
        await teams.TypeAsync("Dana", "@Dana", "start");
        await teams.SeesAsync("fire", "Report 1.");

        Assert.Equal(0, await served.TerminateAsync());
        Assert.DoesNotMatch("fail:|crit:|Exception", served.Output);
        await served.KillAndRestartAsync();
        await teams.SeesAsync("fire", $"Report {Injects}.");

        var posts = teams.Messages("fire").Select(message => message.Text).ToList();
        Assert.Equal(Injects, posts.Count(text => Regex.IsMatch(text, @"Report \d+\.")));
        Assert.DoesNotContain(posts, text => text.Contains(CardRenderer.RepeatMark));
    }
}
