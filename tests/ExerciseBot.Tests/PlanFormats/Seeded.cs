using CsCheck;

namespace ExerciseBot.Tests.PlanFormats;

internal static class Seeded
{
    public static Gen<string> OneOf(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(index => texts[index]);

    /// <summary>The same cases on every run. A seed given to Sample fixes only the first.</summary>
    public static void Check<T>(Gen<T> cases, int count, Action<T> assert)
    {
        var random = new PCG(stream: 1, seed: 2027);
        for (var index = 0; index < count; index++)
        {
            assert(cases.Generate(random, null, out _));
        }
    }
}
