using ExerciseBot.Plans.Tables;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Yaml;
using Filled = System.Collections.Generic.List<(ExerciseBot.Plans.Workbooks.Column Column, ExerciseBot.Plans.Yaml.Scalar Cell)>;

namespace ExerciseBot.Plans.Workbooks;

/// <summary>Reads the workbook that <see cref="WorkbookWriter"/> wrote, after a planner has worked in it.</summary>
internal sealed class WorkbookReader(Findings findings)
{
    public static bool IsOurs(IReadOnlyList<Sheet> sheets) => sheets.Any(sheet => SettingsHeading(sheet) is not null);

    public static Mapping Read(IReadOnlyList<Sheet> sheets, Findings findings)
    {
        var (reader, settings) = (new WorkbookReader(findings), sheets.First(sheet => SettingsHeading(sheet) is not null));
        var entries = reader.Settings(settings);
        findings.Understand("It is a workbook in ExerciseBot's own layout.");
        foreach (var sheet in sheets.Where(sheet => sheet != settings && sheet.Rows.Count > 0))
        {
            if (SheetLayout.All.FirstOrDefault(layout => Words.Key(layout.Name) == Words.Key(sheet.Name)) is { } layout)
            {
                entries.Add(new(sheet.Label, layout.Levels[0].Key, new Sequence(sheet.Label, reader.Items(sheet, layout))));
            }
            else
            {
                findings.Warn(sheet.Label, $"The sheet {Words.Quote(sheet.Name)} is not read. If it is part of the plan, rename it. "
                    + Misspelling.Advice(sheet.Name, [.. SheetLayout.All.Select(known => known.Name)]));
            }
        }

        return FormatCheck.Of(new Mapping(settings.Label, entries), findings);
    }

    private static Row? SettingsHeading(Sheet sheet) =>
        !sheet.Name.Trim().Equals(SheetLayout.SettingsSheet, StringComparison.OrdinalIgnoreCase) ? null
        : sheet.Rows.Take(10).FirstOrDefault(row => row[0].Trim() == SheetLayout.SettingHeading
            && row[1].Trim() == SheetLayout.ValueHeading);

    private List<Entry> Settings(Sheet sheet)
    {
        var (filled, heading) = (new Filled(), SettingsHeading(sheet)!);
        foreach (var row in sheet.Rows.Where(row => row.Number > heading.Number && !string.IsNullOrWhiteSpace(row[1])))
        {
            if (SheetLayout.Find(SheetLayout.Settings, row[0]) is { } setting)
            {
                filled.Add((setting, new(sheet.Where(row), row[1])));
            }
            else
            {
                findings.Error(sheet.Where(row), $"{Words.Quote(row[0])} is not a setting. "
                    + $"{Misspelling.Advice(row[0], Headings(SheetLayout.Settings))}");
            }
        }

        return EntriesOf(filled);
    }

    private List<Node> Items(Sheet sheet, SheetLayout layout)
    {
        var heading = sheet.Rows.Take(10).MaxBy(row => row.Cells.Count(cell => SheetLayout.Find(layout.Columns, cell) is not null))!;
        foreach (var row in sheet.Rows.TakeWhile(row => row != heading))
        {
            findings.Understand($"Above the headings, and not read: {Words.Quote(string.Join(' ', row.Cells))} ({sheet.Where(row)}).");
        }

        var columns = new Dictionary<int, Column?>();
        var outline = new Outline(layout);
        foreach (var row in sheet.Rows.Where(row => row.Number > heading.Number))
        {
            var filled = new Filled();
            foreach (var (index, text) in row.Cells.Index().Where(cell => !string.IsNullOrWhiteSpace(cell.Item)))
            {
                if (!columns.TryGetValue(index, out var column))
                {
                    columns[index] = column = ColumnAt(index, heading, sheet, layout);
                }

                if (column is not null)
                {
                    filled.Add((column, new($"{sheet.Where(row)}, column {Words.Brief(column.Heading)}", text)));
                }
            }

            if (filled.Count == 0 && row.Struck is { Count: > 0 } struck)
            {
                findings.Warn(sheet.Where(row), $"The row with {Words.Quote(struck.First().Value)} is struck out, so it is left out.");
            }

            outline.Add(filled, sheet.Where(row));
        }

        return outline.Items.Count <= PlanLimits.Injects
            ? outline.Items
            : throw PlanRefusedException.TooMany(PlanLimits.Injects, layout.Levels[0].Key);
    }

    /// <summary>As in any MSEL, a planner's own column of injects is kept for controllers.</summary>
    private Column? ColumnAt(int index, Row headings, Sheet sheet, SheetLayout layout)
    {
        var heading = Words.OneLine(headings[index]) is { Length: > 0 } text ? text : $"Column {index + 1}";
        if (SheetLayout.Find(layout.Columns, heading) is { } column)
        {
            return column;
        }

        var (where, unknown) = (sheet.Where(headings), $"{Words.Quote(heading)} is not one of this sheet's headings");
        if (layout.Columns.Find(known => known.Field.Key == "notes") is not { } notes)
        {
            findings.Error(where, $"{unknown}. {Misspelling.Advice(heading, Headings(layout.Columns))}");
            return null;
        }

        var nearest = Misspelling.Nearest(heading, Headings(layout.Columns));
        findings.Warn(where, $"{unknown}, so only controllers see that column. "
            + (nearest is null ? $"If that is right, head it {Words.Quote($"Note: {heading}")}." : $"Did you mean {Words.Quote(nearest)}?"));
        return notes.For(heading);
    }

    private static List<string> Headings(IEnumerable<Column> columns) =>
        [.. columns.Select(column => column.Field.Shape is Pairs { Unnamed: null } ? column.For("name").Heading : column.Heading)];

    private static List<Entry> EntriesOf(Filled cells) =>
    [
        .. cells.Where(cell => (cell.Column.Inside ?? cell.Column.Name) is null)
            .Select(cell => new Entry(cell.Cell.Where, cell.Column.Field.Key, cell.Cell)),
        .. cells.Where(cell => (cell.Column.Inside ?? cell.Column.Name) is not null)
            .GroupBy(
                cell => cell.Column.Inside ?? cell.Column.Field.Key,
                cell => new Entry(cell.Cell.Where, cell.Column.Name ?? cell.Column.Field.Key, cell.Cell))
            .Select(group => new Entry(group.First().Where, group.Key, new Mapping(group.First().Where, [.. group]))),
    ];

    /// <summary>Puts each row under the headings above it. A heading that is merely filled down beside its rows begins nothing new.</summary>
    private sealed class Outline(SheetLayout layout)
    {
        private readonly List<(Filled Cells, List<Node> Children)> open = [];

        public List<Node> Items { get; } = [];

        public void Add(Filled row, string where)
        {
            var deepest = row.Select(cell => cell.Column.Level).DefaultIfEmpty(-1).Max();
            for (var level = 0; level <= deepest; level++)
            {
                var cells = row.FindAll(cell => cell.Column.Level == level);
                if (level < deepest && level < open.Count
                    && cells.TrueForAll(cell =>
                        open[level].Cells.Exists(above => above.Column == cell.Column && above.Cell.Text == cell.Cell.Text)))
                {
                    continue;
                }

                var (entries, children) = (EntriesOf(cells), new List<Node>());
                if (level + 1 < layout.Levels.Count)
                {
                    entries.Add(new(where, layout.Levels[level + 1].Key, new Sequence(where, children)));
                }

                (level == 0 ? Items : open[level - 1].Children).Add(new Mapping(where, entries));
                open.RemoveRange(level, open.Count - level);
                open.Add((cells, children));
            }
        }
    }
}
