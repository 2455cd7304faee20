namespace ExerciseBot.Core.AfterAction;

internal abstract record ReportEvent : RunEvent
{
    /// <summary>One report meets every like order up to the entry that it covers.</summary>
    protected static Run Settled(Run run, int order, int through) => run with
    {
        Reporting = run.Reporting with
        {
            Orders = run.Reporting.Orders.RemoveAll(due => due <= through && run.EntryAt(due).Event == run.EntryAt(order).Event),
        },
    };
}

/// <summary><paramref name="CompareWith"/> is the id of an earlier run.</summary>
[StoredAs("report.ordered")]
internal sealed record ReportOrdered(string? CompareWith = null) : ReportEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        run with { Reporting = run.Reporting with { Orders = run.Reporting.Orders.Add(entry.Number) } };

    public override string Describe(Run run) =>
        CompareWith is null ? "A report was ordered." : $"A report was ordered, to compare with run {CompareWith}.";
}

/// <summary>The report that entry <paramref name="Order"/> called for. It covers the journal up to entry <paramref name="Through"/>.</summary>
[StoredAs("report.posted")]
internal sealed record ReportPosted(int Order, int Through, bool Final, ImmutableArray<FileRef> Files) : ReportEvent
{
    public override Run ApplyTo(Run run, Entry entry) => Settled(run, Order, Through);

    public override string Describe(Run run) => $"The {(Final ? "final" : "provisional")} report was posted.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => [new(entry.Number, Audience.Control, Lane.Reply)];

    public override Card Draw(Run run, Entry entry, CardView view) =>
        run.Journal.Skip(entry.Number).Any(later => later.Event is ParticipantErased)
            ? run.Card("Report withdrawn", new Paragraph("Its files were deleted when a participant was erased. “report” makes new ones."))
                .Toned(Tone.Quiet)
            : run.Card(Final ? "Final report" : "Provisional report",
            [
                new Paragraph($"The after-action report of “{run.Plan.Title}”{(run.Simulated ? ", played by simulated players" : "")}. "
                    + "Read or print the web page, edit the Word document, and find the log and every answer in the workbook."),
                .. Files.Select(file => new Attachment(file)),
                Final ? null : new Paragraph(
                    $"As things stood at {Say.Time(run.EntryAt(Through).At, run.Zone)}. “report” makes a fresh one, "
                    + "and “close” the final one.", Tone.Quiet),
            ]);
}

[StoredAs("report.failed")]
internal sealed record ReportFailed(int Order) : ReportEvent
{
    public override Run ApplyTo(Run run, Entry entry) => Settled(run, Order, Order);

    public override string Describe(Run run) => "A report could not be made.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => [new(entry.Number, Audience.Control, Lane.Reply)];

    public override Card Draw(Run run, Entry entry, CardView view) => run.Card(
        "The report could not be made",
        new Paragraph("Nothing is lost: the journal holds it all. Whoever runs ExerciseBot will find the cause in its log."),
        Draft.Buttons(run.Button("Try again", "report", primary: true))).Toned(Tone.Warning);
}
