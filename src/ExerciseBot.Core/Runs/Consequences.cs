using ExerciseBot.Core.Sops;

namespace ExerciseBot.Core.Runs;

/// <summary>What follows from an event at once, whoever caused it. Consequences are journalled too, so a replay needs no rules.</summary>
internal static class Consequences
{
    public static IEnumerable<RunEvent> Of(Run run, Entry entry) =>
    [
        .. Programme.After(run, entry),
        .. Branching.After(run, entry),
        .. Outages.After(run, entry),
        .. SopTiming.After(run, entry),
        .. Debriefing.After(run, entry),
        .. AfterAction.Reporting.After(run, entry),
    ];
}
