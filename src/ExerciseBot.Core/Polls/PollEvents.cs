namespace ExerciseBot.Core.Polls;

[StoredAs("poll.opened")]
internal sealed record PollOpened(int Number, Personal Question, ImmutableArray<Personal> Options, ImmutableArray<string> Roles) : RunEvent
{
    private const int BarLength = 10;

    /// <summary>Every copy alike, so that none shows where an answer came from.</summary>
    public static IEnumerable<Dispatch> Refreshes(Poll poll) =>
        poll.Roles.Select(Audience.Role).Append(Audience.Control).Select(audience => Dispatch.Refresh(poll.Entry, audience));

    public override Run ApplyTo(Run run, Entry entry) =>
        run with { Polls = run.Polls.Add(new(Number, entry.Number, Question.Text, [.. Options.Select(option => option.Text)], Roles)) };

    public override string Describe(Run run) => $"Poll {Number} asked: {Question} ({string.Join(" / ", Options)})";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Dispatch.ToEach(
        entry,
        Roles.Where(run.Venue.Roles.ContainsKey).DistinctBy(role => run.Venue.Roles[role].Channel.Key()).Select(Audience.Role)
            .Append(Audience.Control),
        Lane.Reply);

    public override Card Draw(Run run, Entry entry, CardView view)
    {
        var poll = run.Polls[Number - 1];
        var (tally, open) = (poll.Tally(), !poll.Closed && !run.IsFinished);
        string Bar(int count) => new('█', count == 0 ? 0 : Math.Max(1, count * BarLength / tally.Total));
        return run.Card(
            $"Poll {Number}",
            new Paragraph(poll.Question),
            Draft.Facts(tally.Counts.Select(count => (count.Option, (string?)$"{Bar(count.Count)} {count.Count}".Trim()))),
            new Paragraph(
                $"{Say.Count(tally.Total, "answer")}{(open ? " so far" : "; the poll is closed")}. No names are recorded.", Tone.Quiet),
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

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => PollOpened.Refreshes(run.Polls[Poll - 1]);
}

[StoredAs("poll.closed")]
internal sealed record PollClosed(int Poll) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        run with { Polls = run.Polls.SetItem(Poll - 1, run.Polls[Poll - 1] with { Closed = true }) };

    public override string Describe(Run run) => $"Poll {Poll} was closed.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => PollOpened.Refreshes(run.Polls[Poll - 1]);
}
