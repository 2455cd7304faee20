using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Tables;

/// <summary>Takes one column for each field, by its heading and, where a heading can mean two things, by what stands below it.</summary>
internal sealed class ColumnChoice
{
    private const int RowsSampled = 200;
    private readonly List<Candidate> candidates;

    public ColumnChoice(IReadOnlyList<string> headings, IReadOnlyList<Row> rows, ColumnNames names)
    {
        var sample = rows.Where(row => row.Cells.Count(cell => cell.Length > 0) > 1).Take(RowsSampled).ToList();
        candidates = [.. headings.Take(ColumnNames.MostColumns).Select((heading, column) => new Candidate(
            column, Headings.Key(heading), names.Meaning(heading),
                [.. sample.Select(row => Cells.Clean(row[column])).Where(cell => cell.Length > 0)]))];

        Reconsider();
        Minute = PairHourAndMinute();
        foreach (var field in Enum.GetValues<MselField>().Where(field => field != MselField.Notes))
        {
            Take(field, Of(field));
        }

        FillGaps();
        Weekday = Of(MselField.Day).Find(other => !Columns.ContainsValue(other.Column) && other.Mostly(cell => DayText.Parse(cell) is Times.Weekday))
            ?.Column ?? -1;
        TimeSuffixes = [.. candidates.Where(IsTimeSuffix).OrderBy(column => column.Key != "ampm").Select(column => column.Column)];
        Summary = Of(MselField.Message).FirstOrDefault(other => !Columns.ContainsValue(other.Column))?.Column ?? -1;
    }

    public Dictionary<MselField, int> Columns { get; } = [];
    public int Summary { get; }
    public int Weekday { get; }
    public int Minute { get; }
    public int[] TimeSuffixes { get; }
    public bool TimeIsGuessed { get; private set; }

    /// <summary>Where players would get only a few words, an unknown column of much longer texts. -1 where there is none.</summary>
    public int Fuller => Columns.TryGetValue(MselField.Message, out var message)
        && candidates[message] is { Rank: not ColumnNames.Chosen } taken && taken.Mostly(cell => cell.Length < 40 && cell[^1] != '.')
            ? candidates.Find(other => other.Field is null && other.Length > taken.Length * 2
                && other.Mostly(cell => cell.Length > 30))?.Column ?? -1
            : -1;

    private static bool IsTimeSuffix(Candidate column) => column.Rank != ColumnNames.Chosen
        && (column.Key == "ampm" || (column.Key is "timezone" or "tz" or "zone" or "fuseau" or "fuseauhoraire" or "zonahoraria"
            && column.Mostly(cell => cell.Length < 40 && Zones.Mark(cell) is not null)));

    private static bool IsCode(string cell) => cell.Length <= 10 && cell.Any(char.IsAsciiDigit) && cell.Count(char.IsLetter) <= 4;

    private List<Candidate> Of(MselField field) => [.. candidates.Where(column => column.Field == field).OrderBy(column => column.Rank)];

    // A column that is left empty until the day, such as "Actual time", loses to one that is filled in.
    private void Take(MselField field, List<Candidate> columns)
    {
        var enough = field == MselField.Time ? columns.Select(column => column.Cells.Count).DefaultIfEmpty().Max() / 2 : 0;
        if ((columns.Find(column => column.Rank == ColumnNames.Chosen || column.Cells.Count > enough) ?? columns.FirstOrDefault()) is { } best)
        {
            Columns[field] = best.Column;
        }
    }

    private void Reconsider()
    {
        var isT3sf = candidates.Exists(column => column.Key == "realtime") && candidates.Exists(column => column.Key == "player");
        var times = Of(MselField.Time).FindAll(column => column.Cells.Count > 0);
        foreach (var column in candidates.Where(column => column.Rank != ColumnNames.Chosen))
        {
            column.Field = AsTime(column, times, isT3sf) ?? AsOther(column) ?? column.Field;
            column.Rank += column.Key is "scenario" or "escenario" or "σεναριο" ? 10 * ColumnNames.Loosely : 0;
        }
    }

    private int PairHourAndMinute()
    {
        var counts = Of(MselField.Time).FindAll(column => column.Mostly(cell => cell.Length <= 2 && Cells.IsNumber(cell)));
        if (counts.Find(column => column.Key is "hour" or "heure" or "hora") is not { } hour
            || counts.Find(column => column.Column == hour.Column + 1 && column.Key.StartsWith("min", StringComparison.Ordinal)) is not { } minute)
        {
            return -1;
        }

        (hour.Rank, minute.Field) = (ColumnNames.Chosen, MselField.Notes);
        return minute.Column;
    }

