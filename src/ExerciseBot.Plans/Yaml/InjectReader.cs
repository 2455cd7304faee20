using System.Globalization;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Tables;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Yaml;

/// <summary>Reads injects, and follows up all that they refer to.</summary>
internal sealed class InjectReader(
    IReadOnlyList<Section> injects, PlanRoles roles, Timetable timetable, References references, PlanFolder folder, bool meansAreLabels)
{
    private readonly ILookup<string, Section> byId = injects.ToLookup(inject => inject["id"]);
    private readonly Dictionary<Mapping, Names> options = [];
    private readonly Func<Duration?, string?> phaseAt = timetable.PhaseAt();

    public Inject Read(Section inject)
    {
        if (inject.Optional("message") is null && inject.Optional("title") is null && inject.Child("decision") is null
            && inject.Values("to").Any())
        {
            inject.Warn("id", $"Inject {Words.Quote(inject["id"])} has nothing for players to read. Give it a \"message\".");
        }

        var facts = Facts(inject);
        return new()
        {
            Id = inject["id"],
            Offset = timetable.Of(inject),
            StoryTime = inject.Read("story-time", StoryTimeOf, _ => "Write it as 06:45, D2 10:00 or 2027-05-21 06:45."),
            From = inject["from"],
            To = roles.Several(inject, "to"),
            Title = inject["title"],
            Text = inject["message"],
            Means = inject["means"],
            Spoken = inject.YesOrNo("spoken") ?? (!meansAreLabels && Means.IsSpoken(inject["means"])),
            Phase = inject.Value("phase") is { } phase ? references.Phase(phase) : phaseAt(timetable.Of(inject)),
            Files = [.. inject.Values("files").Select(folder.Attach).OfType<Core.Cards.FileRef>()],
            Decision = inject.Child("decision") is { } decision ? DecisionOf(decision, facts) : null,
            After = inject.Child("after") is { } after ? BranchOf(after) : null,
            NeedsApproval = inject.YesOrNo("approval") ?? false,
            Outage = inject.Child("outage") is { } outage ? OutageOf(outage) : null,
            Expected = inject["expected"],
            Objectives = references.Objectives(inject.Values("objectives")),
            Notes = [.. inject.Pairs("notes").Select(note => new ControllerNote(note.Name, note.Value.Text))],
            Facts = facts,
        };
    }

    private static StoryTime? StoryTimeOf(string text) => TimeText.Parse(text) switch
    {
        ClockTime { Zone: null, Day: null } clock => new(clock.Time),
        ClockTime { Zone: null, Day: NumberedDay { Number: >= -PlanLimits.Days and <= PlanLimits.Days } day } clock =>
            new(clock.Time, day.Number),
        ClockTime { Zone: null } clock when Section.DateOf(clock.Day) is { } date => new(clock.Time, Date: date),
        _ => null,
    };

    private ImmutableSortedDictionary<string, decimal> Facts(Section inject)
    {
        var facts = ImmutableSortedDictionary<string, decimal>.Empty;
        foreach (var (name, value) in inject.Pairs("facts"))
        {
            if (RangeText.Number(value.Text) is { } number)
            {
                facts = facts.SetItem(references.Facts.Find(name) ?? name, number);
            }
            else
            {
                inject.Findings.Error(value.Where, $"{Words.Quote(value.Text)} is not a number. "
                    + "Write it as 0.3, and put its unit in the fact's name.");
            }
        }

        return facts;
    }

    private Decision DecisionOf(Section decision, ImmutableSortedDictionary<string, decimal> facts)
    {
        var options = Options(decision);
        if (options.All.Count == 1)
        {
            decision.Error("options", $"{Words.Quote(options.All[0])} is the only option. Give at least two, as in [Evacuate, Wait].");
        }

        var table = references.Table(decision.Value("table"));
        if (table is not null && decision.Optional("right") is not null)
        {
            decision.Error("right", "This decision has both \"right\" and \"table\". Keep one of them.");
        }
        else if (table is not null)
        {
            CheckAgainst(table, decision, options, facts);
        }

        return new(decision["question"], [.. options.All], options.Resolve(decision.Value("right")),
            table?.Name, decision.Length("within"));
    }

    private static void CheckAgainst(CriteriaTable table, Section decision, Names options, ImmutableSortedDictionary<string, decimal> facts)
    {
        var name = Words.Quote(table.Name);
        var missing = table.Rows.SelectMany(row => row.When).Select(range => range.Fact).Distinct()
            .Where(fact => !facts.ContainsKey(fact)).ToList();
        if (missing.Count > 0)
        {
            decision.Error("table", $"The table {name} judges by {Words.List(missing)}, which this inject does not give. "
                + "Add to its \"facts\".");
        }
        else if (table.AnswerFor(facts) is not { } answer)
        {
            var given = string.Join(", ", facts.Select(fact => string.Create(CultureInfo.InvariantCulture, $"{fact.Key} {fact.Value}")));
            decision.Warn("table", $"No row of {name} covers {Words.Brief(given, 200)}, so no answer will count as right. Add a row.");
        }
        else if (!options.All.Contains(answer))
        {
            decision.Error("options", $"The table {name} gives {Words.Quote(answer)}, which players cannot choose. "
                + "Add it to the options, spelt the same.");
        }
    }

    private Branch? BranchOf(Section after)
    {
        var (when, role, wait) = (after.Choice("when"), roles.One(after, "role"), after.Length("wait"));
        if (references.Inject(after.Value("inject")) is not { } id)
        {
            return null;
        }

        var decision = byId[id].First().Child("decision");
        var condition = when switch
        {
            "not-answered" => BranchCondition.NotAnswered,
            "not-acknowledged" => BranchCondition.NotAcknowledged,
            "answered" => BranchCondition.Answered,
            null when decision is not null || after.Optional("option") is not null => BranchCondition.Answered,
            _ => BranchCondition.Acknowledged,
        };
        if (condition is BranchCondition.NotAnswered or BranchCondition.NotAcknowledged && after.Optional("wait") is null)
        {
            after.Error("when", $"\"{when}\" needs a deadline. Add one, such as \"wait: 10m\".");
        }
        else if (condition != BranchCondition.Answered && after.Optional("option") is not null)
        {
            after.Error("option", $"An option goes only with \"when: answered\". "
                + $"Remove {Words.Quote(after["option"])}, or change \"when\".");
        }

        var option = decision is null ? after.Optional("option") : Options(decision).Resolve(after.Value("option"));
        return new(id, condition, option, role, wait ?? Duration.Zero);
    }

    private PlannedOutage OutageOf(Section outage) => new(
        outage["means"],
        outage.Values("roles").Any() ? roles.Several(outage, "roles") : roles.Everyone,
        outage.Length("lasts") ?? Duration.Zero);

    private Names Options(Section decision) => options.TryGetValue(decision.Node, out var known) ? known
        : options[decision.Node] = new("the decision's options", decision.Texts("options"), decision.Findings);
}
