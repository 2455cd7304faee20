namespace ExerciseBot.Reports.Content;

/// <summary>What the report says, in the order in which it says it. The web page and the Word document each set it in type.</summary>
internal sealed record Report(
    string Title, string Dateline, string Footer, ImmutableArray<Piece> Opening, ImmutableArray<Section> Sections, ImmutableArray<LogLine> Log)
{
    public const string Kind = "After-action report";
    public const string LogTitle = "Exercise log";
}

internal sealed record Section(string Title, ImmutableArray<Piece> Pieces)
{
    public static Section Of(string title, params IEnumerable<Piece?> pieces) => new(title, [.. pieces.OfType<Piece>()]);
}

internal abstract record Piece;

internal sealed record Subheading(string Text, bool Minor = false) : Piece;

internal sealed record Prose(string Text) : Piece;

/// <summary>Small print: how a figure was reached, or why there is none.</summary>
internal sealed record Note(string Text) : Piece;

/// <summary>What the reader must know before believing the rest.</summary>
internal sealed record Notice(string Text) : Piece;

/// <summary>Room for the director's own paragraph, in a format that can be edited.</summary>
internal sealed record Remarks : Piece;

internal sealed record KeyFigures(ImmutableArray<(string Value, string Label)> Items) : Piece;

internal sealed record Details(ImmutableArray<(string Label, Cell Value)> Rows) : Piece
{
    public static Details Of(params IEnumerable<(string Label, Cell? Value)> rows) =>
        new([.. rows.Where(row => !string.IsNullOrWhiteSpace(row.Value?.Text)).Select(row => (row.Label, row.Value!))]);
}

/// <summary>A list whose items each have a short label in the margin.</summary>
internal sealed record Points(ImmutableArray<(string Label, Cell Text)> Items, Mark Mark = Mark.None) : Piece;

internal sealed record Table(ImmutableArray<Column> Columns, ImmutableArray<Cell[]> Rows) : Piece
{
    /// <summary>Short enough to be kept on one page.</summary>
    public bool IsShort => Rows.Length <= 7 && Rows.Sum(row => row.Sum(cell => cell.Text.Length)) < 700;

    /// <summary>Null where there are no rows. An empty column is dropped, and the columns of text share what is left or lacking.</summary>
    public static Table? Of(ImmutableArray<Column> columns, IEnumerable<Cell[]> rows)
    {
        var all = rows.ToList();
        var kept = columns.Index()
            .Select(column => (column.Index, column.Item, Longest: all.Max(row => row.ElementAtOrDefault(column.Index)?.Text.Length)))
            .Where(column => column.Longest > 0).ToList();
        return all.Count == 0 ? null : new(
            FillingThePage(kept.ConvertAll(column => column.Item.Fitting(column.Longest!.Value))),
            [.. all.Select(row => kept.Where(column => column.Index < row.Length).Select(column => row[column.Index]).ToArray())]);
    }

    private static ImmutableArray<Column> FillingThePage(List<Column> columns)
    {
        bool IsText(Column column) => column is { Numeric: false, Width: > 16 };
        var (spare, text) = (100 - columns.Sum(column => column.Width), columns.Where(IsText).Sum(column => column.Width));
        var shared = columns.ConvertAll(column => IsText(column) ? column.Wider(spare * column.Width / text) : column);
        var (widest, rest) = (shared.MaxBy(column => column.Width), 100 - shared.Sum(column => column.Width));
        return [.. shared.Select(column => ReferenceEquals(column, widest) ? column.Wider(rest) : column)];
    }
}

/// <summary><paramref name="Width"/> is in hundredths of the page.</summary>
internal sealed record Column(string Title, int Width, bool Numeric = false)
{
    /// <summary>
    /// A narrow column holds numbers, and planners' numbers can be as long as "NWPTAC 12". A title must not break inside a word,
    /// even in the wider font that stands in where Calibri is missing.
    /// </summary>
    public Column Fitting(int characters)
    {
        var forCells = Width > 8 ? Width : Math.Clamp((int)(characters * 1.2) + 3, Width, 16);
        var forTitle = Math.Min(19, (int)(Title.Split(' ').Max(word => word.Length) * 1.45) + 2);
        return this with { Width = Math.Max(forCells, forTitle) };
    }

    public Column Wider(int by) => this with { Width = Width + by };
}

internal enum Mark { None, Good, Warning, Bad, Quiet }

internal sealed record Cell(string Text, Mark Mark = Mark.None)
{
    /// <summary>How many entries are cited in print. The workbook and the JSON have them all.</summary>
    public const int MostCited = 8;

    /// <summary>The journal entries that show it.</summary>
    public ImmutableArray<int> Entries { get; init; } = [];

    /// <summary>How many columns it takes. Only a row's last cell takes more than one.</summary>
    public int Span { get; init; } = 1;

    public string Uncited => Entries.Length > MostCited ? $" and {Entries.Length - MostCited} more" : "";

    public static implicit operator Cell(string? text) => new(text ?? "", text is Share.NoData or Share.NoAnswer ? Mark.Quiet : Mark.None);

    public static implicit operator Cell(int count) => new($"{count}");

    public Cell Citing(params IEnumerable<int> entries) => this with { Entries = [.. entries] };
}
