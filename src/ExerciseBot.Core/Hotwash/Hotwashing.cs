using ExerciseBot.Core.Polls;

namespace ExerciseBot.Core.Hotwash;

/// <summary>The hotwash's three steps. Each is a form and never a typed command, which the whole channel could read.</summary>
internal static class Hotwashing
{
    public const int LongestPoint = 500;
    public const int MostPointsOfAKind = 10;

    private const int CriteriaOnPage = 10;
    private const int PointsOnPage = 15;

    private static readonly Paragraph Promise = new("Anonymous: neither your name nor your role is recorded.", Tone.Quiet);

    public static Verb[] Verbs { get; } =
    [
        new("hotwash", Who.Present, [Stage.Ended, Stage.Closed], Show) { Usage = "hotwash", Help = "See the hotwash, and take part in it." },
        new("hotwash-rate", Anonymity.Answerers, [Stage.Ended], Anonymity.Of(Rate)),
        new("hotwash-points", Anonymity.Answerers, [Stage.Ended, Stage.Closed], Anonymity.Of(MakePoints)),
        new("hotwash-vote", Anonymity.Answerers, [Stage.Ended, Stage.Closed], Anonymity.Of(Vote)),
    ];

    /// <summary>Points and votes are taken until the run is closed, and again during a cold debrief.</summary>
    public static bool TakesPoints(Run run, Instant now) => run.Stage == Stage.Ended || ColdDebriefs.IsGoingOn(run, now);

    private static Outcome Show(Run run, Request request) => new(new Answer.Show(HotwashCard.Live(run, request.Now, request.Role)), []);

    private static Outcome Rate(Run run, Request request)
    {
        var (plan, alias) = (run.Plan.Hotwash, Anonymity.Alias(request, "ratings"));
        var grades = run.Hotwash.Gradings.GetValueOrDefault(alias)?.Grades ?? [.. plan.Criteria.Select(_ => (int?)null)];
        var first = int.TryParse(request.Argument, out var place) && place > 0 && place < plan.Criteria.Length ? place : 0;
        IEnumerable<int> PageFrom(int start) => Enumerable.Range(start, Math.Min(CriteriaOnPage, plan.Criteria.Length - start));
        Form FormFrom(int start) => run.Form(
            "Rate the exercise", "hotwash-rate", $"{start}",
            PageFrom(start).Select(index => new ChoiceField($"grade-{index}", plan.Criteria[index], Draft.Numbered(plan.Grades))
            {
                Value = grades[index] is { } grade ? [$"{grade}"] : [],
            })) with
        { Intro = [Promise] };
        if (request.Form is not { } values)
        {
            return Outcome.Ask(FormFrom(first));
        }

        var given = PageFrom(first).Aggregate(grades, (all, index) =>
            all.SetItem(index, plan.Grades.Picked(values.Text($"grade-{index}")) is { } grade ? plan.Grades.IndexOf(grade) : all[index]));
        ImmutableArray<RunEvent> events = given.SequenceEqual(grades) ? [] : [new HotwashRated(alias, given)];
        return first + CriteriaOnPage < plan.Criteria.Length ? new(new Answer.Ask(FormFrom(first + CriteriaOnPage)), events)
            : given.All(grade => grade is null) ? Outcome.Fault(request, FormFrom(first), $"grade-{first}", "Give at least one grade.")
            : Outcome.Done("Thank you. Your ratings are counted, without your name. Next, add your points.", events);
    }

