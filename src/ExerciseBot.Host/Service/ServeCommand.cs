using System.CommandLine;
using ExerciseBot.Host.CommandLine;
using ExerciseBot.Slack;
using ExerciseBot.Teams;

namespace ExerciseBot.Host.Service;

internal static class ServeCommand
{
    public static Command Create()
    {
        var urls = new Option<string>("--urls") { HelpName = "URL", Description = "Where to listen. The default is http://localhost:5000." };
        var command = new Command("serve", "Runs the service, for Teams, Slack or both.") { urls };
        var settings = new SettingArguments(command);
        command.SetAction(async (parsed, cancel) =>
        {
            var builder = ServiceApp.CreateBuilder(
                [.. settings.Of(parsed), .. parsed.GetValue(urls) is { } given ? [$"--urls={given}"] : Array.Empty<string>()]);
            await using var app = Build(builder);
            if (!TeamsFeature.IsConfigured(app.Configuration) && !SlackSettings.From(app.Configuration).IsConfigured)
            {
                await Console.Error.WriteLineAsync(
                    "Neither Teams nor Slack is set up, so no one can reach this bot yet. “exercisebot doctor” says what to set.");
            }

            await app.StartAsync(cancel);
            await app.WaitForShutdownAsync(cancel);
            return ExitCode.Success;
        });
        return command;
    }

    public static WebApplication Build(WebApplicationBuilder builder)
    {
        AddServices(builder);
        builder.Services.AddOperating(builder.Configuration);
        var app = builder.Build().MapOperating().MapExercises();
        app.MapTeams().MapSlack();
        return app;
    }

    public static void AddServices(WebApplicationBuilder builder) =>
        builder.Services.AddExercises(builder.Configuration).AddTeams(builder.Configuration).AddSlack(builder.Configuration);
}
