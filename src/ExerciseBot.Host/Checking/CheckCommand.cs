using System.CommandLine;
using ExerciseBot.Host.CommandLine;

namespace ExerciseBot.Host.Checking;

internal static class CheckCommand
{
    public static Command Create()
    {
        var json = new Option<bool>("--json") { Description = "Prints JSON, for scripts." };
        var command = new Command("check", "Reads a plan, and shows its timeline and problems.") { json };
        var flags = new PlanFlags(command);
        command.SetAction(parsed =>
        {
            var reading = flags.Read(parsed);
            using var output = new BufferedStream(Console.OpenStandardOutput());
            if (parsed.GetValue(json))
            {
                CheckJson.Write(reading, output);
            }
            else
            {
                using var writer = new StreamWriter(output, leaveOpen: true);
                CheckText.Write(reading, writer, Console.IsOutputRedirected ? 120 : Math.Clamp(Console.WindowWidth - 1, 79, 200));
            }

            return reading.CanRun ? ExitCode.Success : ExitCode.FaultyInput;
        });
        return command;
    }
}
