namespace ExerciseBot.Core.Casting;

/// <summary>The director gives people their parts.</summary>
internal static class Assigning
{
    private static readonly string[] PartNames = [.. Enum.GetValues<Part>().Select(Say.Part)];

    public static Verb[] Verbs { get; } =
    [
        new("assign", Who.Director, During.OpenRun, Assign)
        {
            Usage = "assign @person PART [ROLE]",
            Help = "Make someone a director, controller, player, actor, evaluator or observer.",
        },
        new("unassign", Who.Director, During.OpenRun, Unassign) { Usage = "unassign @person", Help = "Take away all of someone's parts." },
        new("cast", Who.Director, During.OpenRun, ShowOrSet)
        {
            Usage = "cast [close|open]",
            Help = "See who has which part, or stop people joining by themselves.",
        },
    ];

    /// <summary>What it takes for the person to hold the part: nothing, where they do already.</summary>
    public static IEnumerable<RunEvent> Events(Cast cast, Person person, HeldPart held) => cast.Find(person) switch
    {
        null => [ParticipantJoined.Of(cast.NextId, person), new PartAssigned(cast.NextId, held.Part, held.Role)],
        var known when known.Parts.Contains(held) => [],
        var known => [new PartAssigned(known.Id, held.Part, held.Role)],
    };

    private static Outcome Assign(Run run, Request request)
    {
        var form = run.Form(
            "Assign people", "assign", "",
            new PeopleField("people", "People") { Required = true },
            new ChoiceField("part", "Part", [.. PartNames.Select(name => new Choice(name, name))]) { Required = true },
            new ChoiceField("role", "Role", Draft.Numbered(run.RoleNames)) { Hint = "A player needs one." });
        if (request.WantsForm)
        {
            return Outcome.Ask(form);
        }

        var (people, rest) = Named(request);
        var (partName, roleName) = request.Form is { } values
            ? (values.Text("part"), run.Plan.Roles.Picked(values.Text("role"))?.Name ?? "")
            : Spelling.FirstWord(Without(rest, "and", "&", ",", "as", "to", "a", "an", "the"));
        if (people.IsEmpty)
        {
            return Outcome.Fault(request, form, "people", "Name someone with @, picking them from the list that appears: “assign @person controller”.");
        }

        if (Spelling.Match(partName.TrimEnd(',', ':', '.').TrimEnd('s', 'S'), PartNames) is not { } known)
        {
            return Outcome.Fault(request, form, "part", $"There is no part {Say.Quoted(partName)}. The parts are {Say.List(PartNames)}.");
        }

        var part = Enum.Parse<Part>(known, ignoreCase: true);
        var role = roleName.Length > 0
            ? Spelling.MatchOrBeginning(roleName, run.RoleNames) ?? Spelling.MatchOrBeginning(Without(roleName, "for", "of", "in", "to", "the"), run.RoleNames)
            : part == Part.Player ? OnlyRoleIn(run, request.Where) : null;
        return roleName.Length > 0 && role is null ? Outcome.Fault(request, form, "role", RoleChoice.Unknown(run, roleName))
            : part == Part.Player && role is null ? Outcome.Fault(request, form, "role", $"A player needs a role: {Say.List(run.RoleNames, "or")}.")
            : people.Select(person => Clash(run.Cast.Find(person), part)).OfType<string>().FirstOrDefault() is { } clash
            ? Outcome.Fault(request, form, "part", clash)
            : Give(run, request, people, new(part, part is Part.Player or Part.Actor or Part.Evaluator ? role : null));
    }

    private static string Without(string text, params string[] leading) => string.Join(
        ' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).SkipWhile(word => leading.Contains(word.ToLowerInvariant())));

    private static string? OnlyRoleIn(Run run, Channel channel) => run.Venue.RolesIn(channel) is [var only] ? only : null;

    private static Outcome Give(Run run, Request request, ImmutableArray<Person> people, HeldPart held)
    {
        var trial = new Turn(run, request.Now);
        foreach (var person in people)
        {
            Events(trial.Run.Cast, person, held).ToList().ForEach(happened => trial.Record(happened));
        }

        return Outcome.Done($"{Say.List(people.Select(person => person.Name))}: now {held}.", trial.Entries.Select(entry => entry.Event));
    }

    private static string? Clash(Participant? who, Part part) =>
        who is null ? null
        : who.Parts.Any(held => held.Part != part && Part.Observer == (part == Part.Observer ? part : held.Part))
        ? $"An observer holds no other part, and {who.Name} is {Say.List(who.Parts.Select(held => $"{held}"))}. Use “unassign” first."
        : (part == Part.Evaluator && (who.Holds(Part.Player) || who.Holds(Part.Actor))) || (part is Part.Player or Part.Actor && who.Holds(Part.Evaluator))
        ? $"An evaluator does not play, and {who.Name} is {Say.List(who.Parts.Select(held => $"{held}"))}. Use “unassign” first."
        : null;

    private static Outcome Unassign(Run run, Request request)
    {
        if (request.WantsForm)
        {
            return Outcome.Ask(run.Form("Take parts away", "unassign", "", new PeopleField("people", "People") { Required = true }));
        }

        var leaving = Named(request).People.Select(run.Cast.Find).OfType<Participant>().Where(who => !who.Parts.IsEmpty).ToList();
        return leaving.Count == 0 ? Outcome.Refuse("Name someone who has a part, as in “unassign @person”.")
            : run.Cast.Holding(Part.Director).All(leaving.Contains) ? Outcome.Refuse("A run needs a director. Assign another first.")
            : Outcome.Done($"{Say.List(leaving.Select(who => who.Name))}: no part now.", leaving.Select(who => new PartsWithdrawn(who.Id)));
    }

    private static (ImmutableArray<Person> People, string Others) Named(Request request)
    {
        var people = request.Form?.People ?? request.Mentions;
        var rest = people.OrderByDescending(person => person.Name.Length)
            .Aggregate(request.Argument, (text, person) => text.Replace($"@{person.Name}", "", StringComparison.Ordinal)).Trim(' ', ',', ';');
        return Spelling.FirstWord(Without(rest, "and")) is var (first, others) && first.ToLowerInvariant() is "me" or "@me"
            ? (people.Add(request.From), others)
            : ([.. people.DistinctBy(person => person.Key())], rest);
    }

    private static Outcome ShowOrSet(Run run, Request request) => request.Argument.ToLowerInvariant() switch
    {
        "close" => Outcome.Done("The cast is closed: only people whom you assign can play.", new CastSet(Closed: true)),
        "open" => Outcome.Done("The cast is open: whoever acts in a role's channel becomes its player.", new CastSet(Closed: false)),
        "" => Outcome.Confide(run, request, run.Card(
            "Cast",
            Draft.Facts(run.Cast.People.SelectMany(who => who.Parts.Select(held => (held, who.Name))).OrderBy(pair => pair.held.Part)
                .GroupBy(pair => $"{pair.held}", pair => pair.Name).Take(40).Select(group => (group.Key, (string?)Say.List(group, most: 12)))),
            Draft.Buttons(
                run.Opener("Assign people", "assign"),
                run.Opener("Take parts away", "unassign"),
                run.Cast.Closed ? run.Button("Open the cast", "cast", "open") : run.Button("Close the cast", "cast", "close")))),
        _ => Outcome.Refuse("Write “cast”, “cast close” or “cast open”."),
    };
}
