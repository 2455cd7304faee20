using System.CommandLine;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Host.CommandLine;

namespace ExerciseBot.Host.Service;

internal static class DoctorCommand
{
    public static Command Create()
    {
        var command = new Command("doctor", "Checks the settings, tokens, scopes, database and public address, and says how to fix each failure.");
        var settings = new SettingArguments(command);
        command.SetAction(async (parsed, cancel) =>
        {
            var builder = ServiceApp.CreateBuilder(settings.Of(parsed));
            builder.Logging.ClearProviders();
            builder.Services.AddSingleton<IDiagnoses, ServiceDoctor>();
            ServeCommand.AddServices(builder);
            await using var app = builder.Build();
            var failures = 0;
            foreach (var doctor in app.Services.GetServices<IDiagnoses>())
            {
                await foreach (var diagnosis in doctor.DiagnoseAsync(cancel))
                {
                    Console.WriteLine(
                        diagnosis.Fix is null
                            ? $"ok    {diagnosis.Check}: {diagnosis.Found}"
                            : $"FAIL  {diagnosis.Check}: {diagnosis.Found}\n      Fix: {diagnosis.Fix}");
                    failures += diagnosis.Fix is null ? 0 : 1;
                }
            }

            Console.WriteLine(failures == 0 ? "\nEvery check passed." : $"\n{failures} to fix.");
            return failures == 0 ? ExitCode.Success : ExitCode.FaultyInput;
        });
        return command;
    }
}
