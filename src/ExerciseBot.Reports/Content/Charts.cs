namespace ExerciseBot.Reports.Content;

internal abstract record Chart(string Title, string Axis) : Piece;

/// <summary>Level bars, one group or one stack for each category.</summary>
internal sealed record BarChart(string Title, string Axis, ImmutableArray<string> Categories, ImmutableArray<Series> Series, bool Stacked)
    : Chart(Title, Axis)
{
    public Scale Scale => Scale.Covering(Categories.Select((_, index) => Series.Select(series => series.Bars[index]?.Value ?? 0))
        .Max(values => Stacked ? values.Sum() : values.Max()));

    /// <summary>Pairs of durations, in a unit that suits the longest.</summary>
    public static IEnumerable<Piece> OfTimes(
        string title, (string Name, string Colour)[] series, IReadOnlyList<(string Category, Duration?[] Times)> rows)
    {
        var longest = rows.SelectMany(row => row.Times).Max();
        var unit = TimeUnit.For(longest ?? Duration.Zero);
        return longest is null ? [] : Paged(title, unit.Name, series, stacked: false, rows.Select(row =>
            (row.Category, row.Times.Select(time => time is { } known ? new Bar(unit.Count(known), Say.Span(known)) : null).ToArray())));
    }

    public static IEnumerable<Piece> OfCounts(
        string title, (string Name, string Colour)[] series, IEnumerable<(string Category, int[] Counts)> rows) =>
        Paged(title, "answers", series, stacked: true, rows.Select(row =>
            (row.Category, row.Counts.Select(count => count == 0 ? null : new Bar(count, $"{count}")).ToArray())));

    /// <summary>Keeps a chart from being taller than a page, without leaving one row to a chart of its own.</summary>
    private static IEnumerable<T[]> EvenPages<T>(List<T> rows, double most) =>
        rows.Count == 0 ? [] : rows.Chunk((int)Math.Ceiling(rows.Count / Math.Ceiling(rows.Count / most)));

    private static IEnumerable<Piece> Paged(
        string title, string axis, (string Name, string Colour)[] series, bool stacked, IEnumerable<(string Category, Bar?[] Bars)> rows) =>
        EvenPages([.. rows], most: stacked ? 26 : 16).Select((page, number) => new BarChart(
            number == 0 ? title : $"{title} (continued)",
            axis,
            [.. page.Select(row => row.Category.ReplaceLineEndings(" "))],
            [.. series.Select((one, place) => new Series(one.Name, one.Colour, [.. page.Select(row => row.Bars[place])]))],
            stacked));
}

/// <summary>A null bar is no value, which is not the same as zero.</summary>
internal sealed record Series(string Name, string Colour, ImmutableArray<Bar?> Bars);

internal sealed record Bar(double Value, string Label);

/// <summary>A lane for each role along playing time, with an upright line wherever play was suspended.</summary>
internal sealed record Swimlanes(
    string Title, string Axis, Scale Scale, ImmutableArray<string> Lanes, ImmutableArray<Track> Tracks, ImmutableArray<double> Suspensions)
    : Chart(Title, Axis)
{
    public const string Suspended = "Play suspended";
}

internal enum Symbol { Circle, Triangle, Square, Diamond }

/// <summary>Spots of one kind. Each kind has its own symbol, so that the chart reads without colour.</summary>
internal sealed record Track(string Name, string Colour, Symbol Symbol, ImmutableArray<Spot> Spots)
{
    /// <summary>How far down its lane a spot stands, so that one kind need not hide another.</summary>
    public double Level { get; init; } = 0.5;
}

/// <summary>Something at <paramref name="At"/>, with a line that runs on for <paramref name="Length"/>.</summary>
internal sealed record Spot(int Lane, double At, double Length, string Label);

/// <summary>An axis from zero with round steps.</summary>
internal readonly record struct Scale(double Max, double Step)
{
    public IEnumerable<double> Ticks => Enumerable.Range(0, (int)Math.Round(Max / Step) + 1).Select(Times);

    public static Scale Covering(double value)
    {
        var least = Math.Max(value, 1) / 8;
        var power = Math.Max(1, Math.Pow(10, Math.Floor(Math.Log10(least))));
        var step = power * ((double[])[1, 2, 5, 10]).First(factor => factor * power >= least);
        return new(Math.Max(1, Math.Ceiling(value / step)) * step, step);
    }

    private double Times(int count) => count * Step;
}

internal sealed record TimeUnit(string Name, Duration Length)
{
    public static TimeUnit For(Duration longest) =>
        longest < Duration.FromMinutes(2) ? new("seconds", Duration.FromSeconds(1))
        : longest < Duration.FromHours(5) ? new("minutes", Duration.FromMinutes(1))
        : new("hours", Duration.FromHours(1));

    public double Count(Duration span) => span / Length;
}

/// <summary>In hex, as both CSS and Word take them.</summary>
internal static class Colours
{
    public const string Navy = "17324D";
    public const string Blue = "2F6690";
    public const string Mist = "A9BFD1";
    public const string Green = "1F7A5C";
    public const string Amber = "D98E04";
    public const string Red = "B3261E";
    public const string Grey = "66727E";
    public const string Pale = "D9DFE5";

    /// <summary>The colour of the grade at <paramref name="place"/> of <paramref name="count"/>, from best to worst.</summary>
    public static string OfGrade(int place, int count)
    {
        string[] ramp = [Navy, Blue, "6C9BC0", Mist, "F0CF8E", Amber, "C4561A", Red];
        return count == 4 ? ramp[((int[])[1, 3, 4, 6])[place]] : ramp[count < 2 ? 1 : place * (ramp.Length - 1) / (count - 1)];
    }

    /// <summary>Text that can be read on that colour.</summary>
    public static string On(string colour) =>
        Convert.FromHexString(colour) is [var red, var green, var blue] && (red * 3) + (green * 6) + blue > 1400 ? Navy : "FFFFFF";
}