    private static MselField? AsTime(Candidate column, List<Candidate> times, bool isT3sf) => column.Field switch
    {
        MselField.Day when isT3sf && column.Key == "date" && !column.Mostly(IsPlainDate) => MselField.Story,
        MselField.Day or MselField.Means when times.Count == 0 && column.Mostly(IsPlainTime) => MselField.Time,

        // From 09:00 to 09:30.
        MselField.From when times.Count == 0 && column.Mostly(IsPlainTime) => MselField.Time,
        MselField.From or MselField.To when column.Mostly(IsPlainTime) => MselField.Notes,
        MselField.Time when column.Key == "designatedscenariotime" && times.Exists(other => other.Rank < column.Rank) => MselField.Story,
        MselField.Time when column is { Rank: >= ColumnNames.Loosely, Cells.Count: > 0 }
            && !column.Mostly(cell => TimeText.Parse(cell) is not null) => MselField.Notes,
        _ => null,
    };

    private static bool IsPlainTime(string cell) => !Cells.IsNumber(cell) && cell.Any(char.IsAsciiDigit) && Cells.IsTime(cell);

    private static bool IsPlainDate(string cell) =>
        DayText.Parse(cell) is CalendarDay or NumericDay
            && (TimeText.Parse(cell) is not ClockTime clock || clock.Time == LocalTime.Midnight || !cell.Contains(':'));

    private MselField? AsOther(Candidate column) => column.Field switch
    {
        MselField.Message or MselField.Title when column.Key is "inject" or "event" or "message" or "incident" or "evento"
            && Of(MselField.Id).Count == 0 && (column.Key is "inject" or "event" || HasLonger(column)) && column.Mostly(IsCode) => MselField.Id,
        MselField.Message when column.Key is "inject" or "injects" or "incident" && HasLonger(column) => MselField.Title,

        // An implementer is the script to some planners, and the person who delivers it to others.
        MselField.Message when column.Key is "implementer" && HasLonger(column) && column.Mostly(cell => cell.Length < 25) => MselField.Notes,
        MselField.Type when Of(MselField.Means).Count == 0 && column.Mostly(Means.IsKnown) => MselField.Means,
        MselField.Id when column.Key is "item" or "reference" && column.Mostly(cell => cell.Length > 30) => MselField.Notes,
        MselField.Scenario when column.Cells.Exists(cell => cell.Length > 80)
            || (Of(MselField.Message).Count + Of(MselField.Title).Count == 0 && column.Cells.Distinct().Count() * 2 > column.Cells.Count) =>
            MselField.Message,

        // A name on every row, and none twice, labels the rows and offers no choice.
        MselField.Scenario when column.Cells.Count > 2 && column.Cells.Distinct().Count() == candidates.Max(other => other.Cells.Count) =>
            MselField.Notes,
        MselField.Poll when column.Cells.Count > 0 && !column.Cells.Exists(cell => cell.Contains('|')) => MselField.Notes,
        _ => null,
    };

    private bool HasLonger(Candidate column) => Of(MselField.Message).Exists(other => other.Length > column.Length);

    private void FillGaps()
    {
        bool Lacks(MselField field) =>
            !Columns.TryGetValue(field, out var column) || candidates[column] is { Cells.Count: 0, Rank: not ColumnNames.Chosen };
        void Move(MselField from, MselField to)
        {
            if (Lacks(to) && !Lacks(from) && Columns.Remove(from, out var column))
            {
                Columns[to] = column;
            }
        }

        Move(MselField.Story, MselField.Time);
        Move(MselField.Title, MselField.Message);
        if (!Columns.ContainsKey(MselField.Time)
            && candidates.Find(column => column.Field is null
            && column.Mostly(cell => cell.AsSpan().ContainsAny(':', '+') && Cells.IsTime(cell))) is { } times)
        {
            (Columns[MselField.Time], TimeIsGuessed) = (times.Column, true);
        }

        // Beside a scenario time that serves as the time, its date is the day.
        if (!Columns.ContainsKey(MselField.Day)
            && Of(MselField.Story).Exists(story => story.Column == Columns.GetValueOrDefault(MselField.Time, -1))
            && candidates.Find(column => column.Key is "scenariodate" or "scenarioday" or "simulateddate") is { } day)
        {
            Columns[MselField.Day] = day.Column;
        }
    }

    private sealed class Candidate(int column, string key, (MselField Field, int Rank)? meaning, List<string> cells)
    {
        public int Column => column;
        public string Key => key;
        public List<string> Cells => cells;
        public int Length { get; } = cells.Sum(cell => cell.Length);
        public MselField? Field { get; set; } = meaning?.Field;
        public int Rank { get; set; } = meaning?.Rank ?? 0;

        public bool Mostly(Func<string, bool> test) => cells.Take(30).Count(test) * 3 > Math.Min(cells.Count, 30) * 2;
    }
}
