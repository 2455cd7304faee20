namespace ExerciseBot.Plans;

/// <summary>Stops the reading of a file that cannot be opened or is past a limit. <see cref="PlanReader"/> reports it as an error.</summary>
internal sealed class PlanRefusedException(string message) : Exception(message)
{
    public static PlanRefusedException TooMany(int limit, string things) =>
        new(FormattableString.Invariant($"It has more than {limit:N0} {things}, which is the limit. ")
            + "Split it, or remove what the exercise does not need.");
}
