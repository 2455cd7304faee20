using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Yaml;

/// <summary>The times of a plan's injects, phases, programme and rests, read together because they share one STARTEX.</summary>
internal sealed class Timetable
{
    private readonly Dictionary<(Section, string), Duration?> offsets = [];
    private readonly IReadOnlyList<Section> phases;
    private readonly IReadOnlyList<Section> programme;
    private readonly IReadOnlyList<Section> rests;
    private readonly Schedule schedule;

    public Timetable(Section plan, Section? scenario, IReadOnlyList<Section> injects, PlanOptions options)
    {
        (phases, programme, rests) = (plan.Children("phases"), plan.Children("programme"), plan.Children("rests"));
        List<(Section Item, string Key, bool First)> cells =
            [.. Cells(injects, "time"), .. Cells(phases, "time"), .. Cells(programme, "time"), .. Cells(rests, "from", "until")];
        var (date, start) = (plan.Date("date"), plan.TimeOfDay("start"));
        schedule = Schedule.Of(
            [.. cells.Select(cell => new TimeEntry(cell.Item[cell.Key], cell.Item.Where(cell.Key)) { BeginsList = cell.First })],
            new(scenario?.Date("date") ?? date, scenario?.TimeOfDay("start") ?? start, plan.Zone("zone")),
            options,
            plan.Findings);
        foreach (var (cell, offset) in cells.Zip(schedule.Offsets))
        {
            offsets[(cell.Item, cell.Key)] = offset;
        }

        InjectOrder = [.. schedule.Order.Where(index => index < injects.Count)];
        if ((scenario?.Optional("date") ?? plan.Optional("date")) is not null && schedule.StartsAt is null
            && options.Date is null && !plan.Findings.HasErrors)
        {
            plan.Warn("date", "The plan's times count from STARTEX, so a date alone does not fix them. Give \"start\" too, such as 09:00.");
        }
    }

    public DateTimeZone? Zone => schedule.Zone;

    public Instant? StartsAt => schedule.StartsAt;

    public ImmutableArray<int> InjectOrder { get; }

    public Duration? Of(Section item, string key = "time") => offsets[(item, key)];

    /// <summary>The last phase to begin at or before this time, among those that state when they begin.</summary>
    public Func<Duration?, string?> PhaseAt()
    {
        var timed = phases.Where(phase => Of(phase) is not null).Select(phase => (Name: phase["name"], Begins: Of(phase)))
            .OrderBy(phase => phase.Begins).ToList();
        return offset => timed.FindLast(phase => phase.Begins <= offset).Name;
    }

    public ImmutableArray<Phase> Phases(ImmutableArray<Inject> injects)
    {
        var byPhase = injects.ToLookup(inject => inject.Phase, inject => inject.Offset);
        return phases.Count == 0
            ? [.. byPhase.Where(phase => phase.Key is not null).Select(phase => new Phase(phase.Key!, phase.Min()))]
            : [.. phases.Select(phase => new Phase(
                phase["name"], Of(phase) ?? byPhase[phase["name"]].Min(), phase.YesOrNo("wait") ?? false, phase.Optional("description")))];
    }

    public ImmutableArray<ProgrammeItem> Programme() =>
        [.. programme.Where(item => HasTime(item, "time")).Select(item => new ProgrammeItem(Of(item)!.Value, item["title"]))
            .OrderBy(item => item.Offset)];

    public ImmutableArray<Rest> Rests()
    {
        var timed = rests.Where(rest => HasTime(rest, "from") && HasTime(rest, "until"))
            .ToLookup(rest => Of(rest, "until") > Of(rest, "from"));
        foreach (var rest in timed[false])
        {
            rest.Error("until", $"This rest ends at {Words.Quote(rest["until"])}, which is not after it begins. "
                + "Name the day, as in D2 07:00.");
        }

        return [.. timed[true].Select(rest => new Rest(Of(rest, "from")!.Value, Of(rest, "until")!.Value)).OrderBy(rest => rest.From)];
    }

    private bool HasTime(Section item, string key)
    {
        if (item.Optional(key) is { } text && TimeText.Parse(text) is NoTime)
        {
            item.Error(key, $"Only an inject can do without a time. Replace {Words.Quote(text)} with one, such as 09:30 or T+15m.");
        }

        return Of(item, key) is not null;
    }

    private static IEnumerable<(Section, string, bool)> Cells(IReadOnlyList<Section> items, params string[] keys) =>
        items.SelectMany(item => keys.Select(key => (item, key))).Select((cell, index) => (cell.item, cell.key, index == 0));
}
