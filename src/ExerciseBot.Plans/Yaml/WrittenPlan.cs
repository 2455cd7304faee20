using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Templates;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>Makes a playable plan of one written in our own format, whether as YAML or as a workbook.</summary>
internal static class WrittenPlan
{
    /// <summary>The checked tree of a YAML file, or null where its syntax is broken.</summary>
    public static Mapping? FromYaml(PlanFile file, PlanOptions options, Findings findings) =>
        YamlParser.Parse(TextDecoder.Decode(file, options, findings), findings) is { } root ? FormatCheck.Of(root, findings) : null;

    public static PlanReading Read(Mapping? written, PlanFile file, PlanOptions options, Findings findings)
    {
        if (written is null)
        {
            return findings.About(new() { Title = file.Stem });
        }

        var (plan, scenario) = Template.Settle(Numbered(Numbered(written, "injects"), "objectives"), options, findings);
        var sections = plan.Children("injects");
        var timetable = new Timetable(plan, scenario, sections, options);
        var roles = new PlanRoles(plan, sections);
        var criteria = ProcedureReader.Criteria(plan);
        var references = new References(plan, sections, criteria);
        var folder = new PlanFolder(file.Folder, findings);
        var meansAreLabels = plan.Choice("kind") == "tabletop" || options.PostAll;
        var reader = new InjectReader(sections, roles, timetable, references, folder, meansAreLabels);
        var inFileOrder = sections.Select(reader.Read).ToList();
        ImmutableArray<Inject> injects = [.. timetable.InjectOrder.Select(index => inFileOrder[index])];

        var read = new Plan
        {
            Title = plan.Optional("title") ?? file.Stem,
            Briefing = plan.Optional("briefing"),
            Source = plan.Optional("source"),
            Banner = Words.OneLine(plan.Optional("banner") ?? Plan.DefaultBanner),
            Zone = timetable.Zone,
            StartsAt = timetable.StartsAt,
            Objectives = [.. plan.Children("objectives").Select(objective => new Objective(objective["id"], objective["text"]))],
            Roles = roles.All,
            Phases = timetable.Phases(injects),
            Programme = timetable.Programme(),
            Rests = timetable.Rests(),
            Injects = injects,
            Sops = ProcedureReader.Sops(plan, roles, references, folder),
            Criteria = criteria,
            Bulletins = ProcedureReader.Bulletins(plan, roles),
            Responsibilities = ProcedureReader.Responsibilities(plan, roles),
            Hotwash = QuestionnaireReader.Hotwash(plan.Child("hotwash")),
            Questionnaires = [.. plan.Children("questionnaires").Select(form => new QuestionnaireReader(roles, references).Read(form))],
        };
        var reading = findings.About(WithReminders(read, plan));
        return reading with
        {
            Problems = [.. reading.Problems.OrderBy(problem => LineOf(problem.Where))],
            Files = folder.Files,
            Places = [.. timetable.InjectOrder.Select(index => sections[index].Node.Where)],
        };
    }

    private static Plan WithReminders(Plan plan, Section written)
    {
        var (remind, alert) = (written.Length("remind-after"), written.Length("alert-after"));
        if (remind == Duration.Zero || alert == Duration.Zero || remind > alert)
        {
            written.Error(alert is null ? "remind-after" : "alert-after", "The reminder comes first, and both need some time. "
                + "Give, say, \"remind-after: 5m\" and \"alert-after: 10m\".");
        }

        return plan with { RemindAfter = remind ?? alert / 2 ?? plan.RemindAfter, AlertAfter = alert ?? remind * 2 ?? plan.AlertAfter };
    }

    /// <summary>Gives each item with no id its place in the list, before a scenario takes some of them out.</summary>
    private static Mapping Numbered(Mapping plan, string key) => plan[key] is not Sequence list ? plan : plan.With(key, list with
    {
        Items = [.. list.Items.Cast<Mapping>()
            .Select((item, index) => item["id"] is null ? item.With("id", new Scalar(item.Where, $"{index + 1}")) : item)],
    });

    private static int LineOf(string where) =>
        where.StartsWith("line ", StringComparison.Ordinal) && int.TryParse(where.AsSpan(5), out var line) ? line : 0;
}
