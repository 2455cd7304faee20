using ExerciseBot.Core.Observations;

namespace ExerciseBot.Reports.Sections;

/// <summary>Each objective with its evidence, and all that evaluators recorded.</summary>
internal static class ObjectivesSection
{
    public static Section Of(Review review)
    {
        if (review.Objectives.IsEmpty)
        {
            return Section.Of("Objectives", new Note("The plan states no objectives."));
        }

        var actions = review.Run.Evaluation.Ratings().Where(rating => rating.Thing.Inject is not null)
            .ToLookup(rating => rating.Thing.Inject!.Value);
        return Section.Of("Objectives",
        [
            Table.Of(
                [new("No.", 8), new("Objective", 60), new("Evaluators’ rating", 32)],
                review.Objectives.Select(result => new Cell[] { result.Objective.Id, result.Objective.Text, Rated(result.Ratings) })),
            .. review.Objectives.SelectMany(result => Evidence(result, actions)),
        ]);
    }

    public static Section Observations(Run run) => Section.Of(
        "Evaluators’ record",
        Table.Of([new("Time", 12), new("Evaluator", 18), new("On", 20), new("Observation", 50)],
            run.Evaluation.Observations.Select(seen => new Cell[]
        {
            Spell.Time(run, seen.When.At), run.Cast.NameOf(seen.By), Spell.Subject(run, new(seen.Objective, seen.Inject, seen.Role)),
            new Cell(seen.Kind == ObservationKind.Note ? seen.Text : $"{Spell.Kind(seen.Kind)}: {seen.Text}").Citing(seen.Entry),
        })),
        Table.Of([new("Rated", 28), new("Evaluator", 19), new("Rating", 33), new("Note", 20)],
            run.Evaluation.Ratings().Select(rating => new Cell[]
        {
            Spell.Subject(run, rating.Thing), run.Cast.NameOf(rating.By), Rated([rating]), rating.Note,
        })));

    private static Piece?[] Evidence(ObjectiveResult result, ILookup<InjectKey, Rating> actions)
    {
        var deliveries = result.Responses.All.ToLookup(delivery => delivery.Live.Key);
        var decisions = result.Decisions.ToLookup(decision => decision.Live.Key);
        var details = Details.Of(
        [
            ("Injects", result.Injects.IsEmpty ? null
                : $"{result.Played} played{(result.Acknowledged.Whole == 0 ? "" : $"; {result.Acknowledged} deliveries acknowledged")}"),
            ("Decisions", result.Decisions.Right().Whole == 0 ? null : $"{result.Decisions.Right()} as the plan expects"),
            ("Questionnaires", result.Questions.All(question => question.Question.Kind != QuestionKind.YesNo) ? null
                : result.Yes.Whole == 0 ? Share.NoData : $"{result.Yes.WithPercent} answers were Yes"),
            .. result.Ratings.Where(rating => rating.Note is not null)
                .Select(rating => ("Evaluator’s note", (Cell?)new Cell(rating.Note!).Citing(rating.Entry))),
            .. result.Observations.Select(seen => (Spell.Kind(seen.Kind), (Cell?)new Cell(seen.Text).Citing(seen.Entry))),
        ]);
        return
        [
            new Subheading($"Objective {result.Objective.Id}: {result.Objective.Text}"),
            details.Rows.IsEmpty ? new Note("No inject, question or observation is linked to this objective.") : details,
            Table.Of([new("No.", 8), new("Expected", 46), new("Achieved", 46)], result.Injects.Select(live => new Cell[]
            {
                live.Inject.Id,
                live.Inject.Expected.Length > 0 ? live.Inject.Expected : $"A response to: {Spell.Headline(live)}",
                Achieved(live, new(deliveries[live.Key]), [.. decisions[live.Key]], [.. actions[live.Key]]),
            })),
        ];
    }

    private static Cell Achieved(LiveInject live, Responsiveness responses, ImmutableArray<DecisionResult> decisions, List<Rating> ratings)
    {
        if (live.State != InjectState.Released || responses.Delivered == 0)
        {
            return new(live.State != InjectState.Released
                ? Spell.State(live.State)
                : live.Inject.To.IsEmpty ? "for controllers only" : "not delivered", Mark.Quiet);
        }

        string?[] lines =
        [
            $"Acknowledged by {responses.Acknowledged} of "
            + $"{Say.Count(responses.Delivered, "role")}{(responses.Late > 0 ? $", {responses.Late} late" : "")}.",
            decisions.IsEmpty ? null
                : decisions.Right().Whole > 0 ? $"Decided as the plan expects by {decisions.Right().Part} of {decisions.Length}."
                : $"Decided by {decisions.Count(decision => decision.Choice is not null)} of {decisions.Length}.",
            .. ratings.OrderBy(rating => rating.Performance).GroupBy(rating => rating.Performance, rating => rating.Thing.Role ?? "")
                .Select(roles => $"{roles.Key.Spelt()}{(responses.Sent == 1 ? "" : $": {Say.List(roles.Distinct())}")}."),
        ];
        return new Cell(string.Join('\n', lines.OfType<string>()))
            .Citing(responses.All.Select(delivery => delivery.Entry).Concat(ratings.Select(rating => rating.Entry)).Order());
    }

    private static Cell Rated(ImmutableArray<Rating> ratings) =>
        new Cell(ratings.Spelt(), ratings.Max(rating => (Performance?)rating.Performance) switch
        {
            null => Mark.Quiet,
            Performance.WithoutChallenges => Mark.Good,
            Performance.SomeChallenges => Mark.Warning,
            _ => Mark.Bad,
        }).Citing(ratings.Select(rating => rating.Entry));
}
