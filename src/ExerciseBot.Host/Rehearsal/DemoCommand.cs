using System.CommandLine;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.CommandLine;
using ExerciseBot.Host.Service;
using ExerciseBot.Plans;

namespace ExerciseBot.Host.Rehearsal;

internal static class DemoCommand
{
    public static Command Create()
    {
        var urls = new Option<string>("--urls")
        {
            HelpName = "URL",
            Description = $"Where to listen, on this machine only. The default is http://127.0.0.1:{DemoAddress.UsualPort}, or a free port.",
        };
        urls.Validators.Add(result =>
        {
            if (result.Tokens is [var given] && DemoAddress.Parse(given.Value) is null)
            {
                result.AddError(
                    "--urls: the rehearsal room has no key, so it listens on loopback only. "
                    + $"Give an address such as http://127.0.0.1:{DemoAddress.UsualPort}.");
            }
        });
        var command = new Command("demo", "Opens the rehearsal room, where you play an exercise in a browser as everyone in it.") { urls };
        var flags = new PlanFlags(command, defaultPlan: "earthquake-tabletop");
        Option<string>[] folders =
        [
            new("--DataFolder") { HelpName = "DIR", Description = "The rehearsal is kept in a folder of its own under this one." },
            new("--PlansFolder") { HelpName = "DIR", Description = "Plans to offer besides the examples." },
        ];
        Array.ForEach(folders, command.Add);
        command.SetAction(async (parsed, cancel) =>
        {
            var builder = ServiceApp.CreateBuilder(
                [.. folders.Where(option => parsed.GetValue(option) is not null).Select(option => $"{option.Name}={parsed.GetValue(option)}")]);
            var origin = OriginOf(flags, parsed, builder.Configuration["PlansFolder"]);
            if (!PlanFlags.Report(origin.Read()))
            {
                return ExitCode.FaultyInput;
            }

            await using var app = DemoApp.Build(builder, parsed.GetValue(urls) is { } given ? DemoAddress.Parse(given)! : DemoAddress.Usual());
            var askedFor = parsed.GetResult(flags.Plan)?.Tokens.Count > 0 || flags.Settled(parsed).Count > 0;
            var (address, resumed) = await DemoApp.StartAsync(app, origin, askedFor, cancel);
            Console.WriteLine($"The rehearsal room is at {address}");
            Console.WriteLine(
                $"Open that in a browser. {(resumed ? "Your last rehearsal is as you left it." : "The plan is ready to start.")} Ctrl+C stops the room.");
            await app.WaitForShutdownAsync(cancel);
            return ExitCode.Success;
        });
        return command;
    }

    private static PlanOrigin OriginOf(PlanFlags flags, ParseResult parsed, string? plansFolder)
    {
        var name = parsed.GetRequiredValue(flags.Plan);
        return (File.Exists(name) ? name : new PlanShelf(plansFolder).Find(name)) is { } path
            ? new PlanOrigin(Path.GetFileNameWithoutExtension(path), settled => PlanReader.Read(path, PlanOptions.From(settled)))
                .Settling(flags.Settled(parsed))
            : new(name, _ => flags.Read(parsed));
    }
}
