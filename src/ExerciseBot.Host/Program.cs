using System.CommandLine;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.CommandLine;

RootCommand program = new("Runs emergency exercises in Microsoft Teams and Slack.")
{
    CheckCommand.Create(),
};

return await ExitCode.OfAsync(program.Parse(args));
