using ExerciseBot.Reports.Excel;

namespace ExerciseBot.Reports.Word;

/// <summary>Writes a chart's values, and gathers them into the sheet that Word opens for “Edit data”.</summary>
internal sealed class ChartData(Markup xml)
{
    private readonly List<(string Title, object?[] Values)> columns = [];

    public Sheet Sheet => new(
        "Data",
        [.. columns.Select(column => (column.Title, 20))],
        Enumerable.Range(0, columns.Max(column => column.Values.Length))
            .Select(row => columns.Select(column => column.Values.ElementAtOrDefault(row)).ToArray()));

    /// <summary>Adds a column, and gives its place.</summary>
    public int Add<T>(string title, IEnumerable<T> values)
    {
        columns.Add((title, [.. values.Cast<object?>()]));
        return columns.Count - 1;
    }

    public void Name(int column) => xml
        .Add($"""<c:tx><c:strRef><c:f>Data!${Workbook.Letter(column)}$1</c:f><c:strCache><c:ptCount val="1"/>""")
        .Add($"""<c:pt idx="0"><c:v>{columns[column].Title}</c:v></c:pt></c:strCache></c:strRef></c:tx>""");

    public void Values(string element, int column)
    {
        var (letter, values) = (Workbook.Letter(column), columns[column].Values);
        var kind = values[0] is string ? "str" : "num";
        xml.Add($"""<c:{element}><c:{kind}Ref><c:f>Data!${letter}$2:${letter}${values.Length + 1}</c:f>""")
            .Add($"""<c:{kind}Cache><c:ptCount val="{values.Length}"/>""");
        foreach (var (index, value) in values.Index())
        {
            _ = value switch
            {
                string text => xml.Add($"""<c:pt idx="{index}"><c:v>{text}</c:v></c:pt>"""),
                double number => xml.Add($"""<c:pt idx="{index}"><c:v>{number}</c:v></c:pt>"""),
                _ => xml,
            };
        }

        xml.Add($"</c:{kind}Cache></c:{kind}Ref></c:{element}>");
    }
}
