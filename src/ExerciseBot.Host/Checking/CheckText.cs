using System.Globalization;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Host.Checking;

/// <summary>What <c>check</c> shows a planner: how the file was read, the timeline, and the problems.</summary>
internal static class CheckText
{
    public static string Filled(string text, Plan plan) =>
        plan.StartsAt is { } startex ? MessageTimes.Fill(text, startex, plan.Zone ?? DateTimeZone.Utc) : text;

    public static void Write(PlanReading reading, TextWriter writer, int width)
    {
        var plan = reading.Plan;
        void Section(string title, IEnumerable<string> lines)
        {
            foreach (var (index, line) in lines.Index())
            {
                writer.WriteLine($"{(index == 0 ? $"{writer.NewLine}{title}{writer.NewLine}" : "")}  {ProblemList.Printable(line).TrimEnd()}");
            }
        }

        writer.WriteLine(ProblemList.Printable(plan.Title));
        if (plan.StartsAt is { } startex)
        {
            writer.WriteLine($"STARTEX is {Local(startex, plan, "dddd d MMMM yyyy, HH:mm")} ({(plan.Zone ?? DateTimeZone.Utc).Id}).");
        }

        Section("How it was read", reading.Understood.SelectMany(line => Wrap(line, width - 2)));
        Section("Roles", Wrap(string.Join(", ", plan.Roles.Select(role => role.Name)), width - 2));
        Section("Timeline", Timeline(plan, width - 2));
        writer.WriteLine();
        ProblemList.Write(reading.Problems, writer);
        var errors = reading.Problems.Count(problem => problem.Severity == Severity.Error);
        writer.WriteLine($"{(reading.Problems.IsEmpty ? "" : writer.NewLine)}{Words.Count(plan.Injects.Length, "inject")}, "
            + $"{Words.Count(plan.Roles.Length, "role")}, "
            + $"{Words.Count(errors, "error")}, {Words.Count(reading.Problems.Length - errors, "warning")}. "
            + (reading.CanRun ? "The plan can run." : "The plan cannot run until its errors are mended."));
    }

    private static IEnumerable<string> Timeline(Plan plan, int width)
    {
        if (plan.Injects.IsEmpty)
        {
            yield break;
        }

        string[] headings = ["When", plan.StartsAt is null ? "" : "Local", "No.", "From", "To"];
        var rows = plan.Injects.Select(inject => (Inject: inject, Cells: CellsOf(inject, plan, width / 6))).ToList();
        var widths = headings.Select((heading, column) => Math.Max(heading.Length, rows.Max(row => row.Cells[column].Length))).ToList();
        string Line(string[] cells) =>
            string.Concat(cells.Select((cell, column) => widths[column] == 0 ? "" : cell.PadRight(widths[column] + 2)));

        yield return $"{Line(headings)}Message";
        string? phase = null;
        foreach (var (inject, cells) in rows)
        {
            if (inject.Phase is not null && inject.Phase != phase)
            {
                yield return $"== {phase = inject.Phase} ==";
            }

            var marks = (inject.Spoken ? "[cued] " : "") + (inject.Decision is null ? "" : "[decision] ")
                + (inject.NeedsApproval ? "[on approval] " : "");
            var message = string.Join(": ", new[] { inject.Title, inject.Text }.Where(text => text.Length > 0));
            yield return Line(cells) + Words.Brief(marks + Filled(message, plan), Math.Max(24, width - Line(cells).Length - 1));
        }
    }

    private static string[] CellsOf(Inject inject, Plan plan, int width) =>
    [
        inject.After is { } branch ? $"after {Words.Brief(branch.Inject, 12)}"
            : inject.Offset is { } offset ? $"T+{DurationText.Format(offset)}"
            : "by hand",
        plan.StartsAt + inject.Offset is { } at ? Local(at, plan, "ddd HH:mm") : "",
        Words.Brief(inject.Id, 12),
        Words.Brief(inject.From, width),
        inject.To.IsEmpty ? "(controllers)"
            : inject.To.Length == plan.Roles.Length && inject.To.Length > 1 ? "ALL"
            : Words.Brief(string.Join(", ", inject.To), width),
    ];

    private static string Local(Instant moment, Plan plan, string pattern) =>
        moment.InZone(plan.Zone ?? DateTimeZone.Utc).ToString(pattern, CultureInfo.InvariantCulture);

    private static IEnumerable<string> Wrap(string text, int width)
    {
        var line = "";
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && line.Length + word.Length >= width)
            {
                yield return line;
                line = " ";
            }

            line = line.Length == 0 ? word : $"{line} {word}";
        }

        if (line.Length > 0)
        {
            yield return line;
        }
    }
}
