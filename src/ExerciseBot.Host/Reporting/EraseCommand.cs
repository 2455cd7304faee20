using System.CommandLine;
using ExerciseBot.Core.Casting;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Plans;
using ExerciseBot.Core.Runs;
using ExerciseBot.Core.Wording;
using ExerciseBot.Engine;
using ExerciseBot.Engine.Erasing;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Host.Reporting;

internal static class EraseCommand
{
    public static Command Create()
    {
        var run = StoredRuns.RunArgument();
        var person = new Option<string>("--person")
        {
            Description = "Erases only this person: their name, account id or participant number.",
            HelpName = "WHO",
        };
        var command = new Command("erase", "Deletes a run for good, or one person's name and words from it.") { run, person };
        command.SetStorageAction(async (parsed, services) =>
        {
            var row = await StoredRuns.FindAsync(services, parsed.GetRequiredValue(run));

            // On SQLite a running service would keep the names in memory, and write them into its next report.
            services.GetRequiredService<FolderLock>().Take();
            var eraser = services.GetRequiredService<Eraser>();
            if (parsed.GetValue(person) is { } who)
            {
                var nodesMayRun = services.GetRequiredService<EngineSettings>().Postgres is not null;
                await ErasePersonAsync(eraser, services.GetRequiredService<RunStore>(), row.Id, who.Trim(), nodesMayRun);
            }
            else
            {
                await eraser.EraseRunAsync(row.Id);
                Console.WriteLine($"Run {row.Id} is erased, with its journal, files and reports.");
            }

            await eraser.ScrubAsync();
            Console.WriteLine("What was already posted in Teams or Slack, exported or backed up is not touched.");
        });
        return command;
    }

    private static async Task ErasePersonAsync(Eraser eraser, RunStore store, string runId, string who, bool nodesMayRun)
    {
        var journal = VerifiedJournal.Replay(await store.LinesAsync(runId));
        var person = Find(journal.Run, who);
        if (person.Address is null)
        {
            Console.WriteLine($"Participant {person.Id.Number} was already erased.");
            return;
        }

        if (!journal.Run.IsFinished
            && journal.Run.Cast.Holding(Part.Director).Where(director => director.Address is not null).SequenceEqual([person]))
        {
            throw new InvalidOperationException(
                $"{person.Name} is the only director of a run that is still open. Have it closed or cancelled first, or erase the whole run.");
        }

        if ((nodesMayRun && journal.Run.Reporting.IsDue) || !await eraser.TryErasePersonAsync(journal, person.Id))
        {
            throw new InvalidOperationException("The run is being changed, or its report made, at this moment. Nothing was erased. Try again.");
        }

        var lines = await store.LinesAsync(runId);
        VerifiedJournal.Replay(lines);
        Console.WriteLine(
            $"The name and words of participant {person.Id.Number} are erased, "
            + "and so are the run's stored reports. The journal still verifies.");
        var mentions = lines.Index().Where(line => line.Item.Contains(person.Name, StringComparison.Ordinal))
            .Select(line => $"{line.Index + 1}").ToList();
        if (mentions.Count > 0)
        {
            Console.WriteLine(
                $"The same name stands in the plan, a channel's name or someone else's words, at {(mentions.Count == 1 ? "entry" : "entries")} "
                + $"{Say.List(mentions)}. Erase whoever wrote it, or the whole run, to remove that too.");
        }
    }

    private static Participant Find(Run run, string who)
    {
        var matches = run.Cast.People.FindAll(person => $"{person.Id.Number}" == who || person.Address?.Id == who
            || person.Name.Normalize().Equals(who.TrimStart('@').Normalize(), StringComparison.OrdinalIgnoreCase));
        static string Listed(IEnumerable<Participant> people) =>
            string.Concat(
                people.Select(person => $"\n{person.Id.Number,5}  {person.Name}, {string.Join(", ", person.Parts)}".TrimEnd(',', ' ')));
        return matches is [var only] ? only : throw new InvalidOperationException(matches.IsEmpty
            ? $"No one in this run is “{who}”. Nothing was erased. Give --person one of these numbers:{Listed(run.Cast.People)}"
            : $"Several people in this run are “{who}”. Nothing was erased. Give --person one of these numbers:{Listed(matches)}");
    }
}
