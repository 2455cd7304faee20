using System.Text;
using ExerciseBot.Engine.Jobs;
using ExerciseBot.Host.Service;
using ExerciseBot.Tests.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace ExerciseBot.Tests.Slack;

/// <summary>The whole service, as <c>serve</c> builds it, in this process and on a fake clock.</summary>
internal sealed class ClockedService(FakeTimeProvider clock) : IAsyncDisposable
{
    private readonly TempFolder folder = new();
    private WebApplication app = null!;

    public IServiceProvider Services => app.Services;

    public static async Task<ClockedService> StartAsync(FakeTimeProvider clock, IChatDriver[] chats, params (string Key, string Value)[] settings)
    {
        ClockedService service = new(clock);
        Directory.CreateDirectory(service.folder["plans"]);
        var builder = ServiceApp.CreateBuilder(
            "--urls=http://127.0.0.1:0", $"--DataFolder={service.folder["data"]}", $"--PlansFolder={service.folder["plans"]}");

        // Blank first, so that no token in the developer's own environment is used.
        builder.Configuration.AddInMemoryCollection([new("Slack:AppToken", ""), new("Slack:TimeoutSeconds", "60")]);
        builder.Configuration.AddInMemoryCollection(chats.SelectMany(chat => chat.Settings)!);
        builder.Configuration.AddInMemoryCollection(settings.Select(setting => KeyValuePair.Create(setting.Key, (string?)setting.Value)));
        builder.Logging.ClearProviders();
        builder.Services.AddSingleton<TimeProvider>(clock);
        service.app = ServeCommand.Build(builder);
        await service.app.StartAsync();
        Array.ForEach(chats, chat => chat.Bot = new(service.app.Urls.First()));
        return service;
    }

    public void AddPlan(string name, string text) => AddPlan(name, Encoding.UTF8.GetBytes(text));

    public void AddPlan(string name, byte[] content) => File.WriteAllBytes(Path.Combine(folder["plans"], name), content);

    /// <summary>Lets time pass a second at a time, each only once the engine has done what it can.</summary>
    public async Task PassAsync(int seconds, Func<bool>? until = null)
    {
        var workers = app.Services.GetRequiredService<Workers>();
        await workers.SettleAsync();
        for (var second = 0; second < seconds && until?.Invoke() != true; second++)
        {
            clock.Advance(TimeSpan.FromSeconds(1));
            await workers.SettleAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        folder.Dispose();
    }
}
