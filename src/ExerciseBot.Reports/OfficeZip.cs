using System.IO.Compression;

namespace ExerciseBot.Reports;

internal static class OfficeZip
{
    public const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Takes the machine's clock out of a Word or Excel file, so that one journal always gives the same bytes.</summary>
    public static void Undate(Stream package)
    {
        using var zip = new ZipArchive(package, ZipArchiveMode.Update, leaveOpen: true);
        foreach (var entry in zip.Entries)
        {
            entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        }
    }
}
