using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Yaml;

namespace ExerciseBot.Plans.Workbooks;

/// <summary>
/// A key as a column. <paramref name="Level"/> says how deep its list lies: a questionnaire is 0, its page 1 and a question 2.
/// <paramref name="Inside"/> is the group that holds it, as a decision holds its question.
/// </summary>
internal sealed record Column(string Heading, Field Field, int Level, string? Inside = null)
{
    /// <summary>Of a key that holds pairs, each name gets a column of its own, such as "Note: Location".</summary>
    public string? Name { get; init; }

    public Column For(string name) =>
        this with { Name = name, Heading = name == ((Pairs)Field.Shape).Unnamed ? Heading : $"{Heading.TrimEnd('s')}: {name}" };

    public string TextIn(Mapping item) => (Inside is null ? item : item[Inside] as Mapping)?[Field.Key] switch
    {
        Scalar scalar => scalar.Text,
        Sequence list => string.Join('\n', list.Items.Cast<Scalar>().Select(line => line.Text)),
        Mapping pairs when Name is not null => (pairs[Name] as Scalar)?.Text ?? "",
        _ => "",
    };
}

/// <summary>How one of the plan's lists lies on its sheet. Lists within lists make an outline, with a row for each heading.</summary>
internal sealed class SheetLayout
{
    public const string SettingsSheet = "Plan";
    public const string SettingHeading = "Setting";
    public const string ValueHeading = "Value";

    private SheetLayout(Field list)
    {
        Name = list.Key == "sops" ? "SOPs" : HeadingOf(list.Key);
        for (var level = list; level is not null; level = Array.Find(((Groups)level.Shape).Fields, field => field.Shape is Groups))
        {
            var groups = (Groups)level.Shape;
            var columns = ColumnsOf(groups.Item, Levels.Count).ToList();
            if (groups.Fields.Any(field => field.Shape is Groups))
            {
                columns[0] = columns[0] with { Heading = HeadingOf(groups.Noun) };
            }

            Levels.Add(level);
            Columns.AddRange(columns);
        }
    }

    /// <summary>The injects come first, since that is where a planner works, and what makes a template comes last.</summary>
    public static IReadOnlyList<SheetLayout> All { get; } =
    [
        .. PlanFormat.Plan.Fields.Where(field => field.Shape is Groups)
            .OrderBy(field => field.Key switch { "injects" => 0, "variables" or "scenarios" => 2, _ => 1 })
            .Select(field => new SheetLayout(field)),
    ];

    /// <summary>What is no list, which stands on the first sheet with a row for each key.</summary>
    public static IReadOnlyList<Column> Settings { get; } = [.. ColumnsOf(PlanFormat.Plan, 0)];

    public string Name { get; }

    public List<Field> Levels { get; } = [];

    public List<Column> Columns { get; } = [];

    public static Column? Find(IEnumerable<Column> columns, string heading)
    {
        var parts = heading.Split(':', 2, StringSplitOptions.TrimEntries);
        var key = Words.Key(Words.Brief(parts[0]));
        return columns.FirstOrDefault(column => Words.Key(column.Heading).TrimEnd('s') == key.TrimEnd('s')) switch
        {
            { Field.Shape: Pairs } pairs when parts is [_, { Length: > 0 } name] => pairs.For(name),
            { Field.Shape: Pairs { Unnamed: { } name } } pairs => pairs.For(name),
            { Field.Shape: not Pairs } column when parts is [_] or [_, ""] => column,
            _ => null,
        };
    }

    private static IEnumerable<Column> ColumnsOf(Group group, int level) => group.Fields.SelectMany(field => field.Shape switch
    {
        Groups => [],
        Group inner => inner.Fields.Select(part => new Column(HeadingOf($"{field.Key} {part.Key}"), part, level, field.Key)),
        _ => [new Column(HeadingOf(field.Key), field, level)],
    });

    private static string HeadingOf(string key) => key == "id" ? "ID" : char.ToUpperInvariant(key[0]) + key[1..].Replace('-', ' ');
}
