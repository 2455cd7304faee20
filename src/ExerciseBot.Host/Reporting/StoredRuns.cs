using System.CommandLine;
using ExerciseBot.Engine.Storage;
using ExerciseBot.Host.CommandLine;
using ExerciseBot.Host.Service;

namespace ExerciseBot.Host.Reporting;

/// <summary>Gives a command the service's storage, found by the same settings, without starting the service.</summary>
internal static class StoredRuns
{
    public static Argument<string> RunArgument() => new("RUN") { Description = "The run's id, as “exercisebot runs” lists it." };

    public static void SetStorageAction(this Command command, Func<ParseResult, IServiceProvider, Task> action)
    {
        var settings = new SettingArguments(command);
        command.SetAction(async (parsed, _) =>
        {
            var builder = ServiceApp.CreateBuilder(settings.Of(parsed));
            builder.Logging.ClearProviders();
            builder.Services.AddExercises(builder.Configuration);
            await using var app = builder.Build();
            await action(parsed, app.Services);
            return ExitCode.Success;
        });
    }

    /// <summary>Newest first. It makes no database where there is none.</summary>
    public static async Task<List<RunRow>> AllAsync(IServiceProvider services) =>
        services.GetRequiredService<Database>().Exists ? await services.GetRequiredService<RunStore>().RunsAsync() : [];

    /// <exception cref="InvalidOperationException">There is no such run.</exception>
    public static async Task<RunRow> FindAsync(IServiceProvider services, string id) =>
        (await AllAsync(services)).Find(row => row.Id.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidOperationException(
            $"There is no run “{id}” in {services.GetRequiredService<Database>().Description}. “exercisebot runs” lists the runs. "
            + "Give both the settings that the service has.");
}
