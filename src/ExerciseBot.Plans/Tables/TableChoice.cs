using System.Text.RegularExpressions;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Tables;

/// <summary>
/// Chooses the tables that make up the MSEL, leaving out read-me sheets, other lists, and copies that would double the injects.
/// </summary>
internal static partial class TableChoice
{
    public static List<MselTable> Of(PlanFile file, IReadOnlyList<Sheet> sheets, PlanOptions options, Findings findings)
    {
        var names = new ColumnNames(options, findings);
        var finder = new TableFinder(names);
        sheets = [.. InjectForms.Gather(sheets, names).Select(sheet => SideBySide.Unfold(sheet, names, findings))];
        var question = new OpenQuestion(PlanKeys.Sheet, "Which sheet holds the injects?",
            [.. sheets.Where(sheet => sheet.Rows.Count > 0).Select(sheet => sheet.Name)]);
        var named = sheets.Where(sheet => options.Sheets.Any(name => Names(name, sheet))).ToList();
        if (sheets is not [{ Name: "" }] && options.Sheets.FirstOrDefault(name => !named.Exists(sheet => Names(name, sheet))) is { } missing)
        {
            findings.Ask("--sheet", $"There is no sheet {Words.Quote(missing)}. Choose from {Words.List(question.Options)}.", question);
            return [];
        }

        var searched = named.Count > 0 ? named : sheets;
        var found = finder.Find(searched);
        if (found.Count == 0 && searched.OrderByDescending(sheet => sheet.Rows.Count).Select(finder.Guess).FirstOrDefault() is { } guessed)
        {
            found.Add(guessed);
        }

        var usable = found.FindAll(table => table.Has(MselField.Message) && table.Rows.Count > 0);
        var best = found.Where(table => table.Rows.Count > 0).MaxBy(table => (!table.Sheet.Hidden, Weight(table)));
        if (best is null || !best.Has(MselField.Message))
        {
            AskForColumns(file, best ?? found.FirstOrDefault(), findings);
            return [];
        }

        var chosen = Sift(usable, best, planned: named.Count > 0, findings);
        var read = usable.Select(table => table.Sheet).ToHashSet();
        foreach (var sheet in searched.Where(sheet => sheet.Rows.Count > 0 && !read.Contains(sheet)))
        {
            TellUnread(sheet, findings);
        }

        foreach (var table in found.Except(usable).Where(table => table.Rows.Count > 0 && read.Contains(table.Sheet)))
        {
            findings.Warn(table.Sheet.Where(table.Rows[0]),
                $"The table headed {Words.List(table.Headings, 4)} has no column for the message, and is left out.");
        }

        if (named.Count == 0 && read.Count > 1 && !best.Sheet.InDocument)
        {
            findings.Offer(question with { Prompt = "To play only one sheet, choose it." });
        }

        TellSharedDay(chosen, findings);
        TellColumnsNotFound(options, found, findings);
        return chosen;
    }

    private static void TellColumnsNotFound(PlanOptions options, List<MselTable> tables, Findings findings)
    {
        var headings = tables.SelectMany(table => table.Headings.Take(ColumnNames.MostColumns)).Where(own => own.Length > 0).Distinct().ToList();
        foreach (var given in options.Columns.Keys.Where(given => !headings.Exists(own => ColumnNames.IsCalled(own, given))))
        {
            findings.Error("--column", $"There is no column {Words.Quote(given)}. The columns are {Words.List(headings, 30)}.");
        }
    }

    private static bool Names(string name, Sheet sheet) =>
        Words.Fold(name) == Words.Fold(sheet.Name) || (sheet.InDocument && sheet.Name == $"table {name}");

    private static int Weight(MselTable table) =>
        (table.Has(MselField.Message) ? 3 : 0) + (table.Has(MselField.Time) ? 3 : 0) + (table.Has(MselField.To) ? 3 : 0)
        + new[] { MselField.Id, MselField.From, MselField.Expected, MselField.Means }.Count(table.Has);

    private static List<MselTable> Sift(List<MselTable> tables, MselTable best, bool planned, Findings findings)
    {
        var (chosen, seen) = (new List<MselTable>(), new Dictionary<(string Text, string Mark), MselTable>());
        var days = tables.ToDictionary(table => table, table => tables.Count == 1 ? [] : DaysOf(table).ToHashSet());
        var longest = tables.Max(table => table.Rows.Count);
        bool IsSpare(MselTable table) => table.Sheet.Hidden || SpareName().IsMatch(Words.Fold(table.Sheet.Name));
        foreach (var table in tables.OrderBy(table => !IsLike(table, best)).ThenBy(IsSpare).ThenBy(table => table.Rows.Count * 3 < longest * 2))
        {
            var marks = tables.Count == 1 ? [] : table.Rows.Select(row => Marks(table, row)).Where(row => row[0].Text.Length > 0).ToList();
            var twins = marks.Select(row => row.Select(seen.GetValueOrDefault).FirstOrDefault(other => other is not null)).OfType<MselTable>()
                .ToList();
            var copies = twins.Count * 2 > marks.Count
                && (days[table].Count == 0 || days[twins[0]].Count == 0 || days[table].Overlaps(days[twins[0]]));
            var reason = planned || chosen.Count == 0 ? null
                : !IsLike(table, best) ? "lacks the columns of the list of injects"
                : copies ? $"repeats {twins[0].Sheet.Label}"
                : table.Sheet.Hidden ? "is hidden"
                : IsSpare(table) && !IsSpare(chosen[0]) ? "is named like a copy"
                : null;
            if (reason is not null)
            {
                findings.Warn(table.Sheet.Label, $"The table of {Words.Count(table.Rows.Count, "row")} here {reason}, and is left out. "
                    + $"To play it, give --sheet \"{table.Sheet.Name}\", and --sheet again for each other one that you want.");
                continue;
            }

            chosen.Add(table);
            marks.SelectMany(row => row).Where(mark => mark.Mark.Length > 1).ToList().ForEach(mark => seen.TryAdd(mark, table));
        }

        return [.. tables.Intersect(chosen)];
    }

