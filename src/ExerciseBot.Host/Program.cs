using System.CommandLine;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.CommandLine;
using ExerciseBot.Host.Converting;
using ExerciseBot.Host.Manifests;
using ExerciseBot.Host.Rehearsal;
using ExerciseBot.Host.Reporting;
using ExerciseBot.Host.Service;
using ExerciseBot.Host.Simulating;
using ExerciseBot.Host.Storing;

RootCommand program = new("Runs emergency exercises in Microsoft Teams and Slack.")
{
    DemoCommand.Create(),
    ServeCommand.Create(),
    DoctorCommand.Create(),
    CheckCommand.Create(),
    ReportCommand.Create(),
    RunsCommand.Create(),
    ExportCommand.Create(),
    EraseCommand.Create(),
    BackupCommand.Create(),
    MoveCommand.Create(),
    SimulateCommand.Create(),
    ConvertCommand.Create(),
    ManifestCommand.Create(),
};

return await ExitCode.OfAsync(program.Parse(args));
