using System.CommandLine;
using System.Globalization;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Host.Reporting;

internal static class RunsCommand
{
    public static Command Create()
    {
        var command = new Command("runs", "Lists the stored runs, newest first.");
        command.SetStorageAction(async (_, services) =>
        {
            var runs = await StoredRuns.AllAsync(services);
            Console.Error.WriteLine(
                runs.Count == 0
                    ? $"No run is stored in {services.GetRequiredService<Database>().Description}."
                    : "run         loaded (UTC)      title");
            foreach (var run in runs)
            {
                var loaded = Instant.FromUnixTimeMilliseconds(run.OpenedAt).ToString("uuuu-MM-dd HH:mm", CultureInfo.InvariantCulture);
                Console.WriteLine($"{run.Id}  {loaded}  {string.Concat(run.Title.Select(letter => char.IsControl(letter) ? ' ' : letter))}");
            }
        });
        return command;
    }
}
