using System.CommandLine;
using ExerciseBot.Host.CommandLine;

RootCommand program = new("Runs emergency exercises in Microsoft Teams and Slack.")
{
};

return await ExitCode.OfAsync(program.Parse(args));
