namespace ExerciseBot.Core.AfterAction;

/// <summary>A part of a whole. A share of nothing is "no data", never 0% or 100%.</summary>
internal readonly record struct Share(int Part, int Whole)
{
    public const string NoData = "no data";
    public const string NoAnswer = "no answer";

    /// <summary>Rounded, but never to 0 or 100 unless it is exactly that.</summary>
    public int? Percent => Whole == 0 ? null
        : Part == 0 ? 0
        : Part == Whole ? 100
        : Math.Clamp((int)Math.Round(100m * Part / Whole, MidpointRounding.AwayFromZero), 1, 99);

    public string WithPercent => Whole == 0 ? NoData : $"{this} ({Percent}%)";

    public override string ToString() => Whole == 0 ? NoData : $"{Part} of {Whole}";
}
