namespace ExerciseBot.Core.Venues;

/// <summary>A dummy message to every role, to see who answers and how fast.</summary>
internal static class CommCheck
{
    public static Verb[] Verbs { get; } =
    [
        new("commcheck", Who.Director, During.SetupAndPlay, Send) { Usage = "commcheck", Help = "Send every role a test message, and see who answers." },
        new("heard", Who.Player, During.SetupAndPlay, Hear) { RoleOf = (run, request) => run.Plan.Roles.Picked(request.Argument)?.Name },
    ];

    private static Outcome Send(Run run, Request request) => run.Venue.Roles.IsEmpty
        ? Outcome.Refuse("No role has a channel yet. Use “setup”, or type “bind ROLE” in each role's channel.")
        : Outcome.Done("The test message is on its way. The control channel shows who answers.", new CommCheckSent());

    private static Outcome Hear(Run run, Request request) =>
        run.CommCheck is null ? Outcome.Refuse("No communications check is going on.")
        : run.CommCheck.Answers.ContainsKey(request.Role!) ? Outcome.Done($"Thank you. {request.Role} has already answered.")
        : Outcome.Done("Thank you. Exercise control can see your answer.", new CommCheckAnswered(request.Role!));
}

/// <summary>The latest check, with each role's first answer.</summary>
internal sealed record CommCheckState(Entry Sent, ImmutableDictionary<string, Entry> Answers);

[StoredAs("commcheck.sent")]
internal sealed record CommCheckSent : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with { CommCheck = new(entry, ImmutableDictionary<string, Entry>.Empty) };

    public override string Describe(Run run) => "A communications check went to every role.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        Dispatch.ToEach(entry, run.RoleNames.Where(run.Venue.Roles.ContainsKey).Select(Audience.Role).Append(Audience.Control), Lane.Reply);

    public override Card Draw(Run run, Entry entry, CardView view)
    {
        var check = run.CommCheck!;
        string? AnswerOf(string role) =>
            check.Answers.TryGetValue(role, out var answer) ? $"✓ {run.Cast.NameOf(answer.By)}, after {Say.Span(answer.At - check.Sent.At)}" : null;
        return view.Role is { } own
            ? run.Card(
                "Communications check",
                new Paragraph($"A test for {own}, ahead of “{run.Plan.Title}”. It is no part of the scenario."),
                Draft.Text(AnswerOf(own), Tone.Good),
                Draft.Buttons(AnswerOf(own) is null ? run.Button("We read you", "heard", $"{run.PlaceOf(own)}", primary: true) : null))
            : run.Card(
                $"Communications check: {check.Answers.Count} of {run.Plan.Roles.Length} answered",
                Draft.Facts(run.RoleNames.Select(role =>
                    (role, (string?)(AnswerOf(role) ?? (run.ChannelOf(Audience.Role(role)) is null ? "no working channel" : "no answer yet"))))));
    }
}

[StoredAs("commcheck.answered")]
internal sealed record CommCheckAnswered(string Role) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with { CommCheck = run.CommCheck! with { Answers = run.CommCheck.Answers.SetItem(Role, entry) } };

    public override string Describe(Run run) => $"{Role} answered the communications check.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        [Dispatch.Refresh(run.CommCheck!.Sent.Number, Audience.Role(Role)), Dispatch.Refresh(run.CommCheck.Sent.Number, Audience.Control)];
}
