namespace ExerciseBot.Plans.Tables.Files;

/// <summary>Counts what one file has unpacked into so far, and stops the reading at the first limit that it passes.</summary>
internal sealed class Allowance
{
    private long rows;
    private long cells;
    private long characters;
    private long sheets;
    private long nodes;

    public void Row() => Spend(ref rows, 1, PlanLimits.Rows, "rows");

    public void Cells(int count) => Spend(ref cells, count, PlanLimits.Cells, "cells");

    public void Text(int length) => Spend(ref characters, length, PlanLimits.Characters, "characters");

    public void Sheet() => Spend(ref sheets, 1, PlanLimits.Sheets, "sheets or tables");

    public void Node() => Spend(ref nodes, 1, PlanLimits.XmlNodes, "XML tags");

    private static void Spend(ref long spent, int count, int limit, string things)
    {
        spent += count;
        if (spent > limit)
        {
            throw PlanRefusedException.TooMany(limit, things);
        }
    }
}
