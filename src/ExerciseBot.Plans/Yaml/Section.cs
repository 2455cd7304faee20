using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Yaml;

/// <summary>Reads the values of one checked group of keys. A faulty value is reported where it stands, and taken as absent.</summary>
internal sealed class Section(Mapping node, Group group, Findings findings)
{
    public Mapping Node => node;

    public Findings Findings => findings;

    public string this[string key] => Optional(key) ?? "";

    public string? Optional(string key) => Value(key)?.Text;

    public Scalar? Value(string key) => node[key] as Scalar;

    public string Where(string key) => node.Entries.FirstOrDefault(entry => entry.Key == key)?.Where ?? node.Where;

    public IEnumerable<Scalar> Values(string key) => (node[key] as Sequence)?.Items.Cast<Scalar>() ?? [];

    public ImmutableArray<string> Texts(string key) => [.. Values(key).Select(item => item.Text)];

    public IEnumerable<(string Name, Scalar Value)> Pairs(string key) =>
        (node[key] as Mapping)?.Entries.Select(entry => (entry.Key, (Scalar)entry.Value)) ?? [];

    public Section? Child(string key) => node[key] is Mapping keys ? new(keys, (Group)group[key].Shape, findings) : null;

    public IReadOnlyList<Section> Children(string key) =>
        node[key] is Sequence list
            ? [.. list.Items.Select(item => new Section((Mapping)item, ((Groups)group[key].Shape).Item, findings))]
            : [];

    public void Error(string key, string message) => findings.Error(Where(key), message);

    public void Warn(string key, string message) => findings.Warn(Where(key), message);

    public string? Choice(string key)
    {
        var choices = ((Value)group[key].Shape).Choices;
        return Read(key, text => choices.FirstOrDefault(choice => Words.Key(choice) == Words.Key(text)),
            text => Misspelling.Advice(text, choices));
    }

    public bool? YesOrNo(string key) =>
        Read(key, text => Words.Key(text) switch { "yes" or "true" => true, "no" or "false" => false, _ => (bool?)null },
            _ => "Write yes or no.");

    public Duration? Length(string key) => Read(
        key,
        text => DurationText.Parse(text) is { TotalDays: <= PlanLimits.Days } length ? length : (Duration?)null,
        _ => $"Write a length of time with its unit, such as 90s, 10m, 1h30m or 21d, of at most {PlanLimits.Days} days.");

    public DateTimeZone? Zone(string key) =>
        Read(key, Zones.Find, _ => "Use a time zone's name, such as Europe/Athens, America/Chicago or UTC.");

    public LocalDate? Date(string key) =>
        Read(key, text => DateOf(DayText.Parse(text)), _ => "Write a date as year-month-day, such as 2027-03-04.");

    public LocalTime? TimeOfDay(string key) => Read(
        key,
        text => TimeText.Parse(text) is ClockTime { Day: null, Zone: null } clock ? clock.Time : (LocalTime?)null,
        _ => "Write a time of day, such as 09:30.");

    public T? Read<T>(string key, Func<string, T?> parse, Func<string, string> advice)
    {
        if (Optional(key) is not { } text)
        {
            return default;
        }

        var value = parse(text);
        if (value is null)
        {
            Error(key, $"\"{key}\" cannot be {Words.Quote(text)}. {advice(text)}");
        }

        return value;
    }

    /// <summary>A date in figures counts only where its day and month cannot be mistaken for each other.</summary>
    public static LocalDate? DateOf(WrittenDay? day) =>
        day is NumericDay figures && (figures.Dotted || figures.First == figures.Second || Math.Max(figures.First, figures.Second) > 12)
            ? DateOf(figures.In(figures.Second > 12 ? DateOrder.MonthFirst : DateOrder.DayFirst))
        : day is CalendarDay { Year: int year and >= 1900 and <= 2200, Month: >= 1 and <= 12, Day: >= 1 } date
        && date.Day <= CalendarSystem.Iso.GetDaysInMonth(year, date.Month)
            ? new LocalDate(year, date.Month, date.Day)
            : null;
}
