using ExerciseBot.Core.Plans;

namespace ExerciseBot.Engine.Loading;

/// <summary>Where <c>load</c> gets plans. <c>settled</c> holds the answers so far, by <see cref="OpenQuestion.Key"/>.</summary>
internal interface IPlanSource
{
    /// <summary>What can be loaded by name: the plans folder first, then the examples.</summary>
    IReadOnlyList<string> Names();

    /// <summary>Null where no plan has that name.</summary>
    PlanReading? Read(string name, IReadOnlyDictionary<string, string> settled);

    PlanReading Read(string fileName, byte[] content, IReadOnlyDictionary<string, string> settled);
}
