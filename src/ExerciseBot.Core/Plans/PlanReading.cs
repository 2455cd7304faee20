namespace ExerciseBot.Core.Plans;

/// <summary>What came of reading a plan file. A faulty file still gives as much of its plan as could be read.</summary>
internal sealed record PlanReading(Plan Plan, ImmutableArray<Problem> Problems)
{
    /// <summary>What the planner must settle before the plan can run. Each also stands among the problems, as an error.</summary>
    public ImmutableArray<OpenQuestion> Questions { get; init; } = [];

    /// <summary>What the planner may settle, such as two spellings of one role. The plan runs without.</summary>
    public ImmutableArray<OpenQuestion> Offers { get; init; } = [];

    /// <summary>How the file was taken, one line each: its sheet, its encoding, which column is what.</summary>
    public ImmutableArray<string> Understood { get; init; } = [];

    /// <summary>The content of each file that an inject carries, by its id.</summary>
    public ImmutableDictionary<string, byte[]> Files { get; init; } = ImmutableDictionary<string, byte[]>.Empty;

    /// <summary>Where each of the plan's injects stands in the file. Empty where the reader does not say.</summary>
    public ImmutableArray<string> Places { get; init; } = [];

    public bool CanRun => Problems.All(problem => problem.Severity != Severity.Error);
}

internal enum Severity { Error, Warning }

/// <summary><paramref name="Where"/> is a line, or a row and column. The message quotes the value at fault and says what to do.</summary>
internal sealed record Problem(Severity Severity, string Where, string Message);

/// <summary>
/// Something that a flag settles on the command line, and a form in chat. The answer goes back to the reader under
/// <paramref name="Key"/>. With no <paramref name="Options"/>, it is typed.
/// </summary>
internal sealed record OpenQuestion(string Key, string Prompt, ImmutableArray<string> Options);
