using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Tables;

/// <summary>Picks one scenario's rows from a table that holds several.</summary>
internal static class Scenarios
{
    public static List<MselRow> Pick(List<MselRow> rows, PlanOptions options, Findings findings)
    {
        var written = rows.Select(row => Words.OneLine(row[MselField.Scenario])).ToList();
        var names = written.Where(name => name.Length > 0 && !IsAll(name)).Distinct().DistinctBy(Words.Fold).ToList();
        if (names.Count == 0 || (names.Count == 1 && options.Scenario is null))
        {
            if (options.Scenario is not null)
            {
                findings.Warn("--scenario", $"The plan has no Scenario column, so {Words.Quote(options.Scenario)} chooses nothing.");
            }

            return rows;
        }

        var wanted = Words.Fold(options.Scenario ?? "");
        var matches = names.FindAll(name => Words.Fold(name) == wanted) is [_] exact ? exact
            : names.FindAll(name => wanted.Length > 0 && Words.Fold(name).StartsWith(wanted, StringComparison.Ordinal));
        if (matches is not [var chosen])
        {
            var cause = options.Scenario is null
                ? $"The plan holds {names.Count} scenarios"
                : $"{Words.Quote(options.Scenario)} is not one of the plan's scenarios";
            findings.Ask(rows[0].Table.Where(rows[0].Row, MselField.Scenario), $"{cause}. Choose with --scenario from {Words.List(names, 30)}. "
                + "If all are to be played together, give --column \"Scenario=notes\".", PlanQuestions.Scenario(names));
            return [];
        }

        // Where each name is written once, it heads the rows below it. Otherwise a row with no name belongs to every scenario.
        var headsItsRows = written[0].Length > 0 && written.Count(name => name.Length > 0 && !IsAll(name)) == names.Count;
        for (var index = 1; headsItsRows && index < written.Count; index++)
        {
            written[index] = written[index].Length > 0 ? written[index] : written[index - 1];
        }

        var key = Words.Fold(chosen);
        var played = written.Distinct().Where(name => name.Length == 0 || IsAll(name) || Words.Fold(name) == key).ToHashSet();
        var (picked, day) = (new List<MselRow>(), "");
        foreach (var (index, row) in rows.Index())
        {
            // The day may be written only on another scenario's row, and still holds for the rows below.
            day = row.DayAbove.Length > 0 || (index > 0 && row.Table != rows[index - 1].Table) ? row.DayAbove : day;
            if (played.Contains(written[index]))
            {
                picked.Add(row with { DayAbove = day });
                day = "";
            }
            else if (row.Table.DayOn(row.Row) is { } named)
            {
                day = named;
            }
        }

        findings.Understand($"The scenario is {Words.Quote(chosen)}, with {picked.Count} of the {Words.Count(rows.Count, "row")}.");
        return picked;
    }

    private static bool IsAll(string name) => Words.Fold(name) is "all" or "both" or "common" or "tous" or "todos" or "ολα";
}
