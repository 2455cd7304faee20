namespace ExerciseBot.Tests.Support;

internal static class SmallPlans
{
    /// <summary>Injects for Fire at these minutes, numbered from 1.</summary>
    public static string At(params int[] minutes) =>
        "ID,Time,To,Title,Message\n"
            + string.Concat(minutes.Select((minute, index) => $"{index + 1},T+{minute}m,Fire,Event {index + 1},Report {index + 1}.\n"));

    /// <summary>A plan for Fire, Health and Police with these lines added.</summary>
    public static string With(string yaml) => $"title: Harbour\nroles: [Fire, Health, Police]\n{yaml}\n";
}
