using System.Text;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;
using NodaTime.Text;

namespace ExerciseBot.Plans;

/// <summary>What the planner has settled about a plan from outside its file, by flags or in a form.</summary>
internal sealed record PlanOptions
{
    private static readonly ImmutableDictionary<string, string> NoPairs =
        ImmutableDictionary.Create<string, string>(StringComparer.OrdinalIgnoreCase);

    public static PlanOptions None { get; } = new();

    /// <summary>The day of STARTEX. A plan written for another day moves to it.</summary>
    public LocalDate? Date { get; init; }

    /// <summary>The time of day of STARTEX. A plan written for another hour moves to it.</summary>
    public LocalTime? Start { get; init; }

    public DateTimeZone? Zone { get; init; }
    public string? Scenario { get; init; }
    public ImmutableArray<string> Sheets { get; init; } = [];

    /// <summary>What a number with no unit counts.</summary>
    public Duration? Unit { get; init; }

    public DateOrder? DateOrder { get; init; }
    public Encoding? Encoding { get; init; }

    /// <summary>Post radio, phone and actors' injects like any other, as in a tabletop exercise.</summary>
    public bool PostAll { get; init; }

    /// <summary>Whether clock times typed inside a table's messages move with STARTEX. Null where the planner has not said.</summary>
    public bool? MoveTimes { get; init; }

    /// <summary>Our field, by the planner's heading.</summary>
    public ImmutableDictionary<string, string> Columns { get; init; } = NoPairs;

    public ImmutableDictionary<string, string> Variables { get; init; } = NoPairs;

    /// <summary>The role, by another spelling of it.</summary>
    public ImmutableDictionary<string, string> RoleMerges { get; init; } = NoPairs;

    /// <summary>Answers that could not be used, each with the question to ask again.</summary>
    public ImmutableArray<(string Message, OpenQuestion Question)> Faults { get; init; } = [];

    /// <summary>From answers by <see cref="PlanKeys"/>. A blank answer settles nothing, save that a variable may be blank.</summary>
    public static PlanOptions From(IReadOnlyDictionary<string, string> settled) =>
        settled.OrderBy(pair => pair.Key, StringComparer.Ordinal).Aggregate(None, (options, pair) => options.With(pair.Key, pair.Value.Trim()));

    private PlanOptions With(string key, string answer) => key switch
    {
        _ when After(PlanKeys.Set, key) is { } name => this with { Variables = Variables.SetItem(name, answer) },
        _ when answer.Length == 0 => this,
        _ when After(PlanKeys.Column, key) is { } heading => this with { Columns = Columns.SetItem(heading, answer) },
        _ when After(PlanKeys.Field, key) is { } field => this with { Columns = Columns.SetItem(answer, field) },
        _ when After(PlanKeys.Role, key) is { } spelling => this with { RoleMerges = RoleMerges.SetItem(spelling, answer) },
        PlanKeys.Scenario => this with { Scenario = answer },
        PlanKeys.Sheet => this with { Sheets = [.. answer.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)] },
        PlanKeys.PostAll => this with { PostAll = IsYes(answer) },
        PlanKeys.MoveTimes => this with { MoveTimes = IsYes(answer) },
        PlanKeys.Date => LocalDatePattern.Iso.Parse(answer) is { Success: true, Value: { Year: >= 1900 and <= 2200 } date }
            ? this with { Date = date }
            : Fault(answer, "a date. Write it as year-month-day, such as 2027-03-04", PlanQuestions.Date),
        PlanKeys.Start => TimeText.Parse(answer) is ClockTime { Day: null, Zone: null } clock
            ? this with { Start = clock.Time }
            : Fault(answer, "a time of day. Write it as 09:30", PlanQuestions.Start),
        PlanKeys.Zone => Zones.Find(answer) is { } zone
            ? this with { Zone = zone }
            : Fault(answer, "a time zone. Use a name such as Europe/Athens, America/Chicago or UTC", PlanQuestions.Zone),
        PlanKeys.Unit => DurationText.Unit(answer) is { } unit
            ? this with { Unit = unit }
            : Fault(answer, "a unit. Use seconds, minutes, hours or days", PlanQuestions.Unit),
        PlanKeys.DateOrder => Words.Key(answer) switch
        {
            "dayfirst" or "dmy" => this with { DateOrder = Times.DateOrder.DayFirst },
            "monthfirst" or "mdy" => this with { DateOrder = Times.DateOrder.MonthFirst },
            _ => Fault(answer, "an order of dates. Use day-first or month-first", PlanQuestions.DateOrder),
        },
        PlanKeys.Encoding => TextDecoder.Find(answer) is { } encoding
            ? this with { Encoding = encoding }
            : Fault(answer, "an encoding. Use a name such as utf-8 or windows-1253", PlanQuestions.Encoding),
        _ => this,
    };

    private PlanOptions Fault(string answer, string wanted, OpenQuestion question) =>
        this with { Faults = Faults.Add(($"{Words.Quote(answer)} is not {wanted}.", question)) };

    private static string? After(string prefix, string key) =>
        key.StartsWith(prefix, StringComparison.Ordinal) ? key[prefix.Length..].Trim() : null;

    private static bool IsYes(string answer) => Words.Key(answer) is "yes" or "true";
}
