using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Tables;

/// <summary>
/// PacWave's layout: one column of times, and the same headings again and again beside it, under rows that name each group's scenario
/// and sender. Unfolded, every filled group is a row of its own.
/// </summary>
internal static class SideBySide
{
    private const int MostShared = 4;
    private const int WidestGroup = 8;
    private const int MostLabels = 3;

    public static Sheet Unfold(Sheet sheet, ColumnNames names, Findings findings)
    {
        foreach (var (top, headings) in sheet.Rows.Take(20).Index().Where(row => row.Item.Cells.Count <= ColumnNames.MostColumns))
        {
            if (ShapeOf(headings, names) is not var (shared, width))
            {
                continue;
            }

            List<Row> labels = [.. sheet.Rows.Take(top).Reverse().Take(MostLabels)
                .TakeWhile(row => NameOf(row, shared).Length > 0 && row[shared].Length > 0).Reverse()];
            if (labels.Count == 0)
            {
                continue;
            }

            var groups = Enumerable.Range(0, (headings.Cells.Count - shared) / width).Select(group => shared + (group * width))
                .Select(first => (First: first, Labels: labels.ConvertAll(row => row.Cells.Take(first + 1).Last(cell => cell.Length > 0))))
                .ToList();
            Row Of(Row row, int first, IEnumerable<string> labelled) =>
                new(row.Number, [.. Span(row, 0, shared), .. labelled, .. Span(row, first, width)]) { Hidden = row.Hidden };
            List<Row> rows = [.. sheet.Rows.Skip(top + 1).SelectMany(row => groups
                .Where(group => Span(row, group.First, width).Any(cell => Cells.Clean(cell).Length > 0))
                .Select(group => Of(row, group.First, group.Labels)).DefaultIfEmpty(row)).Take(PlanLimits.Rows + 1)];
            findings.Understand($"In {sheet.Label}, {groups.Count} groups of columns stand side by side. Each is read as rows of its own.");
            return rows.Count > PlanLimits.Rows ? throw PlanRefusedException.TooMany(PlanLimits.Rows, "rows") : sheet with
            {
                Rows = [.. sheet.Rows.Take(top - labels.Count), Of(headings, shared, labels.Select(row => NameOf(row, shared))), .. rows],
            };
        }

        return sheet;
    }

    private static (int Shared, int Width)? ShapeOf(Row headings, ColumnNames names)
    {
        var count = headings.Cells.Count;
        bool Repeats(int shared, int width) => count >= shared + (2 * width) && (count - shared) % width == 0
            && Enumerable.Range(shared, count - shared - width).All(at => headings[at].Length > 0 && headings[at] == headings[at + width]);
        return Enumerable.Range(1, MostShared).SelectMany(shared => Enumerable.Range(1, WidestGroup).Select(width => (shared, width)))
            .Where(shape => Repeats(shape.shared, shape.width)
                && Span(headings, 0, shape.shared).Any(cell => names.Meaning(cell)?.Field == MselField.Time))
            .Cast<(int, int)?>().FirstOrDefault();
    }

    private static string NameOf(Row labels, int shared) => Words.Brief(string.Concat(Span(labels, 0, shared))).TrimEnd('→', '>', '-', ':', ' ');

    private static IEnumerable<string> Span(Row row, int first, int count) => Enumerable.Range(first, count).Select(column => row[column]);
}
