using ExerciseBot.Core.Casting;

namespace ExerciseBot.Reports.Sections;

internal static class Overview
{
    public static Section Of(Review review)
    {
        var (run, plan) = (review.Run, review.Run.Plan);
        string? When(Instant? at) => at is { } known ? Say.DateAndTime(known, run.Zone) : null;
        return Section.Of(
            "Overview",
            Details.Of(
                ("Exercise", plan.Title),
                ("Briefing to participants", plan.Briefing?.Trim()),
                ("Based on", plan.Source),
                ("Start (STARTEX)", When(run.Clock.Startex) ?? "Play never began"),
                (run.Stage == Stage.Cancelled ? "Cancelled" : "End (ENDEX)", When(run.Clock.Endex)),
                ("Playing time",
                    review.End is { } end
                    ? Say.Span(end.Played) + (end.Position == end.Played ? "" : $", covering {Say.Span(end.Position)} of exercise time")
                    : null),
                ("Phases", string.Join("; ", plan.Phases.Select(phase => phase.Name))),
                ("Planned injects played", review.Played.ToString()),
                ("Injects added in play", review.AdHocInjects > 0 ? $"{review.AdHocInjects}" : null),
                ("Messages between roles", review.Messages > 0 ? $"{review.Messages}" : null),
                ("Delivered", review.Delivered.WithPercent),
                ("Acknowledged", review.Acknowledged.WithPercent)),
            new Subheading("Who took part"),
            Table.Of([new("Role or part", 30), new("People", 10, Numeric: true), new("Names", 60)], People(review)));
    }

    private static IEnumerable<Cell[]> People(Review review)
    {
        var holders = review.People.SelectMany(
            person => person.Parts.Select(held => (Held: held.Part == Part.Player ? held : new(held.Part), Person: person)))
            .Distinct().ToLookup(item => item.Held, item => item.Person.Name);
        Cell[] Row(string name, HeldPart held) =>
            [name, holders[held].Count(), holders[held].Any() ? string.Join(", ", holders[held]) : new Cell("no one recorded", Mark.Quiet)];
        return
        [
            .. review.Run.RoleNames.Select(role => Row(role, new(Part.Player, role))),
            .. Enum.GetValues<Part>().Where(part => holders.Contains(new(part)))
            .Select(part => Row(holders[new(part)].Count() == 1 ? $"{part}" : $"{part}s", new(part))),
        ];
    }
}
