using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Tables;

/// <summary>Finds the tables on sheets: each begins at a heading row, below any titles.</summary>
internal sealed class TableFinder(ColumnNames names)
{
    private const int RowsSearched = 60;

    public List<MselTable> Find(IEnumerable<Sheet> sheets)
    {
        var tables = new List<MselTable>();
        foreach (var sheet in sheets.Where(sheet => sheet.Rows.Count > 0))
        {
            var found = Find(sheet);

            // Word tables are often split at a page or a heading, and go on without their heading row.
            if (found.Count == 0 && sheet.InDocument && tables.LastOrDefault() is { } before && GoesOn(before, sheet))
            {
                found.Add(new(sheet, before.Headings, sheet.Rows, names, sheet.Paragraphs!));
            }

            tables.AddRange(found);
            if (tables.Count > PlanLimits.Sheets)
            {
                throw PlanRefusedException.TooMany(PlanLimits.Sheets, "sheets or tables");
            }
        }

        return tables;
    }

    /// <summary>For a sheet with no heading that we know: its first row that is as wide as the table.</summary>
    public MselTable? Guess(Sheet sheet)
    {
        var widths = sheet.Rows.Take(RowsSearched).Select(row => row.Cells.Count(cell => cell.Length > 0)).ToList();
        var top = widths.FindIndex(width => width > 1 && width * 3 >= widths.Max() * 2);
        return top < 0 ? null : new(sheet, [.. sheet.Rows[top].Cells.Select(Cells.Clean)], [.. sheet.Rows.Skip(top + 1)], names, []);
    }

    private static bool GoesOn(MselTable before, Sheet sheet) => sheet.Rows.Max(row => row.Cells.Count) <= before.Headings.Count
        && sheet.Rows.Any(row => Cells.IsTime(before.Cell(row, MselField.Time)) && before.Cell(row, MselField.Message).Length > 0);

    private List<MselTable> Find(Sheet sheet)
    {
        var (rows, tables) = (sheet.Rows, new List<MselTable>());
        if (FirstHeading(rows) is not { } top)
        {
            return tables;
        }

        IReadOnlyList<string> above = [.. sheet.Paragraphs ?? [], .. rows.Take(top).Select(Line).Where(line => line.Length > 0)];
        while (top < rows.Count && tables.Count <= PlanLimits.Sheets)
        {
            var (headings, first) = HeadingsAt(rows, top);
            var end = Math.Min(first + 1, rows.Count);
            while (end < rows.Count && !BeginsAnother(rows[end], headings))
            {
                end++;
            }

            // Titles that stand over the next heading row belong to it.
            var body = rows.Take(first..end).Where(row => !Repeats(row, headings)).ToList();
            List<Row> titles = end < rows.Count && body is [.., var last] && last.Cells.Count(cell => cell.Length > 0) == 1 ? [last] : [];
            tables.Add(new(sheet, headings, body[..^titles.Count], names, above));
            (top, above) = (end, [.. titles.Select(Line)]);
        }

        return tables;
    }

    private int? FirstHeading(IReadOnlyList<Row> rows)
    {
        var scores = rows.Take(RowsSearched).Select(row => IsHeading(row, 2) ? names.Score(row.Cells) : 0).ToList();

        // A block such as "Date: 4 March, Location: Town hall" names fields too, but fewer, and no message.
        bool IsWhole(int index) => scores[index] >= 3 && Names(rows[index], MselField.Message) && Names(rows[index], MselField.Time);
        var top = Enumerable.Range(0, scores.Count).First(index => scores[index] == scores.Max() || IsWhole(index));
        if (scores[top] == 0)
        {
            return null;
        }

        var isLowerHalf = top > 0 && HeadingsAt(rows, top - 1) is var (joined, firstRow) && firstRow > top
            && (names.Score(joined) > scores[top] || MergesDown(rows[top]));
        return isLowerHalf ? top - 1 : top;
    }

    private static string Line(Row row) =>
        Words.Brief(string.Join(' ', row.Cells.Select(Cells.Clean).Where(cell => cell.Length > 0).Distinct().Take(20)), 200);

    private static bool Repeats(Row row, string[] headings) => row.Cells.Count > 1
        && Enumerable.Range(0, Math.Max(row.Cells.Count, headings.Length))
            .All(column => Cells.Clean(row[column]).Equals(headings.ElementAtOrDefault(column) ?? "", StringComparison.OrdinalIgnoreCase));

    private static bool HoldsTime(Row row) =>
        row.Cells.Any(cell => cell.Length < 25 && cell.Any(char.IsAsciiDigit) && !Cells.IsNumber(cell) && Cells.IsTime(cell));

    private bool MergesDown(Row lower) => lower.Cells.Where((_, column) => lower.Continues(column)).Any(cell => names.Meaning(cell) is not null);

    private bool Names(Row row, MselField field) => row.Cells.Any(cell => names.Meaning(cell)?.Field == field);

    private bool IsHeading(Row row, int fields) => names.Score(row.Cells) >= fields && !HoldsTime(row);

    // Nearly every row of injects has a cell that begins with a digit, and few have two that read like headings.
    private bool BeginsAnother(Row row, string[] headings) =>
        !row.Cells.Any(cell => cell is [>= '0' and <= '9', ..] or [_, '+', >= '0' and <= '9', ..]) && !Repeats(row, headings)
        && row.Cells.Count(cell => cell.Length is > 0 and <= 40 && Headings.Find(cell) is not null) >= 2
        && IsHeading(row, Math.Max(3, (row.Cells.Count(cell => cell.Length > 0) + 1) / 2))
        && (Names(row, MselField.Time) || Names(row, MselField.To) || Names(row, MselField.Id));

    /// <summary>Headings may take two rows, as with "Time" merged over "Real" and "Scenario".</summary>
    private (string[] Headings, int FirstRow) HeadingsAt(IReadOnlyList<Row> rows, int top)
    {
        string[] own = [.. rows[top].Cells.Select(Cells.Clean)];
        if (top + 1 == rows.Count || rows[top + 1] is not { } lower || lower.Cells.Any(cell => cell.Any(char.IsAsciiDigit) || cell.Length > 40))
        {
            return (own, top + 1);
        }

        var (joined, group) = (new string[Math.Max(own.Length, lower.Cells.Count)], "");
        for (var column = 0; column < joined.Length; column++)
        {
            var (upper, under) = (own.ElementAtOrDefault(column) ?? "", lower.Continues(column) ? "" : Cells.Clean(lower[column]));
            group = upper.Length > 0 ? upper : group;
            joined[column] = under.Length == 0 ? upper
                : new[] { $"{under} {group}", $"{group} {under}", under }.FirstOrDefault(name => Headings.Find(name) is not null)
                ?? $"{group} {under}";
        }

        return MergesDown(lower) || ((own.Contains("") || own.Length < joined.Length) && names.Score(joined) > names.Score(own))
            ? (joined, top + 2) : (own, top + 1);
    }
}
