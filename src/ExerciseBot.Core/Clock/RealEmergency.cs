namespace ExerciseBot.Core.Clock;

/// <summary>Anyone present can stop the exercise for something real.</summary>
internal static class RealEmergency
{
    public static Verb[] Verbs { get; } =
    [
        new("real", Who.Present, During.OpenRun, Call)
        {
            Usage = "real [REASON]",
            Help = "A real emergency: stop play at once, everywhere.",
            InEmergency = true,
        },
    ];

    /// <summary>During a real emergency only its notice goes out, and the status card stays current.</summary>
    public static bool Holds(this Run run, Dispatch dispatch) =>
        run.Emergency is not null && dispatch.Lane != Lane.RealEmergency && dispatch.Entry != RunOpened.StatusPost.Entry;

    /// <summary>A rest, a wait for the facilitator or a postponement that the emergency broke into is taken up again.</summary>
    public static Outcome Lift(Run run, Instant now) =>
        run is { Pause: null, Interrupted: { } paused } && (paused.Cause is PauseCause.Facilitator or PauseCause.Postponed || paused.ResumesAt > now)
            ? Outcome.Done(
                "The stop is lifted, and everyone is being told. Play stands still, as it did before: “resume” again starts the clock.",
                new EmergencyLifted(), paused with { Position = run.Clock.Position })
            : Outcome.Done("The exercise goes on. Everyone is being told.", new EmergencyLifted(Pausing.EndOfRest(run)));

    private static Outcome Call(Run run, Request request)
    {
        if (request is { IsTyped: false, Form: null })
        {
            return Outcome.Ask(new("Real emergency", new(run.Id, "real"), [new TextField("why", "What has happened?", Multiline: true)])
            {
                Intro = [new Paragraph("This stops the exercise at once and tells everyone. Call the emergency services first if anyone is in danger.")],
                SubmitLabel = "Stop the exercise",
            });
        }

        // A second call with a reason may be a second emergency, so it is passed on too.
        return run.Emergency is not null && request.Words("why").Length == 0
            ? Outcome.Done("The exercise is already stopped, and everyone has been told.")
            : Outcome.Done("The exercise is stopped, and everyone is being told.", new EmergencyCalled()).Because(request.Words("why"));
    }
}

[StoredAs("emergency.called")]
internal sealed record EmergencyCalled : RunEvent
{
    /// <summary>Once an emergency is over, a notice that has waited this long for its channel would be a false alarm.</summary>
    private static readonly Duration Stale = Duration.FromMinutes(10);

    public override Run ApplyTo(Run run, Entry entry) => run with
    {
        Emergency = entry,
        Stage = run.IsInPlay ? Stage.Paused : run.Stage == Stage.Scheduled ? Stage.Setup : run.Stage,
        ScheduledStart = null,
        Pause = null,
        Interrupted = run.Pause?.Event as PlayPaused ?? run.Interrupted,
        Clock = run.IsInPlay ? run.Clock.Stopped(entry.At, PauseCause.RealEmergency, entry.Why) : run.Clock,
    };

    public override string Describe(Run run) => "A real emergency stopped the exercise.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Dispatch.ToEach(entry, run.Everyone(), Lane.RealEmergency);

    public override Card? Draw(Run run, Entry entry, CardView view) =>
        run.Emergency is null && view.Now - entry.At > Stale ? null : Notice(run, entry, view);

    private static Card Notice(Run run, Entry entry, CardView view) => new("REAL EMERGENCY: STOP PLAY", Draft.Filled(
        new Paragraph("This is real. All play has stopped. Follow your real procedures."),
        Draft.Text(entry.Why?.Text),
        Draft.Facts(("Called by", run.Cast.NameOf(entry.By)), ("Real time", Say.ExactTime(entry.At, run.ZoneOf(view.Role))))))
    {
        Tone = Tone.Emergency,
    };
}

[StoredAs("emergency.lifted")]
internal sealed record EmergencyLifted(Duration? Position = null) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        (run.Stage == Stage.Paused ? new PlayResumed(Position).ApplyTo(run, entry) : run) with { Emergency = null, Interrupted = null };

    public override string Describe(Run run) => "The director took up the exercise again after the real emergency.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Dispatch.ToEach(entry, run.Everyone(), Lane.RealEmergency);

    public override Card? Draw(Run run, Entry entry, CardView view) => run.Emergency is not null ? null : run.Card(
        run.Stage == Stage.Paused ? "The stop is lifted, and play stays paused" : "The exercise resumes",
        new Paragraph("The director has lifted the stop for the real emergency. Messages under this banner are exercise messages again."));
}
