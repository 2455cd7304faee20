using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Tables;

/// <summary>Reads the column that says what the story's clock shows. It never decides when an inject goes, so it never holds a run up.</summary>
internal static class StoryTimes
{
    public static IEnumerable<Inject> Add(List<Inject> injects, List<MselRow> rows, PlanOptions options, Findings findings)
    {
        if (!rows.Exists(row => row.Table.Has(MselField.Story)))
        {
            return injects;
        }

        var (entries, faults) = (rows.ConvertAll(row => new TimeEntry(row[MselField.Story], row.Where)), new Findings());
        WrittenTime[] times = [.. entries.Select(entry => TimeText.Parse(entry.Text) as ClockTime ?? (WrittenTime)new NoTime())];
        var (moments, days) = LocalTimes.Of(entries, times, new(), new() { DateOrder = options.DateOrder }, faults);
        var unsure = faults.HasErrors;
        if (entries.Where((entry, index) => entry.Text.Length > 0 && (unsure || moments[index] is null)).FirstOrDefault() is { } unread)
        {
            findings.Understand($"Story times that are not a clear day and time, such as {Text.Words.Quote(unread.Text)}, are kept as "
                + "controllers' notes.");
        }

        return injects.Select((inject, index) =>
            !unsure && moments[index] is { } moment ? inject with
            {
                StoryTime = days.AreReal
                    ? new(moment.TimeOfDay, Date: moment.Date)
                    : new(moment.TimeOfDay, Math.Max(1, Period.DaysBetween(days.First, moment.Date) + 1)),
            }
            : entries[index].Text.Length > 0
            ? inject with { Notes = inject.Notes.Add(new(rows[index].Table.Heading(MselField.Story), entries[index].Text)) }
            : inject);
    }
}