    private static Outcome MakePoints(Run run, Request request)
    {
        if (!TakesPoints(run, request.Now))
        {
            return Over;
        }

        var kinds = Enum.GetValues<PointKind>();
        var form = run.Form(
            "Add your points", "hotwash-points", "",
            kinds.Select(kind => new TextField(FieldOf(kind), $"{Point.Heading(kind)}?", Multiline: true))) with
        { Intro = [Promise, new Paragraph("Everyone will read them, so name no one. One point to a box; come back to add more.", Tone.Quiet)] };
        if (request.Form is not { } values)
        {
            return Outcome.Ask(form);
        }

        var written = kinds.Where(kind => values.Text(FieldOf(kind)).Length > 0).ToList();
        var made = new List<RunEvent>();
        foreach (var kind in written)
        {
            // Each point has an alias of its own, so that one person's points cannot be gathered and their author guessed.
            var text = values.Text(FieldOf(kind));
            var aliases = Enumerable.Range(0, MostPointsOfAKind)
                .Select(slot => Anonymity.Alias(request, $"point {FieldOf(kind)} {slot}")).ToList();
            var used = aliases.TakeWhile(run.Hotwash.PointAliases.ContainsKey)
                .Select(alias => run.Hotwash.Points[run.Hotwash.PointAliases[alias] - 1]).ToList();
            if (used.Any(point => point.Text == text))
            {
                continue;
            }

            if (text.Length > LongestPoint || used.Count == MostPointsOfAKind)
            {
                return Outcome.Fault(request, form, FieldOf(kind), text.Length > LongestPoint
                    ? $"This has {text.Length} characters. Keep a point to {LongestPoint}, and add the rest as another."
                    : $"You have made {MostPointsOfAKind} such points, which is the most. Empty this box to send the others.");
            }

            made.Add(new PointMade(run.Hotwash.Points.Count + made.Count + 1, aliases[used.Count], kind, new(text)));
        }

        return written.Count == 0
            ? Outcome.Fault(request, form, FieldOf(kinds[0]), "Write at least one point.")
            : Outcome.Done("Thank you. Your points are added, without your name. Vote once the others have added theirs.", made);
    }

    // A page's claim holds its first and last number, so that a point made while the form was open shifts nothing.
    private static Outcome Vote(Run run, Request request)
    {
        if (!TakesPoints(run, request.Now))
        {
            return Over;
        }

        var alias = Anonymity.Alias(request, "votes");
        var before = run.Hotwash.Votes.GetValueOrDefault(alias, []);
        if (request.Form is not { } values || request.Argument.Split(':') is not [var from, var to]
            || !int.TryParse(from, out var first) || !int.TryParse(to, out var last))
        {
            return Ballot(run, 1, before) is { } ballot
                ? Outcome.Ask(ballot)
                : Outcome.Refuse("There is no point to vote on yet. Add yours first.");
        }

        var ticked = Enum.GetValues<PointKind>().SelectMany(kind => values.All(FieldOf(kind))).ToHashSet();
        var after = before.Except(before.Where(number => number >= first && number <= last))
            .Union(
                Standing(run, first).Where(point => point.Number <= last && ticked.Contains($"{point.Number}")).Select(point => point.Number));
        ImmutableArray<RunEvent> events = after.SetEquals(before) ? [] : [new PointsVoted(alias, [.. after])];
        return last < run.Hotwash.Points.Count && Ballot(run, last + 1, after) is { } next
            ? new(new Answer.Ask(next), events)
            : Outcome.Done($"Thank you. You agree with {Say.Count(after.Count, "point")}, and that is counted without your name.", events);
    }

    private static Form? Ballot(Run run, int first, ImmutableSortedSet<int> votes)
    {
        var points = Standing(run, first);
        var fields = points.GroupBy(point => point.Kind).OrderBy(kind => kind.Key).Select(kind =>
            new ChoiceField(
                FieldOf(kind.Key), Point.Heading(kind.Key), [.. kind.Select(point => new Choice($"{point.Number}", point.Text))], Many: true)
            {
                Value = [.. kind.Where(point => votes.Contains(point.Number)).Select(point => $"{point.Number}")],
            });
        return points is not [.., var last] ? null : run.Form("Vote on the points", "hotwash-vote", $"{first}:{last.Number}", fields) with
        {
            Intro =
            [
                new Paragraph($"Tick those that you agree with. Points {points[0].Number} to {last.Number} of {run.Hotwash.Points.Count}."),
                Promise,
            ],
            SubmitLabel = last.Number < run.Hotwash.Points.Count ? "Vote, and go on" : "Vote",
        };
    }

    private static List<Point> Standing(Run run, int first) =>
    [
        .. Enumerable.Range(0, run.Hotwash.Points.Count).Skip(first - 1).Select(index => run.Hotwash.Points[index])
            .Where(point => !point.Removed).Take(PointsOnPage),
    ];

    private static Outcome Over => Outcome.Refuse("The hotwash is over, so nothing more is recorded. Thank you for taking part.");

    private static string FieldOf(PointKind kind) => kind switch
    {
        PointKind.WentWell => "well",
        PointKind.DidNotGoWell => "not-well",
        _ => "improve",
    };
}
