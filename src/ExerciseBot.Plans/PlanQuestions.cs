using ExerciseBot.Core.Plans;

namespace ExerciseBot.Plans;

/// <summary>The questions that more than one reader asks.</summary>
internal static class PlanQuestions
{
    public static OpenQuestion Date { get; } = new(PlanKeys.Date, "On what date does the exercise start? Write it as 2027-03-04.", []);

    public static OpenQuestion Start { get; } = new(PlanKeys.Start, "At what time of day is STARTEX? Write it as 09:30.", []);

    public static OpenQuestion Zone { get; } = new(PlanKeys.Zone, "In which time zone is the plan kept? Write it as Europe/Athens.", []);

    public static OpenQuestion Unit { get; } =
        new(PlanKeys.Unit, "What do times such as T+15 count?", ["minutes", "hours", "seconds", "days"]);

    public static OpenQuestion DateOrder { get; } =
        new(PlanKeys.DateOrder, "Which comes first in dates such as 03/04/2027?", ["day-first", "month-first"]);

    public static OpenQuestion Encoding { get; } =
        new(PlanKeys.Encoding, "In which encoding was the file saved? Write it as windows-1253.", []);

    public static OpenQuestion Scenario(IEnumerable<string> names) => new(PlanKeys.Scenario, "Which scenario will you play?", [.. names]);
}
