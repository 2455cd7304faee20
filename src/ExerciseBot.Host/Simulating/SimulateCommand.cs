using System.CommandLine;
using ExerciseBot.Core.Injects;
using ExerciseBot.Core.Wording;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.CommandLine;

namespace ExerciseBot.Host.Simulating;

internal static class SimulateCommand
{
    public static Command Create()
    {
        var folder = new Option<DirectoryInfo>("--out")
        {
            HelpName = "DIR",
            Required = true,
            Description = "Where to write the journal, the reports and the cards.",
        };
        var seed = new Option<int>("--seed") { HelpName = "N", DefaultValueFactory = _ => 1, Description = "Another number gives other simulated players." };
        var command = new Command("simulate", "Plays a plan through the real engine in virtual time, with simulated players.") { folder, seed };
        var flags = new PlanFlags(command);
        command.SetAction(async parsed =>
        {
            var reading = flags.Read(parsed);
            if (!PlanFlags.Report(reading))
            {
                return ExitCode.FaultyInput;
            }

            var output = parsed.GetRequiredValue(folder).FullName;
            var run = await Simulation.PlayAsync(reading, parsed.GetValue(seed), output);
            var injects = run.Msel.All.Where(inject => !inject.AdHoc).ToList();
            var branches = injects.Count(inject => inject.State == InjectState.NotTaken);
            Console.WriteLine(
                $"Played “{run.Plan.Title}” with simulated players: "
                + $"{injects.Count(inject => inject.Released is not null)} of {Say.Count(injects.Count, "inject")} sent"
                + $"{(branches == 0 ? "" : $" ({Say.Count(branches, "branch", "branches")} not taken)")}, in {Say.Span(run.Clock.Position)}.");
            Console.WriteLine($"The report is {Path.Combine(output, "report.html")}");
            return ExitCode.Success;
        });
        return command;
    }
}
