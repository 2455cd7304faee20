namespace ExerciseBot.Core.Observations;

/// <summary>Evaluators rate objectives, and what each inject expected of each role, on HSEEP's scale. So may a director who has none.</summary>
internal static class Rater
{
    private const string Objectives = "objectives";
    private const int ThingsOnPage = 6;

    private static readonly ImmutableArray<Choice> Scale =
        [.. Enum.GetValues<Performance>().Select(performance => new Choice(performance.Letter(), performance.Spelt()))];

    public static Verb[] Verbs { get; } =
    [
        new("rate", Who.Evaluator | Who.Director, [.. During.Play, Stage.Ended], Rate)
        {
            Usage = "rate [ID|objectives]",
            Help = "Rate the action that an inject expected, or the objectives.",
        },
    ];

    public static bool CanBeRated(LiveInject live) => live is { State: InjectState.Released, SenderRole: null, Inject.To.IsEmpty: false };

    // The claim is WHAT or WHAT:FIRST, where WHAT is an inject or the objectives.
    private static Outcome Rate(Run run, Request request)
    {
        if (request.Argument.Length == 0)
        {
            return request.Form?.Text("inject") is { Length: > 0 } picked
                ? Rate(run, request with { Argument = picked, Form = null })
                : Choose(run);
        }

        if (request.IsTyped)
        {
            var choice = Spelling.MatchOrBeginning(request.Argument, [Objectives]) is null
                ? InjectChoice.Typed(run, request.Argument, CanBeRated)
                : null;
            return choice?.Instead ?? Rate(run, request with { Argument = choice?.Inject!.Key.Claimed ?? Objectives, IsTyped = false });
        }

        var claim = request.Argument.Split(':');
        var inject = run.Msel.All.Picked(claim[0]);
        var things = ThingsOf(run, request.Who!, claim[0] == Objectives, inject);
        if (things.Count == 0)
        {
            return Outcome.Refuse(
                claim[0] == Objectives
                    ? "This plan has no objectives. “rate” alone offers its injects."
                    : "Only an inject that went to a role can be rated.");
        }

        var first = claim is [_, var from] && int.TryParse(from, out var place) && place > 0 && place < things.Count ? place : 0;
        Form PageFrom(int start) => run.Form(
            inject is null ? "Rate the objectives" : "Rate the action", "rate", $"{claim[0]}:{start}",
            things.Index().Skip(start).Take(ThingsOnPage)
                .SelectMany(thing => Fields(run, thing.Index, thing.Item, Given(run, request, thing.Item)))) with
        {
            Intro = inject is null ? [] : Draft.Filled(Draft.Facts(("Inject", inject.Headline), ("Expected action", inject.Inject.Expected))),
            SubmitLabel = start + ThingsOnPage < things.Count ? "Save and go on" : "Save",
        };
        if (request.Form is not { } values)
        {
            return Outcome.Ask(PageFrom(first));
        }

        var (rated, page) = (new List<RunEvent>(), PageFrom(first));
        foreach (var (index, thing) in things.Index().Skip(first).Take(ThingsOnPage))
        {
            var (grade, note) = (
                Scale.ToList().FindIndex(choice => choice.Value == values.Text($"rating-{index}")),
                Personal.OrNull(values.Text($"note-{index}")));
            if (grade < 0 && note is not null)
            {
                page = page.SentBack(values, $"rating-{index}", "Choose the rating that your note goes with.");
            }
            else if (grade >= 0 && Given(run, request, thing) is var given && (given?.Performance, given?.Note) != ((Performance)grade, note?.Text))
            {
                rated.Add(new PerformanceRated(thing, (Performance)grade, note));
            }
        }

        Answer answer = page.Fields.Any(field => field.Error is not null) ? new Answer.Ask(page)
            : first + ThingsOnPage < things.Count ? new Answer.Ask(PageFrom(first + ThingsOnPage))
            : new Answer.Line("Your ratings are saved. You can change them until the run is closed.");
        return new(answer, [.. rated]);
    }

    private static Outcome Choose(Run run)
    {
        var field = InjectChoice.Field(run, CanBeRated) with { Label = "What to rate" };
        field = run.Plan.Objectives.IsEmpty ? field : field with { Options = field.Options.Insert(0, new(Objectives, "The objectives")) };
        return field.Options.IsEmpty
            ? Outcome.Refuse("There is nothing to rate yet: no inject has gone out, and the plan has no objectives.")
            : Outcome.Ask(run.Form("Rate", "rate", "", field) with { SubmitLabel = "Open" });
    }

    /// <summary>The role that an evaluator is posted to comes first.</summary>
    private static List<RatedThing> ThingsOf(Run run, Participant who, bool objectives, LiveInject? inject) =>
        objectives ? [.. run.Plan.Objectives.Select(objective => new RatedThing(objective.Id))]
        : inject is null || !CanBeRated(inject) ? []
        : [.. inject.Inject.To.OrderBy(role => !who.Parts.Contains(new(Part.Evaluator, role))).Select(role => new RatedThing(null, inject.Key, role))];

    private static Rating? Given(Run run, Request request, RatedThing thing) =>
        run.Evaluation.Latest.GetValueOrDefault((thing, request.Who!.Id));

    private static Field[] Fields(Run run, int index, RatedThing thing, Rating? given) =>
    [
        new ChoiceField($"rating-{index}", thing.Role ?? $"{thing.Objective}: {run.Plan.Objectives[index].Text}", Scale)
        {
            Value = given is null ? [] : [given.Performance.Letter()],
        },
        new TextField($"note-{index}", $"Note on {thing.Role ?? thing.Objective}") { Value = given?.Note is { } note ? [note] : [] },
    ];
}

[StoredAs("performance.rated")]
internal sealed record PerformanceRated(RatedThing Thing, Performance Performance, Personal? Note) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with
    {
        Evaluation = run.Evaluation with
        {
            Latest = run.Evaluation.Latest.SetItem((Thing, entry.By!.Value), new(Thing, Performance, Note?.Text, entry.By.Value, entry.Number)),
        },
    };

    public override string Describe(Run run)
    {
        var thing = Thing.Inject is { } key ? $"{Thing.Role}'s action on inject {run.Msel[key].Inject.Id}" : $"Objective {Thing.Objective}";
        return $"{thing} was rated: {Performance.Spelt().ToLowerInvariant()}. {Note}".TrimEnd();
    }
}
