using System.Net;
using ExerciseBot.Tests.Slack;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Service;

public sealed class ReadinessTests
{
    [Fact]
    public async Task While_its_database_is_down_a_node_is_alive_and_not_ready()
    {
        await using var postgres = await Postgres.StartAsync("-c fsync=off");
        await using var slack = await SlackDriver.StartAsync();
        await using var served = await Served.StartAsync(slack, ("ConnectionStrings:Postgres", await postgres.CreateDatabaseAsync()));
        await BecomesAsync("/readyz", HttpStatusCode.OK);

        await postgres.CrashAsync();
        await BecomesAsync("/readyz", HttpStatusCode.ServiceUnavailable);
        await BecomesAsync("/healthz", HttpStatusCode.OK);

        await postgres.ResumeAsync();
        await BecomesAsync("/readyz", HttpStatusCode.OK);
        Assert.Equal(0, await served.TerminateAsync());

        Task BecomesAsync(string route, HttpStatusCode status) => Eventually.FoundAsync(
            () => served.Http.Send(new(HttpMethod.Get, new Uri(served.Address, route))).StatusCode == status ? route : null,
            () => $"{route} never answered {status}.");
    }
}
