namespace ExerciseBot.Core.Improvements;

/// <summary>A finding becomes a corrective action, with an owner and a date. This goes on after the run is closed.</summary>
internal static class Improving
{
    private const int LongestAction = 1000;
    private const int MostActions = 500;

    public static ImmutableArray<Stage> AfterEndex { get; } = [Stage.Ended, Stage.Closed];

    public static Verb[] Verbs { get; } =
    [
        new("improve", Who.Staff, AfterEndex, Improve)
        {
            Usage = "improve @owner DAY TEXT",
            Help = "Add a corrective action. Typed alone, it offers the findings, and a role as the owner.",
        },
    ];

    // The claim is empty for a new action, or else the number of the one to change.
    private static Outcome Improve(Run run, Request request)
    {
        var former = request.IsTyped ? null : ActionList.Numbered(run, request.Argument);
        if (request.WantsForm)
        {
            return Outcome.Ask(Form(run, former));
        }

        Outcome Fault(string field, string error) =>
            request.Form is null ? Outcome.Refuse(error) : Outcome.Fault(request, Form(run, former), field, error);
        var people = (request.Form?.People ?? request.Mentions).DistinctBy(person => person.Key()).ToList();
        var typed = people.Aggregate(request.Argument, (rest, person) => rest.Replace($"@{person.Name}", "", StringComparison.Ordinal));
        var role = run.Plan.Roles.Picked(request.Form?.Text("role") ?? "")?.Name;
        var (due, after, fault) = TypedDays.Day(request.Form?.Text("due") ?? typed, request.Now.InZone(run.Zone).Date);
        var text = request.Form?.Text("text") ?? after;
        if (people.Count > 1 || (people.Count == 0 && role is null && former?.Owner is null))
        {
            return Fault("owner", request.Form is null
                ? "Name one owner with @, as in “improve @person 2027-03-10 Buy two satellite phones”. “improve” alone opens a form."
                : "Pick one person as the owner, or a role below.");
        }

        if (fault is not null || (request.Form is not null && after.Length > 0))
        {
            return Fault("due", fault ?? $"Write only the day, {TypedDays.Example}.");
        }

        if (text.Length is 0 or > LongestAction)
        {
            return Fault("text", $"Say what is to be done, in at most {LongestAction} characters.");
        }

        var finding = request.Form?.Text("finding") ?? "";
        var origin = former?.Origin ?? Origins.Find(run, finding);
        if (origin is null && finding.Length > 0)
        {
            return Fault("finding", "That finding no longer stands, since answers have come in. Choose another, or none.");
        }

        var person = people.FirstOrDefault();
        var owner = person is not null
            ? run.Cast.Find(person)?.Id ?? run.Cast.NextId
            : role is null || role == former?.Role ? former?.Owner : null;
        var set = new ActionSet(
            former?.Number ?? run.Improvements.Actions.Count + 1, new(text), owner, role, due, former is null ? origin : null);
        return run.Improvements.Actions.Find(known => (known.Text, known.Owner, known.Role, known.Due) == (text, owner, role, due)) is { } same
            ? Outcome.Done($"That is already action {same.Number}.")
            : set.Number > MostActions ? Outcome.Refuse($"This run has {MostActions} corrective actions, which is the most.")
            : Outcome.Done(
                $"Action {set.Number} is due on {TypedDays.Spelt(due)}. I am telling its owner, and will remind them.",
                owner == run.Cast.NextId ? [ParticipantJoined.Of(owner.Value, person!), set] : [set]);
    }

    private static Form Form(Run run, CorrectiveAction? former) => run.Form(
        former is null ? "Add a corrective action" : $"Change action {former.Number}", "improve", $"{former?.Number}",
        [
            .. former is null && Origins.Choices(run) is [_, ..] findings
                ? [new ChoiceField("finding", "Finding that it answers", findings)]
                : Array.Empty<Field>(),
            new TextField("text", "What is to be done?", Multiline: true) { Required = true, Value = former is null ? [] : [former.Text] },
            new PeopleField("owner", "Owner") { Hint = former?.Owner is { } owner ? $"Leave it empty to keep {run.Cast.NameOf(owner)}." : null },
            new ChoiceField("role", "Owner's role", Draft.Numbered(run.RoleNames))
            {
                Hint = "With no person, the role's channel is reminded.",
                Value = former?.Role is { } role ? [$"{run.PlaceOf(role)}"] : [],
            },
            new TextField("due", "Due")
            {
                Required = true,
                Hint = $"A day {TypedDays.Example}.",
                Value = former is null ? [] : [$"{former.Due:uuuu-MM-dd}"],
            },
        ]);
}
