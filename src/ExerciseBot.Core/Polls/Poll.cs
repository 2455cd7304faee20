namespace ExerciseBot.Core.Polls;

/// <summary>A controller's question to <paramref name="Roles"/>, answered anonymously. <paramref name="Entry"/> opened it.</summary>
internal sealed record Poll(int Number, int Entry, string Question, ImmutableArray<string> Options, ImmutableArray<string> Roles)
{
    public bool Closed { get; init; }

    /// <summary>Each person's latest answer, by their alias.</summary>
    public ImmutableDictionary<string, Ballot> Ballots { get; init; } = ImmutableDictionary<string, Ballot>.Empty;

    public Tally Tally() => Polls.Tally.Of(Question, Options, Ballots.Values.Select(ballot => ballot.Option));

    /// <summary>The entries of the answers that count.</summary>
    public IEnumerable<int> Entries() => Ballots.Values.Select(ballot => ballot.Entry).Order();
}

internal sealed record Ballot(int Option, int Entry);
