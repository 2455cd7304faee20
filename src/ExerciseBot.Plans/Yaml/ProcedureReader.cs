using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>Reads SOPs, criteria tables, bulletins and the responsibility matrix.</summary>
internal static class ProcedureReader
{
    public const int MostCriteria = 200;
    public const int MostFacts = 12;

    public static ImmutableArray<CriteriaTable> Criteria(Section plan)
    {
        var tables = plan.Children("criteria");
        var rows = tables.SelectMany(table => table.Children("rows")).ToList();
        var facts = new Names("the facts", rows.SelectMany(row => row.Pairs("when")).Select(range => range.Name)
            .DistinctBy(Words.Fold), plan.Findings);
        if (rows.Count > MostCriteria || facts.All.Count > MostFacts)
        {
            throw rows.Count > MostCriteria
                ? PlanRefusedException.TooMany(MostCriteria, "rows of criteria")
                : PlanRefusedException.TooMany(MostFacts, "different facts in its criteria");
        }

        return [.. tables.Select(table =>
            new CriteriaTable(table["name"], [.. table.Children("rows").Select(row => CriterionOf(row, facts))]))];
    }

    public static ImmutableArray<Sop> Sops(Section plan, PlanRoles roles, References references, PlanFolder folder) =>
        [.. plan.Children("sops").Select(sop => new Sop(
            sop["title"], roles.One(sop, "role") ?? "", references.Inject(sop.Value("starts-with")), Steps(sop, folder)))];

    public static ImmutableArray<Bulletin> Bulletins(Section plan, PlanRoles roles) =>
        [.. plan.Children("bulletins").Select(bulletin => new Bulletin(
            bulletin["title"], roles.One(bulletin, "role"), roles.Several(bulletin, "to"), bulletin["text"]))];

    public static ImmutableArray<Responsibility> Responsibilities(Section plan, PlanRoles roles) =>
        [.. plan.Children("responsibilities").Select(row =>
        {
            var role = roles.One(row, "role") ?? "";
            return new Responsibility(role, roles.Several(row, "tells").Remove(role), row.Length("within"));
        })];

    private static Criterion CriterionOf(Section row, Names facts)
    {
        var ranges = ImmutableArray.CreateBuilder<FactRange>();
        foreach (var (fact, text) in row.Pairs("when").Where(range => Words.Fold(range.Value.Text) != "any"))
        {
            if (RangeText.Parse(facts.Find(fact) ?? fact, text.Text) is { } range)
            {
                ranges.Add(range);
            }
            else
            {
                row.Findings.Error(text.Where, $"{Words.Quote(text.Text)} is not a range. {RangeText.Advice}");
            }
        }

        return new(ranges.ToImmutable(), row["answer"]);
    }

    private static ImmutableArray<SopStep> Steps(Section sop, PlanFolder folder)
    {
        var steps = sop.Children("steps");
        if (sop.Value("table") is null == (steps.Count == 0))
        {
            sop.Error("title", $"The SOP {Words.Quote(sop["title"])} needs either \"steps\" or a \"table\" file that holds them, "
                + "and not both.");
        }
        else if (sop.Value("table") is { } table)
        {
            return folder.Steps(table);
        }

        return [.. steps.Select((step, index) => new SopStep(
            step.Optional("step") ?? $"{index + 1}", step.Length("target"), step["activity"], step["action"],
                step["responsible"], step.Texts("checklist")))];
    }
}
