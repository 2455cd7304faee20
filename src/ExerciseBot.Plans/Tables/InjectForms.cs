using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Tables;

/// <summary>HSEEP's long form: a small Word table for each inject, with labels beside their values. Together they are one list.</summary>
internal static class InjectForms
{
    public static IEnumerable<Sheet> Gather(IReadOnlyList<Sheet> sheets, ColumnNames names)
    {
        var (headings, rows, others) = (new OrderedDictionary<string, string>(), new List<Row>(), new List<Sheet>());
        foreach (var sheet in sheets)
        {
            var pairs = sheet.InDocument && sheet.Rows.Count <= 40 ? PairsOf(sheet, names) : [];
            var fields = pairs.Select(pair => names.Meaning(pair.Label)?.Field).OfType<MselField>().Where(field => field != MselField.Notes)
                .ToList();
            if (fields.Distinct().Count() < 3 || !fields.Contains(MselField.Message)
                || pairs.DistinctBy(pair => pair.Row).Count() * 2 <= sheet.Rows.Count
                || pairs.DistinctBy(pair => Headings.Key(pair.Label)).Count() < pairs.Count)
            {
                others.Add(sheet);
                continue;
            }

            pairs.ForEach(pair => headings.TryAdd(Headings.Key(pair.Label), pair.Label));
            var values = pairs.ToDictionary(pair => Headings.Key(pair.Label), pair => pair.Value);
            rows.Add(new(rows.Count + 1, [.. headings.Keys.Take(ColumnNames.MostColumns).Select(key => values.GetValueOrDefault(key, ""))]));
        }

        return rows.Count == 0
            ? sheets
            : [new("inject forms", [new(0, [.. headings.Values]), .. rows]) { Paragraphs = sheets[0].Paragraphs }, .. others];
    }

    private static List<(int Row, string Label, string Value)> PairsOf(Sheet sheet, ColumnNames names)
    {
        bool IsLabel(string cell) =>
            cell.Length <= 60 && (cell.EndsWith(':') || (!cell.Contains(':') && names.Meaning(cell) is { Rank: < ColumnNames.Loosely }));
        var pairs = new List<(int Row, string Label, string Value)>();
        string? label = null;
        foreach (var row in sheet.Rows)
        {
            // Where labels end in a colon, a value such as "Inject" or "Controller" is not mistaken for one.
            var cells = row.Cells.Select(Cells.Clean).Where(cell => cell.Length > 0).ToList();
            var (colons, own) = (cells.Exists(cell => cell.Length <= 60 && cell.EndsWith(':')), false);
            foreach (var (index, cell) in cells.Index())
            {
                if (IsLabel(cell) && (cell.EndsWith(':') || !(own && (colons || cells.Count == 2))))
                {
                    (label, own) = (cell.TrimEnd(':', ' '), true);
                }
                else if (!own && (label is null || cells.Count > 1)
                    && cell.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value] && IsLabel(name))
                {
                    pairs.Add((row.Number, name, value));
                    label = null;
                }
                else if (label is not null && (own || cells.Count == 1))
                {
                    pairs.Add((row.Number, label, cell));
                    (label, own) = (null, false);
                }
                else if (index + 1 < cells.Count && cell.Length <= 60 && cells.Count == 2)
                {
                    (label, own) = (Words.OneLine(cell), true);
                }
            }
        }

        return pairs;
    }
}
