namespace ExerciseBot.Core.Polls;

[StoredAs("poll.opened")]
internal sealed record PollOpened(int Number, Personal Question, ImmutableArray<Personal> Options, ImmutableArray<string> Roles) : RunEvent
{
    private const int BarLength = 10;

    /// <summary>Control, and each channel of the roles asked. Every copy is refreshed alike, so none shows where an answer came from.</summary>
    public static IEnumerable<Dispatch> Copies(Run run, Poll poll, Lane lane) => run.RoleChannels().OfType<Audience.OfRole>()
        .Where(role => run.Venue.RolesIn(run.Venue.Roles[role.Name].Channel).Any(poll.Roles.Contains))
        .Append(Audience.Control).Select(audience => new Dispatch(poll.Entry, audience, lane));

    public override Run ApplyTo(Run run, Entry entry) =>
        run with { Polls = run.Polls.Add(new(Number, entry.Number, Question.Text, [.. Options.Select(option => option.Text)], Roles)) };

    public override string Describe(Run run) => $"Poll {Number} asked: {Question} ({string.Join(" / ", Options)})";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Copies(run, run.Polls[Number - 1], Lane.Reply);

    public override Card Draw(Run run, Entry entry, CardView view)
    {
        var poll = run.Polls[Number - 1];
        var (tally, open) = (poll.Tally(), !poll.Closed && !run.IsFinished);
        string Bar(int count) => new('█', count == 0 ? 0 : Math.Max(1, count * BarLength / tally.Total));
        return run.Card(
            $"Poll {Number}",
            new Paragraph(poll.Question),
            Draft.Facts(tally.Counts.Select(count => (count.Option, (string?)$"{Bar(count.Count)} {count.Count}".Trim()))),
            new Paragraph($"{Say.Count(tally.Total, "answer")}{(open ? " so far" : "; the poll is closed")}. No names are recorded.", Tone.Quiet),
            !open ? null
            : view.Role is null ? Draft.Buttons(run.Button("Close the poll", "poll-close", $"{Number}"))
            : Draft.Buttons(poll.Options.Select((option, place) => run.Button(option, "poll-answer", $"{Number}:{place}"))));
    }
}

[StoredAs("poll.answered")]
internal sealed record PollAnswered(int Poll, string Alias, int Option) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry)
    {
        var poll = run.Polls[Poll - 1];
        return run with { Polls = run.Polls.SetItem(Poll - 1, poll with { Ballots = poll.Ballots.SetItem(Alias, new(Option, entry.Number)) }) };
    }

    public override string Describe(Run run) => $"Someone answered poll {Poll}, anonymously.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => PollOpened.Copies(run, run.Polls[Poll - 1], Lane.Refresh);
}

[StoredAs("poll.closed")]
internal sealed record PollClosed(int Poll) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with { Polls = run.Polls.SetItem(Poll - 1, run.Polls[Poll - 1] with { Closed = true }) };

    public override string Describe(Run run) => $"Poll {Poll} was closed.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => PollOpened.Copies(run, run.Polls[Poll - 1], Lane.Refresh);
}
