using System.CommandLine;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.CommandLine;
using ExerciseBot.Host.Converting;
using ExerciseBot.Host.Manifests;
using ExerciseBot.Host.Reporting;

RootCommand program = new("Runs emergency exercises in Microsoft Teams and Slack.")
{
    CheckCommand.Create(),
    ReportCommand.Create(),
    ConvertCommand.Create(),
    ManifestCommand.Create(),
};

return await ExitCode.OfAsync(program.Parse(args));
