namespace ExerciseBot.Core.Sops;

/// <summary>Players tick the steps and checklists of their timeline SOP, and each is timed against its target.</summary>
internal static class SopTiming
{
    public static Verb[] Verbs { get; } =
    [
        new("tick", Who.Player, During.Play, Tick) { RoleOf = (run, request) => Claimed(run, request)?.Progress.Sop.Role },
    ];

    public static IEnumerable<RunEvent> After(Run run, Entry entry) => entry.Event switch
    {
        PlayStarted => Begin(run, sop => sop.StartsWith is null, Duration.Zero),
        InjectReleased released when run.Msel[released.Inject] is { AdHoc: false } =>
            Begin(run, sop => released.Number.Equals(sop.StartsWith, StringComparison.OrdinalIgnoreCase), run.Clock.At(entry.At).Position),
        _ => [],
    };

    private static IEnumerable<RunEvent> Begin(Run run, Func<Sop, bool> begins, Duration position) =>
        run.Plan.Sops.Index().Where(sop => begins(sop.Item) && !run.Sops.ContainsKey(sop.Index)).Select(sop => new SopBegan(sop.Index, position));

    private static Outcome Tick(Run run, Request request) =>
        Claimed(run, request) is not var (progress, ticked) ? Outcome.Refuse("There is no such step.")
        : progress.TickOf(ticked.Step, ticked.Item) is { } done ? Outcome.Done($"{run.Cast.NameOf(done.By)} has already ticked that.")
        : Outcome.Done($"Ticked, at +{Say.Span(run.Clock.At(request.Now).Position - progress.Began)}.", ticked);

    private static (SopProgress Progress, StepTicked Ticked)? Claimed(Run run, Request request)
    {
        var places = request.Argument.Split(':').Select(text => int.TryParse(text, out var place) ? place : -1).ToList();
        return places is [var sop, var step, ..] and { Count: <= 3 } && places.Min() >= 0
            && run.Sops.GetValueOrDefault(sop) is { } progress && step < progress.Sop.Steps.Length
            && (places.Count == 2 || places[2] < progress.Sop.Steps[step].Checklist.Length)
            ? (progress, new(sop, step, places.Count == 3 ? places[2] : null))
            : null;
    }
}

[StoredAs("sop.began")]
internal sealed record SopBegan(int Sop, Duration Position) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        run with { Sops = run.Sops.SetItem(Sop, new(run.Plan.Sops[Sop], entry.Number, Position, ImmutableDictionary<(int, int?), Tick>.Empty)) };

    public override string Describe(Run run) => $"The SOP “{run.Plan.Sops[Sop].Title}” began for {run.Plan.Sops[Sop].Role}.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => [new(entry.Number, Audience.Role(run.Plan.Sops[Sop].Role), Lane.Inject)];

    public override Card Draw(Run run, Entry entry, CardView view) => run.Card($"SOP: {run.Plan.Sops[Sop].Title}",
    [
        new Paragraph($"For {view.Role}. Tick each step as you finish it. Times count from when this card was sent.", Tone.Quiet),
        .. run.Plan.Sops[Sop].Steps.SelectMany((step, index) => Step(run, run.Sops[Sop], step, index)),
    ]);

    private IEnumerable<Block?> Step(Run run, SopProgress progress, SopStep step, int index)
    {
        var items = step.Checklist.Select(
            (text, item) => (Text: text, Name: $"{step.Number}.{item + 1}", Item: item, Done: progress.TickOf(index, item))).ToList();
        var done = progress.TickOf(index);
        return
        [
            new Heading($"{step.Number}. {step.Activity}{(step.Target is { } target ? $" (by +{Say.Span(target)})" : "")}"),
            Draft.Lines(
            [
                .. new[] { step.Action, step.Responsible.Length == 0 ? "" : $"Who: {step.Responsible}" }.Where(line => line.Length > 0),
                .. items.Select(item => item.Done is null ? $"☐ {item.Name} {item.Text}" : $"✓ {item.Name} {item.Text} (+{Say.Span(item.Done.After)})"),
            ]),
            done is null
                ? null
                : new Paragraph(
                    $"✓ {run.Cast.NameOf(done.By)}: {progress.Timing(index)}", progress.Lateness(index) is null ? Tone.Good : Tone.Warning),
            Draft.Buttons(
            [
                .. items.Where(item => item.Done is null).Select(item => run.Button($"Tick {item.Name}", "tick", $"{Sop}:{index}:{item.Item}")),
                done is null ? run.Button($"Step {step.Number} done", "tick", $"{Sop}:{index}", primary: true) : null,
            ]),
        ];
    }
}

[StoredAs("step.ticked")]
internal sealed record StepTicked(int Sop, int Step, int? Item) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry)
    {
        var progress = run.Sops[Sop];
        var tick = new Tick(entry.By!.Value, run.Clock.At(entry.At).Position - progress.Began, entry.Number);
        return run with { Sops = run.Sops.SetItem(Sop, progress with { Ticks = progress.Ticks.SetItem((Step, Item), tick) }) };
    }

    public override string Describe(Run run)
    {
        var (progress, step) = (run.Sops[Sop], run.Plan.Sops[Sop].Steps[Step]);
        return $"{progress.Sop.Role}, step {step.Number}, {(Item is { } item ? step.Checklist[item] : step.Activity)}: {progress.Timing(Step, Item)}.";
    }

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
    [
        Dispatch.Refresh(run.Sops[Sop].Card, Audience.Role(run.Sops[Sop].Sop.Role)),
        .. Dispatch.ToEach(entry, Item is null ? run.People(Part.Evaluator) : [], Lane.Reply),
    ];

    public override Card Draw(Run run, Entry entry, CardView view) => run.Card(
        $"SOP step {run.Plan.Sops[Sop].Steps[Step].Number}: {run.Plan.Sops[Sop].Role}",
        new Paragraph(Describe(run), run.Sops[Sop].Lateness(Step) is null ? Tone.Good : Tone.Warning));
}
