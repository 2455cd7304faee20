namespace ExerciseBot.Plans;

/// <summary>What a plan file may hold. Past any of these it is refused before the work is done.</summary>
internal static class PlanLimits
{
    public const int FileBytes = 20 * 1024 * 1024;
    public const int Injects = 20_000;
    public const int Roles = 500;

    /// <summary>The text parts of a workbook or a Word document, once unzipped. Pictures are never unzipped.</summary>
    public const int UnpackedBytes = 100 * 1024 * 1024;

    /// <summary>Tags and pieces of text in those parts. A zip bomb is mostly made of tiny ones.</summary>
    public const int XmlNodes = 8_000_000;

    /// <summary>Characters in all cells together, counting repeated text each time.</summary>
    public const int Characters = 40_000_000;

    public const int CellCharacters = 1_000_000;
    public const int Rows = 100_000;
    public const int Cells = 2_000_000;
    public const int Sheets = 500;
    public const int Nesting = 64;

    public const int Days = 366;
}
