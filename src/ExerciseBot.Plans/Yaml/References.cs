using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>
/// What one part of a plan may name in another. A wrong name is an error where it would change play, and a warning where it
/// only labels. A plan that lists no phases or objectives may name any.
/// </summary>
internal sealed class References(Section plan, IReadOnlyList<Section> injects, ImmutableArray<CriteriaTable> criteria)
{
    private readonly Names injectIds = new("the injects' ids", injects.Select(inject => inject["id"]), plan.Findings);
    private readonly ILookup<string, Section> byId = injects.ToLookup(inject => inject["id"]);
    private readonly Names phases = new("the phases", plan.Children("phases").Select(phase => phase["name"]), plan.Findings);
    private readonly Names objectives = Names.Given("the objectives' ids", plan.Children("objectives"), "id", plan.Findings);
    private readonly Names tables = Names.Given("the criteria tables", plan.Children("criteria"), "name", plan.Findings);

    public Names Facts { get; } =
        new("the facts", criteria.SelectMany(table => table.Rows).SelectMany(row => row.When).Select(range => range.Fact), plan.Findings);

    public string? Inject(Scalar? written)
    {
        var id = injectIds.Resolve(written);
        if (id is not null && byId[id].Skip(1).Any())
        {
            plan.Findings.Error(written!.Where, $"Several injects have the id {Words.Quote(id)}, so it is unclear which is meant. "
                + "Renumber them.");
        }

        return id;
    }

    public string Phase(Scalar written) => Label(phases, written);

    public string? Objective(Scalar? written) => written is null ? null : Label(objectives, written);

    public ImmutableArray<string> Objectives(IEnumerable<Scalar> written) =>
        [.. written.SelectMany(item => objectives.All.Count == 0 ? [item] : objectives.Split(item))
            .Select(item => Label(objectives, item)).Distinct()];

    public CriteriaTable? Table(Scalar? written) =>
        tables.Resolve(written) is { } name ? criteria.First(table => table.Name == name) : null;

    private static string Label(Names names, Scalar written) =>
        (names.All.Count == 0 ? null : names.Resolve(written, Severity.Warning)) ?? written.Text;
}
