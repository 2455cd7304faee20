using System.Text.RegularExpressions;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Tables;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Yaml;

/// <summary>Reads an agency's SOP from a table in the columns of UNESCO-IOC's SOP template.</summary>
internal static partial class SopTable
{
    private enum Column { Other, Step, Target, Activity, Action, Responsible, Takes, Checklist }

    public static ImmutableArray<SopStep> Read(PlanFile file, Findings findings)
    {
        var own = new Findings();
        ImmutableArray<SopStep> steps = [];
        try
        {
            steps = [.. TableFile.Read(file, PlanOptions.None, own).SelectMany(sheet => Steps(sheet, own))];
            if (steps.IsEmpty)
            {
                own.Error(file.Name, "It holds no steps. "
                    + "It needs a row of headings, such as Step, Time since EQ, Activity, Action, Who is responsible, Checklist.");
            }
        }
        catch (PlanRefusedException fault)
        {
            own.Error(file.Name, fault.Message);
        }

        findings.Take(own.About(new() { Title = file.Name }).Problems
            .Select(problem => problem.Where == file.Name ? problem : problem with { Where = $"{file.Name}, {problem.Where}" }));
        return steps;
    }

    private static IEnumerable<SopStep> Steps(Sheet sheet, Findings findings)
    {
        List<Column>? columns = null;
        var (steps, unit) = (new List<List<Row>>(), (Duration?)null);
        string Own(Row row, Column column) => columns!.IndexOf(column) is var index && !row.Continues(index) ? Cells.Clean(row[index]) : "";
        foreach (var row in sheet.Rows)
        {
            var headings = Enumerable.Range(0, 20).Select(index => ColumnOf(row[index])).ToList();
            if (columns is null || headings.SequenceEqual(columns))
            {
                columns = headings.Contains(Column.Target) && (headings.Contains(Column.Activity) || headings.Contains(Column.Action))
                    ? headings
                    : null;
                unit = TimeColumn.Of(row[headings.IndexOf(Column.Target)]).Unit;
            }
            else if (steps is [.., var above] && above[^1].Number == row.Number - 1 && Own(above[0], Column.Step).Length > 0
                && Own(row, Column.Step).Length + Own(row, Column.Target).Length + Own(row, Column.Activity).Length == 0)
            {
                // A numbered step may have a row for each of its actions or checks.
                above.Add(row);
            }
            else if (row[columns.IndexOf(Column.Activity)].Trim().Length + Own(row, Column.Action).Length > 0)
            {
                steps.Add([row]);
            }
            else if (Enum.GetValues<Column>().Select(column => Own(row, column)).FirstOrDefault(cell => cell.Length > 0) is { } stray)
            {
                findings.Warn($"row {row.Number}", $"The row with {Words.Quote(stray)} has no activity or action, so it is left out.");
            }
        }

        return steps.Select((rows, place) =>
        {
            string Cell(Column column) => string.Join('\n', rows.Skip(1).Select(row => Own(row, column))
                .Prepend(Cells.Clean(rows[0][columns!.IndexOf(column)]))).Trim();
            var (activity, action) = (Words.OneLine(Cell(Column.Activity)), string.Join('\n', Items(Cell(Column.Action))));
            var takes = Items(Cell(Column.Takes)).Select(length => $"Time to process: {length}");
            return new SopStep(
                Cell(Column.Step) is { Length: > 0 } number ? number.TrimEnd('.') : $"{place + 1}",
                Target(Cell(Column.Target), unit, $"row {rows[0].Number}", findings),
                activity.Length > 0 ? activity : Words.Brief(action),
                string.Join('\n', takes.Prepend(action)).Trim(),
                string.Join(", ", Items(Cell(Column.Responsible)).Distinct()),
                [.. Items(Cell(Column.Checklist))]);
        });
    }

    private static Column ColumnOf(string heading)
    {
        var key = heading.Length > 80 ? "" : Words.Key(heading);
        bool Has(string word) => key.Contains(word, StringComparison.Ordinal);
        return key is "step" or "stepno" or "no" ? Column.Step
            : Has("process") || Has("howlong") ? Column.Takes
            : Has("since") || Has("target") || key is "time" or "timemin" ? Column.Target
            : Has("activity") ? Column.Activity
            : Has("action") ? Column.Action
            : Has("responsible") || key == "who" ? Column.Responsible
            : Has("checklist") || key is "note" or "notes" ? Column.Checklist
            : Column.Other;
    }

    /// <summary>Of a range such as 0–1 min, the end. An open end, as in "10 min to hours", is no target.</summary>
    private static Duration? Target(string cell, Duration? unit, string where, Findings findings)
    {
        var text = Lead().Replace(Words.Fold(Words.Brief(cell)), "");
        var end = RangeJoint().Split(text)[^1];
        if (text.Trim('-').Length == 0 || DurationText.Unit(end) is not null || end is "month" or "months" or "ongoing" or "continuous")
        {
            return null;
        }

        var target = DurationText.Parse(end) ?? (RangeText.Number(end) is { } count and < 1_000_000 ? unit * (double)count : null);
        if (target is not { TotalDays: <= PlanLimits.Days })
        {
            findings.Error(where, $"{Words.Quote(cell)} is not a target. Write it with its unit, as 3 min or 0-1 min, or leave it empty.");
            return null;
        }

        return target;
    }

    private static IEnumerable<string> Items(string cell) =>
        cell.Split(['\n', '\r', '•', '☐', '□']).Select(item => Bullet().Replace(Words.OneLine(item), "")).Where(item => item.Length > 0);

    [GeneratedRegex(@"^(?:(?:eq|t) ?\+|within|by|<=?|≤) ?")]
    private static partial Regex Lead();

    [GeneratedRegex(" ?- ?| to ")]
    private static partial Regex RangeJoint();

    [GeneratedRegex(@"^(?:[-*·–]|\[ ?\])(?: |$)")]
    private static partial Regex Bullet();
}
