namespace ExerciseBot.Reports.Sections;

internal static class ComparisonSection
{
    public static Section Of(ReportSource source, Comparison comparison)
    {
        var earlier = comparison.Earlier;
        Cell[] Row(string name, Func<Review, Share> share) => [name, share(earlier).WithPercent, share(source.Review).WithPercent];
        return Section.Of("Compared with another run",
        [
            new Prose($"This run is set against run {earlier.Run.Id} of "
                + $"{Spell.Days(earlier.Run)}{(earlier.Run.Simulated ? ", which had simulated players" : "")}. "
                + $"{Who(comparison, -1, "faster")} {Who(comparison, 1, "slower")}"),
            Table.Of([new("Measure", 50), new("That run", 25, Numeric: true), new("This run", 25, Numeric: true)],
            [
                Row("Planned injects played", review => review.Played),
                Row("Deliveries acknowledged", review => review.Acknowledged),
                Row("Decisions as the plan expects", review => review.DecidedRightly),
            ]),
            .. BarChart.OfTimes(
                "Median time to acknowledge in the two runs", [("That run", Colours.Mist), ("This run", Colours.Blue)],
                [.. comparison.Roles.Select(pace => (pace.Name, new[] { pace.Before, pace.Now }))]),
            Paces("Median time to acknowledge", comparison.Roles),
            Paces("SOP step", comparison.Steps),
            new Subheading("Findings that came back"),
            comparison.CameBack is [_, ..] back ? FindingSections.List(source, back) : new Note("None."),
            new Subheading("New findings"),
            comparison.New is [_, ..] fresh ? FindingSections.List(source, fresh) : new Note("None."),
            new Subheading("Findings of that run that did not come back"),
            comparison.Gone is [_, ..] gone ? new Points([.. gone.Select(finding => ("–", (Cell)finding.Text))]) : new Note("None."),
        ]);
    }

    private static string Who(Comparison comparison, int direction, string how) =>
        comparison.Roles.Where(pace => pace.Direction == direction).Select(pace => pace.Name).ToList() is [_, ..] roles
            ? $"{Say.List(roles)} acknowledged {how}."
            : $"No role acknowledged {how}.";

    private static Table? Paces(string title, IEnumerable<Pace> paces) => Table.Of(
        [new(title, 44), new("That run", 16, Numeric: true), new("This run", 16, Numeric: true), new("Change", 24, Numeric: true)],
        paces.Select(pace => new Cell[]
        {
            pace.Name, Spell.Span(pace.Before, Share.NoData), Spell.Span(pace.Now, Share.NoData),
            pace.Direction switch
            {
                null => Share.NoData,
                0 => "the same",
                < 0 => new Cell($"{Say.Span(pace.Change!.Value)} faster", Mark.Good),
                _ => new Cell($"{Say.Span(pace.Change!.Value)} slower", Mark.Warning),
            },
        }));
}
