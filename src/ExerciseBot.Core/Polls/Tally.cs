namespace ExerciseBot.Core.Polls;

/// <summary>How many people chose each option.</summary>
internal sealed record Tally(string Question, ImmutableArray<OptionCount> Counts)
{
    public int Total => Counts.Sum(count => count.Count);

    /// <summary>Counts the places that were picked among <paramref name="options"/>.</summary>
    public static Tally Of(string question, IEnumerable<string> options, IEnumerable<int> picks)
    {
        var counts = picks.CountBy(pick => pick).ToDictionary();
        return new(question, [.. options.Select((option, place) => new OptionCount(option, counts.GetValueOrDefault(place)))]);
    }

    /// <summary>Such as "Excellent 3 · Average 1", leaving out what nobody chose.</summary>
    public string Spelt() =>
        Total == 0 ? "no answer" : string.Join(" · ", Counts.Where(count => count.Count > 0).Select(count => $"{count.Option} {count.Count}"));
}

internal sealed record OptionCount(string Option, int Count);
