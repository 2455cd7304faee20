using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>A plan's roles: those that it lists, or else the recipients of its injects.</summary>
internal sealed class PlanRoles
{
    private readonly Names names;

    public PlanRoles(Section plan, IReadOnlyList<Section> injects)
    {
        var listed = plan.Children("roles");
        names = Names.Given("the roles", listed, "name", plan.Findings);
        if (listed.Count == 0)
        {
            var recipients = injects.SelectMany(inject => inject.Values("to")).SelectMany(names.Split).Select(name => name.Text).ToList();
            var named = recipients.Where(name => !MeansEveryone(name)).DistinctBy(Words.Fold).ToList();
            names = new("the roles", named.Count == 0 && recipients.Count > 0 ? ["Players"] : named, plan.Findings);
        }

        Everyone = names.All.Count <= PlanLimits.Roles ? [.. names.All] : throw PlanRefusedException.TooMany(PlanLimits.Roles, "roles");
        All = listed.Count == 0
            ? [.. Everyone.Select(name => new Role(name))]
            : [.. listed.Where(role => role["name"].Length > 0).DistinctBy(role => role["name"])
                .Select(role => new Role(role["name"], role.Zone("zone")))];
        foreach (var role in listed.Where(role => Words.Fold(role["name"]) == "all"))
        {
            role.Error("name", $"{Words.Quote(role["name"])} means every role, so it cannot be the name of one. Rename it.");
        }
    }

    public ImmutableArray<Role> All { get; }

    public ImmutableArray<string> Everyone { get; }

    public string? One(Section section, string key) => names.Resolve(section.Value(key));

    public ImmutableArray<string> Several(Section section, string key)
    {
        var written = section.Values(key).SelectMany(names.Split)
            .ToLookup(name => MeansEveryone(name.Text) && names.Find(name.Text) is null);
        ImmutableArray<string> named = [.. written[false].Select(name => names.Resolve(name)).OfType<string>().Distinct()];
        return written[true].Any() ? Everyone : named;
    }

    private static bool MeansEveryone(string name) => Words.Key(name) is "all" or "everyone";
}
