namespace ExerciseBot.Core.Plans;

/// <summary>Works out the right answer to a decision from an inject's facts.</summary>
internal sealed record CriteriaTable(string Name, ImmutableArray<Criterion> Rows)
{
    /// <summary>The answer of the first row that the facts meet, or null where they meet none.</summary>
    public string? AnswerFor(IReadOnlyDictionary<string, decimal> facts) =>
        Rows.FirstOrDefault(row => row.When.All(range => facts.TryGetValue(range.Fact, out var value) && range.Holds(value)))?.Answer;
}

internal sealed record Criterion(ImmutableArray<FactRange> When, string Answer);

/// <summary>A null bound is open.</summary>
internal sealed record FactRange(string Fact, decimal? Min, bool IncludesMin, decimal? Max, bool IncludesMax)
{
    public bool Holds(decimal value) =>
        (Min is not { } min || value > min || (IncludesMin && value == min))
        && (Max is not { } max || value < max || (IncludesMax && value == max));
}
