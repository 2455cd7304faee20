using System.Text;

namespace ExerciseBot.Plans.Tables.Files;

/// <summary>Gathers a cell's runs of text, and sets aside those that are struck out.</summary>
internal sealed class RichText
{
    private readonly StringBuilder kept = new();
    private readonly StringBuilder struck = new();

    public void Add(string text, bool isStruck)
    {
        if ((isStruck ? struck : kept).Append(text).Length > PlanLimits.CellCharacters)
        {
            throw PlanRefusedException.TooMany(PlanLimits.CellCharacters, "characters in one cell");
        }
    }

    public CellText Take()
    {
        var text = new CellText(kept.ToString(), struck.ToString());
        kept.Clear();
        struck.Clear();
        return text;
    }
}
