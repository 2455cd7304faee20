using System.CommandLine;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.CommandLine;
using ExerciseBot.Host.Converting;
using ExerciseBot.Host.Manifests;

RootCommand program = new("Runs emergency exercises in Microsoft Teams and Slack.")
{
    CheckCommand.Create(),
    ConvertCommand.Create(),
    ManifestCommand.Create(),
};

return await ExitCode.OfAsync(program.Parse(args));
