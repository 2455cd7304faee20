using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;

namespace ExerciseBot.Plans.Tables;

/// <summary>What a cell says, whatever the program that saved it.</summary>
internal static class Cells
{
    /// <summary>Trimmed, with plain line ends. A cell of only dashes is empty.</summary>
    public static string Clean(string cell)
    {
        var text = cell.AsSpan().Trim().Trim("\u200B\uFEFF").Trim();
        if (text.Trim("-–—_").IsEmpty)
        {
            return "";
        }

        var clean = text.Length == cell.Length ? cell : text.ToString();
        return clean.AsSpan().ContainsAny('\r', '\v') ? clean.Replace("\r\n", "\n").Replace('\r', '\n').Replace('\v', '\n') : clean;
    }

    public static bool IsDitto(string cell) => cell is "\"" or "''" or "”" or "〃" or "»" or "ditto" or "Ditto" or "idem" or "Idem";

    public static bool IsNotApplicable(string cell) => cell.Length < 8 && Words.Fold(cell) is "n/a" or "none" or "aucun";

    public static bool IsTime(string cell) => TimeText.Parse(cell) is ClockTime or RelativeTime;

    public static bool IsNumber(string cell) => cell.Length > 0 && cell.All(letter => char.IsAsciiDigit(letter) || letter == '.');
}
