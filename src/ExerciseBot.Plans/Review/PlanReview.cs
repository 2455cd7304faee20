using System.Text.RegularExpressions;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Review;

/// <summary>Looks a plan over as a seasoned planner would. What it finds may be meant, so it only ever warns.</summary>
internal sealed partial class PlanReview(PlanReading reading)
{
    private const int MostOfAKind = 10;

    public Plan Plan => reading.Plan;

    public static PlanReading Of(PlanReading reading)
    {
        var review = new PlanReview(reading);
        List<IEnumerable<Problem>> kinds = [review.RepeatedNumbers(), review.Blanks(), RoleReview.NearDuplicates(reading.Plan)];

        // With an error, parts of the plan are missing, and warnings about their absence would only mislead.
        if (reading.CanRun)
        {
            kinds.AddRange(
                RoleReview.Idle(review.Plan), PaceReview.Floods(review), PaceReview.Silences(review), PaceReview.DuringRests(review),
                review.UntestedObjectives(), review.SilentPhases(), BranchReview.Unreachable(review),
                review.Plan.Criteria.SelectMany(CriteriaReview.Of));
        }

        return reading with { Problems = [.. reading.Problems, .. kinds.SelectMany(FirstFew)] };
    }

    public static Problem Warning(string where, string message) => new(Severity.Warning, where, message);

    public Problem At(int inject, string message) => Warning(Where(inject), message);

    public string Name(int inject) => $"inject {Words.Quote(Plan.Injects[inject].Id)}";

    private string Where(int inject) =>
        reading.Places.Length == Plan.Injects.Length ? reading.Places[inject] : $"inject {Words.Brief(Plan.Injects[inject].Id)}";

    private static IEnumerable<Problem> FirstFew(IEnumerable<Problem> kind)
    {
        var all = kind.ToList();
        return all.Count <= MostOfAKind + 1
            ? all
            : [.. all.Take(MostOfAKind),
                Warning(all[MostOfAKind].Where, $"{all[MostOfAKind].Message} There are {all.Count - MostOfAKind - 1} more like this.")];
    }

    private IEnumerable<Problem> RepeatedNumbers() => Plan.Injects.Index()
        .GroupBy(inject => inject.Item.Id, inject => inject.Index, StringComparer.OrdinalIgnoreCase)
        .Where(same => same.Count() > 1)
        .Select(same => At(same.ElementAt(1), $"{same.Count()} injects have the number {Words.Quote(same.Key)}. All are played, "
            + "but controllers and the report can tell them apart more easily if each has its own."));

    private IEnumerable<Problem> Blanks() => Plan.Injects.Index()
        .Where(inject => !inject.Item.To.IsEmpty)
        .Select(inject => (inject.Index,
            Blank: BlankIn($"{inject.Item.From}\n{inject.Item.Title}\n{inject.Item.Text}\n{inject.Item.Decision?.Question}")))
        .Where(found => found.Blank is not null)
        .Select(found => At(found.Index, $"Players would read {Words.Quote(found.Blank!)} in {Name(found.Index)}. {Remedy(found.Blank!)}"))
        .Concat(BlankIn($"{Plan.Title}\n{Plan.Briefing}") is { } blank
            ? [Warning("title and briefing", $"Players would read {Words.Quote(blank)}. {Remedy(blank)}")]
            : []);

    private static string? BlankIn(string text) =>
        Blank().Match(MessageTimes.Fill(text, Instant.FromUtc(2000, 1, 1, 0, 0), DateTimeZone.Utc)) is { Success: true } blank
            ? blank.Value
            : null;

    private static string Remedy(string blank) => blank.StartsWith("{{", StringComparison.Ordinal)
        ? "Write a time that moves with STARTEX as {{T+1h30m}}."
        : "If it is a blank, fill it in, or make it a variable such as {{town}}.";

    private IEnumerable<Problem> UntestedObjectives()
    {
        var tested = Plan.Injects.SelectMany(inject => inject.Objectives).ToHashSet();
        return tested.Count == 0 && Plan.Objectives.Length > 1
            ? [Warning("objectives", "No inject says which objectives it tests, so the report can give no evidence for any. "
                + "Add \"objectives\" to the injects.")]
            : Plan.Objectives.Where(objective => !tested.Contains(objective.Id)).Select(objective => Warning(
                $"objective {Words.Brief(objective.Id)}", $"No inject tests {Words.Quote(objective.Text)}. "
                    + "Name it in an inject's \"objectives\", or drop it."));
    }

    private IEnumerable<Problem> SilentPhases()
    {
        var used = Plan.Injects.Select(inject => inject.Phase).ToHashSet();
        return Plan.Phases.Where(phase => phase.Offset is null && !used.Contains(phase.Name))
            .Select(phase => Warning("phases", $"The phase {Words.Quote(phase.Name)} has no time and no inject, so it never begins. "
                + "Give it a \"time\"."));
    }

    [GeneratedRegex("""
        \.{6,40} | …{2,20} | _{4,40} | \b(?:XXX|xxx)[Xx]{0,9}\b | \bTB[DC]\b | \{\{\ ?[Tt]\ ?[+-][^{}]{0,30}\}\}
        | (?i: [\[(<] (?:insert|name\ of)\ [^\])>\n]{1,60} [\])>]
             | \[ (?:[\p{L}/]{1,20}\ ){0,3} (?:name|location|date|time|city|town|county|jurisdiction|agency|number) \] (?![(\]]) )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Blank();
}
