namespace ExerciseBot.Plans.Tables.Files;

/// <summary>A cell's text, apart from what is struck out in it.</summary>
internal readonly record struct CellText(string Kept, string Struck = "");

/// <summary>Collects one sheet's cells, row by row, within the file's allowance. Columns count from 0 and rows from 1.</summary>
internal sealed class SheetBuilder(Allowance allowance)
{
    private readonly List<Row> rows = [];
    private readonly List<string> cells = [];
    private Dictionary<int, string>? struck;

    public IReadOnlyList<Row> Rows => rows;

    public void Set(int column, CellText text)
    {
        allowance.Text(text.Kept.Length + text.Struck.Length);
        if (text.Struck.Length > 0 && string.IsNullOrWhiteSpace(text.Kept))
        {
            allowance.Cells(1);
            (struck ??= [])[column] = text.Struck;
        }
        else if (text.Kept.Length > 0)
        {
            allowance.Cells(Math.Max(1, column + 1 - cells.Count));
            while (cells.Count <= column)
            {
                cells.Add("");
            }

            cells[column] = text.Kept;
        }
    }

    public void EndRow(int number, bool hidden = false)
    {
        if (cells.Count > 0 || struck is not null)
        {
            allowance.Row();
            rows.Add(new(number, [.. cells]) { Struck = struck, Hidden = hidden });
        }

        cells.Clear();
        struck = null;
    }

    public void Merge(int firstRow, int firstColumn, int lastRow, int lastColumn)
    {
        allowance.Cells(1);
        var top = IndexOf(firstRow);
        if (top < 0 || rows[top][firstColumn] is not { Length: > 0 } text)
        {
            return;
        }

        rows[top].Spans |= lastColumn > firstColumn;
        for (var index = top + 1; index < rows.Count && rows[index].Number <= lastRow; index++)
        {
            allowance.Cells(firstColumn < rows[index].Cells.Count ? 1 : firstColumn + 1);
            allowance.Text(text.Length);
            rows[index].Continue(firstColumn, text);
        }
    }

    private int IndexOf(int number) =>
        rows.BinarySearch(new(number, []), Comparer<Row>.Create((one, other) => one.Number.CompareTo(other.Number)));
}
