using ExerciseBot.Core.Runs;
using ExerciseBot.Engine;
using ExerciseBot.Engine.Jobs;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.Rehearsal;
using ExerciseBot.Host.Service;
using ExerciseBot.Plans;
using ExerciseBot.Tests.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using NodaTime;

namespace ExerciseBot.Tests.Rehearsal;

/// <summary>The service behind <c>demo</c>, in this process and on a fake clock.</summary>
internal sealed class Rehearsing : IAsyncDisposable
{
    private readonly FakeTimeProvider clock = new(new DateTimeOffset(2027, 3, 4, 9, 0, 0, TimeSpan.Zero));
    private WebApplication app = null!;
    private Timer pump = null!;
    private string path = "";

    public TempFolder Folder { get; } = new();
    public Uri Address { get; private set; } = new("http://127.0.0.1:0");
    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });
    public Scene Scene => Client.SceneAsync().GetAwaiter().GetResult();
    public Run Run => Scene.Run!;

    private RoomClient Client => app.Services.GetRequiredService<RoomClient>();
    private Workers Workers => app.Services.GetRequiredService<Workers>();

    /// <summary>The plan is an example's name, or the text of a CSV or YAML file.</summary>
    public static async Task<Rehearsing> StartAsync(string plan = "earthquake-tabletop", params (string Name, byte[] Content)[] files)
    {
        var demo = new Rehearsing();
        Array.ForEach(files, file => File.WriteAllBytes(demo.Folder[file.Name], file.Content));
        demo.path = !plan.Contains('\n')
            ? new PlanShelf().Find(plan)!
            : demo.Folder.Write(plan.StartsWith("title:", StringComparison.Ordinal) ? "plan.yaml" : "plan.csv", plan);
        await demo.BootAsync();
        return demo;
    }

    /// <summary>Types as a person in a role's channel, or else in the control channel, and waits for what follows.</summary>
    public async Task<Core.Chat.Answer> TypeAsync(string command, string person = "Director", string? role = null)
    {
        var answer = await Client.TypeAsync(Scene.Room.PersonNamed(person)!, role is null ? Scene.Control : Scene.ChannelOf(role)!, command);
        await Workers.SettleAsync();
        return answer;
    }

    public async Task AcknowledgeAsync(string role, string inject)
    {
        var key = Run.Msel.All.First(live => live.Inject.Id == inject).Key;
        await Client.PressAsync(Scene.PlayerOf(role), Scene.ChannelOf(role)!, new(Run.Id, "ack", $"{key.Claimed}:{Run.PlaceOf(role)}"));
        await Workers.SettleAsync();
    }

    /// <summary>Stops at every timer on the way, so that nothing is late.</summary>
    public async Task AdvanceAsync(TimeSpan span)
    {
        var end = clock.Now() + Duration.FromTimeSpan(span);
        await Workers.SettleAsync();
        while (clock.Now() < end)
        {
            MoveTo(Instant.Min(Workers.NextDue ?? end, end));
            await Workers.SettleAsync();
        }
    }

    public async Task RestartAsync(Action? whileDown = null)
    {
        await Workers.SettleAsync();
        await StopAsync();
        whileDown?.Invoke();
        await BootAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        Http.Dispose();
        Folder.Dispose();
    }

    private void MoveTo(Instant time)
    {
        lock (clock)
        {
            clock.SetUtcNow(Instant.Max(clock.Now(), time).ToDateTimeOffset());
        }
    }

    // A card is refreshed at most once a second, so on a clock that stood quite still its second change would never show.
    private void LetRefreshesThrough(Workers workers)
    {
        if (workers.NextDue is { } due && due - clock.Now() <= Duration.FromSeconds(1))
        {
            MoveTo(due);
        }
    }

    private async Task StopAsync()
    {
        await pump.DisposeAsync();
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private async Task BootAsync()
    {
        var builder = ServiceApp.CreateBuilder($"--DataFolder={Folder["data"]}");
        builder.Services.AddSingleton<TimeProvider>(clock);
        app = DemoApp.Build(builder, [Address.GetLeftPart(UriPartial.Authority)]);
        var origin = new PlanOrigin(Path.GetFileNameWithoutExtension(path), settled => PlanReader.Read(path, PlanOptions.From(settled)));
        Assert.True(origin.Read().CanRun, string.Join('\n', origin.Read().Problems));
        (Address, _) = await DemoApp.StartAsync(app, origin, askedFor: false, CancellationToken.None);
        pump = new(_ => LetRefreshesThrough(Workers), null, 0, 40);
        await AdvanceAsync(TimeSpan.FromSeconds(1));
    }
}
