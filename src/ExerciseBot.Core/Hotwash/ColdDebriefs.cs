namespace ExerciseBot.Core.Hotwash;

/// <summary>The director calls a second debrief for days later, whether or not the run is closed by then.</summary>
internal static class ColdDebriefs
{
    private const int LongestNote = 1000;

    private static readonly Duration Notice = Duration.FromDays(1);
    private static readonly Duration OpenFor = Duration.FromDays(7);

    public static Verb[] Verbs { get; } =
    [
        new("debrief", Who.Director, [Stage.Ended, Stage.Closed], Schedule)
        {
            Usage = "debrief TIME [PLACE]",
            Help = "Schedule the cold debrief. “debrief cancel” calls it off.",
        },
    ];

    public static bool IsGoingOn(Run run, Instant now) => run.Hotwash.ColdDebrief?.Began is { } began && now < began.At + OpenFor;

    public static Alarm? NextAlarm(Run run) => run.Hotwash.ColdDebrief switch
    {
        null or { Began: not null } => null,
        { Reminded: false } debrief when debrief.At - debrief.Scheduled.At > Notice * 2 => new(debrief.At - Notice, new ColdDebriefReminded()),
        var debrief => new(debrief.At, new ColdDebriefBegan()),
    };

    public static Card Invitation(Run run, string title, ColdDebrief debrief, string? role) => run.Card(
        $"{title}: {run.Plan.Title}",
        Draft.Facts(("When", Say.DateAndTime(debrief.At, run.ZoneOf(role))), ("Where", debrief.Note)),
        new Paragraph("Bring what you have noticed since the day. I will post the hotwash's points here then, for you to add to.", Tone.Quiet));

    private static Outcome Schedule(Run run, Request request)
    {
        var form = run.Form(
            "Cold debrief", "debrief", "",
            new TextField("when", "When")
            {
                Required = true,
                Hint = $"In {run.Zone.Id}, such as 2027-03-04 09:00 or in 7 days. “cancel” calls it off.",
            },
            new TextField("where", "Where, and what to bring", Multiline: true));
        if (request.WantsForm)
        {
            return Outcome.Ask(form);
        }

        if (request.Words("when").Equals("cancel", StringComparison.OrdinalIgnoreCase))
        {
            return run.Hotwash.ColdDebrief is { Began: null }
                ? Outcome.Done("The cold debrief is called off, and everyone is being told.", new ColdDebriefCancelled())
                : Outcome.Fault(request, form, "when", "No cold debrief is scheduled.");
        }

        var when = TypedDays.Moment(request.Words("when"), request.Now, run.Zone, dayAlone: null);
        var note = request.Form?.Text("where") ?? when.After;
        return when.Fault is not null ? Outcome.Fault(request, form, "when", when.Fault)
            : note.Length > LongestNote ? Outcome.Fault(request, form, "where", $"Keep the note to {LongestNote} characters.")
            : Outcome.Done(
                $"The cold debrief is set for {Say.DateAndTime(when.At, run.Zone)}, and everyone is being told.",
                new ColdDebriefScheduled(when.At, Personal.OrNull(note)));
    }

    public static Run With(this Run run, ColdDebrief? debrief) => run with { Hotwash = run.Hotwash with { ColdDebrief = debrief } };

    /// <summary>The cards of an earlier time, which no longer holds.</summary>
    public static IEnumerable<Dispatch> Superseded(Run run, Entry entry) =>
        run.Journal.Where(earlier => earlier.Number < entry.Number && earlier.Event is ColdDebriefScheduled or ColdDebriefBegan).TakeLast(2)
            .SelectMany(earlier => Dispatch.ToEach(earlier, run.Everyone(), Lane.Refresh));
}

[StoredAs("debrief.scheduled")]
internal sealed record ColdDebriefScheduled(Instant At, Personal? Note) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(new ColdDebrief(At, Note?.Text, entry));

    public override string Describe(Run run) => $"The cold debrief was set for {Say.DateAndTime(At, run.Zone)}. {Note}".TrimEnd();

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        [.. ColdDebriefs.Superseded(run, entry), .. Dispatch.ToEach(entry, run.Everyone(), Lane.Questionnaire)];

    public override Card Draw(Run run, Entry entry, CardView view) =>
        run.Hotwash.ColdDebrief is { } debrief && debrief.Scheduled.Number == entry.Number
        ? ColdDebriefs.Invitation(run, "Cold debrief", debrief, view.Role)
        : run.Card("Cold debrief", new Paragraph("This invitation no longer stands. See the later card.", Tone.Quiet));
}

[StoredAs("debrief.cancelled")]
internal sealed record ColdDebriefCancelled : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With((ColdDebrief?)null);

    public override string Describe(Run run) => "The cold debrief was called off.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        [.. ColdDebriefs.Superseded(run, entry), .. Dispatch.ToEach(entry, run.Everyone(), Lane.Questionnaire)];

    public override Card Draw(Run run, Entry entry, CardView view) =>
        run.Card($"Cold debrief called off: {run.Plan.Title}", new Paragraph("The director will say if there is to be another."));
}

[StoredAs("debrief.reminded")]
internal sealed record ColdDebriefReminded : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(run.Hotwash.ColdDebrief! with { Reminded = true });

    public override string Describe(Run run) => "Everyone was reminded of the cold debrief.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Dispatch.ToEach(entry, run.Everyone(), Lane.Questionnaire);

    public override Card? Draw(Run run, Entry entry, CardView view) =>
        run.Hotwash.ColdDebrief is { Began: null } debrief
            ? ColdDebriefs.Invitation(run, "Reminder of the cold debrief", debrief, view.Role)
            : null;
}

[StoredAs("debrief.began")]
internal sealed record ColdDebriefBegan : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.With(run.Hotwash.ColdDebrief! with { Began = entry });

    public override string Describe(Run run) => "The cold debrief began.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Dispatch.ToEach(entry, run.Everyone(), Lane.Questionnaire);

    // Only the copies in channels are kept current, so only they show the points.
    public override Card Draw(Run run, Entry entry, CardView view) =>
        run.Hotwash.ColdDebrief is { Began: { } began } debrief && began.Number == entry.Number
        ? run.Card($"Cold debrief now: {run.Plan.Title}",
        [
            Draft.Text(debrief.Note),
            new Paragraph("What have you noticed since the day? For a week you can add points and vote, without your name.", Tone.Quiet),
            .. view.Audience is Audience.OfPerson ? [] : HotwashCard.Points(run),
            Draft.Buttons([.. HotwashCard.PointButtons(run), run.Opener("Corrective actions", "actions")]),
        ])
        : run.Card("Cold debrief", new Paragraph("This debrief is over. See the later card.", Tone.Quiet));
}