    // Without recipients, an agenda or a list of moves would go to every player. A list of roles and their descriptions has no times.
    private static bool IsLike(MselTable table, MselTable best) => table.Has(MselField.To)
        ? table.Has(MselField.Time) || !best.Has(MselField.Time) || table.Has(MselField.From) || table.Has(MselField.Expected)
            || ColumnNames.IsCalled(table.Heading(MselField.To), best.Heading(MselField.To))
        : table.Has(MselField.Time) == best.Has(MselField.Time) && (!best.Has(MselField.To) || table.Day.Length > 0);

    private static void TellSharedDay(List<MselTable> tables, Findings findings)
    {
        bool HasClocks(MselTable table) => table.Rows.Any(row => TimeText.Parse(table.Cell(row, MselField.Time), table.Times) is ClockTime);
        var timed = tables.Where(table => !table.Sheet.InDocument && HasClocks(table)).DistinctBy(table => table.Sheet.Name).ToList();
        foreach (var table in timed.Skip(1).Where(table => !DaysOf(table).Any()))
        {
            findings.Warn(table.Sheet.Label, "It names no day, so its times are taken as the first day's. If it is a later day, name it \"Day 2\".");
        }
    }

    /// <summary>
    /// What a row shares with its copy: the message, and the time or the number. A summary shares only number and time.
    /// </summary>
    private static (string Text, string Mark)[] Marks(MselTable table, Row row)
    {
        var (text, time, id) = (table.Cell(row, MselField.Message), table.Cell(row, MselField.Time), table.Cell(row, MselField.Id));
        var summary = id.Length == 0 || time.Length == 0 ? "" : table.Sheet.InDocument ? $"@{time}" : $"@{time} {table.Cell(row, MselField.To)}";
        return [(text, $"@{time}"), (text, $"#{id}"), (text, table.Has(MselField.Time) ? "" : "untimed"), ($"#{id}", summary)];
    }

    private static IEnumerable<WrittenDay> DaysOf(MselTable table) =>
        table.Rows.Select(row => (TimeText.Parse(table.Cell(row, MselField.Time)) as ClockTime)?.Day
            ?? DayText.Parse(table.Cell(row, MselField.Day)))
            .Append(DayText.Parse(table.Day)).OfType<WrittenDay>();

    private static void TellUnread(Sheet sheet, Findings findings)
    {
        if (sheet.Rows.Take(100).Count(row => row.Cells.Count > 2 && row.Cells.Any(cell => !Cells.IsNumber(cell) && Cells.IsTime(cell))) > 1)
        {
            findings.Warn(sheet.Label, "It has times, but no heading for a message, and is left out. "
                + "If it holds injects, give it the usual headings or use --column.");
        }
        else
        {
            findings.Understand($"No injects were found in {sheet.Label}.");
        }
    }

    private static void AskForColumns(PlanFile file, MselTable? table, Findings findings)
    {
        if (table is null || table.Rows.Count == 0)
        {
            findings.Error(file.Name, table is null
                ? "No table of injects was found. It needs a heading row, such as: ID, Time, From, To, Message."
                : "There are no injects below the headings. Add a row for each.");
            return;
        }

        ImmutableArray<string> headings = [.. table.Headings.Where(heading => heading.Length is > 0 and <= 200).Select(Words.OneLine)
            .Distinct().Take(100)];
        findings.Ask(table.Sheet.Label,
            $"None of the columns {Words.List(headings)} is known to hold the message for players. Say which does, as in "
            + $"--column \"{Words.Brief(headings.LastOrDefault() ?? "Their name")}=message\". If these are not headings, add a heading row.",
            new(PlanKeys.Field + "message", "Which column holds the message that players get?", headings));
        OfferColumn(table, MselField.Time, "time", findings);
        OfferColumn(table, MselField.To, "recipients", findings);
    }

    public static void OfferColumn(MselTable table, MselField field, string what, Findings findings)
    {
        var spare = table.Headings.Take(100)
            .Where((heading, column) => heading.Length is > 0 and <= 200 && table.FieldOf(column) == MselField.Notes).ToList();
        if (!table.Has(field) && spare.Count > 0)
        {
            findings.Offer(new(PlanKeys.Field + ColumnNames.NameOf(field), $"If a column holds the {what}, choose it.",
                [.. spare.Select(Words.OneLine).Distinct()]));
        }
    }

    [GeneratedRegex(@"(?<!\p{L})(?:back ?up|bak|copy|print\w*|old|archived?|previous|obsolete|deleted|example|sample|template|copie"
        + @"|sauvegarde|impression|ancien\w*|copia|respaldo|αντιγραφο)(?!\p{L})|\([2-9]\)$")]
    private static partial Regex SpareName();
}
