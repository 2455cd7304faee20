namespace ExerciseBot.Plans;

/// <summary>The keys under which flags and answered forms settle things. Each is the name of its flag.</summary>
internal static class PlanKeys
{
    public const string Date = "date";
    public const string Start = "start";
    public const string Zone = "zone";
    public const string Scenario = "scenario";

    /// <summary>Several names stand on a line each.</summary>
    public const string Sheet = "sheet";

    public const string Unit = "unit";
    public const string DateOrder = "date-order";
    public const string Encoding = "encoding";
    public const string PostAll = "post-all";
    public const string MoveTimes = "move-times";

    /// <summary>Followed by the planner's heading. The answer is one of our fields.</summary>
    public const string Column = "column:";

    /// <summary>Followed by one of our fields. The answer is the planner's heading.</summary>
    public const string Field = "field:";

    /// <summary>Followed by a variable's name.</summary>
    public const string Set = "set:";

    /// <summary>Followed by a spelling of a recipient. The answer is the role that it stands for.</summary>
    public const string Role = "role:";
}
