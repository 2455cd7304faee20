namespace ExerciseBot.Core.Improvements;

/// <summary>Tells an action's owner of it, and reminds them.</summary>
internal static class ActionNotices
{
    private static readonly int[] DaysFromDue = [-7, 0, 7, 14, 28];
    private static readonly LocalTime Morning = new(9, 0);

    public static Alarm? NextAlarm(Run run) =>
        run.Improvements.Reminders is [var (at, number), ..] ? new(at, new ActionReminded(number)) : null;

    /// <summary>The run in which this entry's card goes to the action's owner, and the next reminder is set.</summary>
    public static Run Notified(Run run, CorrectiveAction action, Entry entry)
    {
        var zone = run.ZoneOf(action.Role);
        var to = action.Owner is { } owner && run.Cast[owner].Address is not null && !run.Unreachable.Contains(owner) ? Audience.Person(owner)
            : action.Role is { } role && run.ChannelOf(Audience.Role(role)) is not null ? Audience.Role(role)
            : Audience.Control;
        var reminders = DaysFromDue.Select(days => (Instant?)action.Due.PlusDays(days).At(Morning).InZoneLeniently(zone).ToInstant());
        var next = action.Done is null ? reminders.FirstOrDefault(at => at > entry.At) : null;
        return run with { Improvements = run.Improvements.With(action with { NextReminder = next, Cards = action.Cards.Add((entry.Number, to)) }) };
    }

    public static IEnumerable<Dispatch> Refreshes(this CorrectiveAction action) =>
        action.Cards.Select(card => Dispatch.Refresh(card.Entry, card.To));

    public static Dispatch Latest(this CorrectiveAction action) => new(action.Cards[^1].Entry, action.Cards[^1].To, Lane.Questionnaire);

    public static Card Card(Run run, string title, int number, Instant now)
    {
        var action = run.Improvements.Actions[number - 1];
        return run.Card(
            $"{title} {number}: {run.Plan.Title}",
            new Paragraph(action.Text),
            Draft.Facts(
                ("Finding", action.Finding(run)?.Shortened(500)),
                ("Owner", action.OwnerName(run)),
                ("Status", ActionList.Standing(run, action, now)),
                ("What was done", (action.Done?.Event as ActionDone)?.Note?.Text)),
            Draft.Buttons(action.Done is null ? run.Opener("Mark as done", "done", $"{number}", primary: true) : null));
    }
}

/// <summary>Adds an action, or changes the one with this number, which keeps its origin.</summary>
[StoredAs(Name)]
internal sealed record ActionSet(int Number, Personal Text, ParticipantId? Owner, string? Role, LocalDate Due, Origin? Origin) : RunEvent
{
    public const string Name = "action.set";

    public override Run ApplyTo(Run run, Entry entry) => ActionNotices.Notified(
        run,
        run.Improvements.Actions.ElementAtOrDefault(Number - 1) is { } former
            ? former with { Entry = entry.Number, Text = Text.Text, Owner = Owner, Role = Role, Due = Due }
            : new(Number, entry.Number, Text.Text, Owner, Role, Due, Origin),
        entry);

    public override string Describe(Run run) =>
        $"Corrective action {Number}, for {(Owner is null ? Role : run.Cast.NameOf(Owner))} by {TypedDays.Spelt(Due)}: {Text}";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        [.. run.Improvements.Actions[Number - 1].Refreshes().SkipLast(1), run.Improvements.Actions[Number - 1].Latest()];

    public override Card Draw(Run run, Entry entry, CardView view) => ActionNotices.Card(run, "Corrective action", Number, view.Now);
}

[StoredAs("action.reminded")]
internal sealed record ActionReminded(int Number) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => ActionNotices.Notified(run, run.Improvements.Actions[Number - 1], entry);

    public override string Describe(Run run) => $"The owner of corrective action {Number} was reminded.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => [run.Improvements.Actions[Number - 1].Latest()];

    public override Card Draw(Run run, Entry entry, CardView view) => ActionNotices.Card(run, "Reminder of corrective action", Number, view.Now);
}

[StoredAs("action.done")]
internal sealed record ActionDone(int Number, Personal? Note) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        run with { Improvements = run.Improvements.With(run.Improvements.Actions[Number - 1] with { Done = entry, NextReminder = null }) };

    public override string Describe(Run run) => $"Corrective action {Number} was done. {Note}".TrimEnd();

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        [.. run.Improvements.Actions[Number - 1].Refreshes(), new(entry.Number, Audience.Control, Lane.Questionnaire)];

    public override Card Draw(Run run, Entry entry, CardView view)
    {
        var action = run.Improvements.Actions[Number - 1];
        return run.Card(
            $"Corrective action {Number} is done: {run.Plan.Title}",
            new Paragraph(action.Text),
            Draft.Facts(("Marked by", run.Cast.NameOf(entry.By)), ("What was done", Note?.Text))).Toned(Tone.Good);
    }
}
