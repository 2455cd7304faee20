using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using ExerciseBot.Plans;

namespace ExerciseBot.Benchmark.Plans;

internal static class SampleFiles
{
    private static readonly string[] Headings =
    [
        "Event Number", "Designated Scenario Time", "Event Type", "Inject Mode", "From", "To", "Message",
        "Expected Participant Response", "Exercise Objective", "Notes",
    ];

    /// <summary>
    /// HSEEP's ten columns below a title, with date-and-time cells, 40 roles and a different message of about 200 letters in each row.
    /// </summary>
    public static byte[] Workbook(int rows)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("MSEL");
        sheet.Cell(1, 1).Value = "River flood";
        sheet.Cell(3, 1).InsertData(Headings, transpose: true);
        sheet.Cell(4, 1).InsertData(Enumerable.Range(1, rows).Select(row => new object[]
        {
            row, new DateTime(2027, 3, 4, 6, 0, 0).AddMinutes(row), "Inject", row % 3 == 0 ? "Radio" : "Email", $"Caller {row % 70}",
            $"Station {row % 40}; Station {(row + 7) % 40}",
            $"Water has reached house {row} on the river road and is still rising. "
                + "Two residents are upstairs and cannot walk, the power is off, "
                + $"and the lane behind is blocked by {row % 9} parked cars and a fallen tree.",
            $"Send a boat to house {row}", $"Objective {row % 6}", $"Map square {row % 300}",
        }));
        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    public static IEnumerable<(string Name, byte[] Content)> PastTheLimits()
    {
        const int Megabyte = 1 << 20;
        yield return ("too-many-injects.xlsx", Workbook(PlanLimits.Injects + 1));
        yield return ("too-many-injects.csv", Csv(99_000, row => $"{row},T+{row}s,Fire,{new string('x', 180)}"));
        yield return ("too-many-roles.csv", Csv(PlanLimits.Injects, row => $"{row},T+{row}s,Role {row},Report"));
        yield return ("too-large.csv", Csv(25_000, row => $"{row},T+{row}s,Fire,{new string('x', 1_000)}"));
        yield return ("only-separators.csv", Csv(1, _ => new string(',', 19 * Megabyte) + "x"));
        yield return ("1-gb-zip-bomb.xlsx", Bomb(word: false, "<row/>", 1024 * Megabyte));
        yield return ("99-mb-zip-bomb.xlsx", Bomb(word: false, "<row/>", 99 * Megabyte));
        yield return ("1-gb-zip-bomb.docx", Bomb(word: true, "<p/>", 1024 * Megabyte));
        yield return ("one-long-text.xlsx", Bomb(word: false, "x", 19 * Megabyte));
        yield return ("far-cells.xlsx", Bomb(word: false, "<row><c r=\"XFD1\"><v>1</v></c></row>", 19 * Megabyte));
        yield return ("deep-nesting.docx", Bomb(word: true, "<tbl><tr><tc>", 19 * Megabyte));
    }

    private static byte[] Csv(int rows, Func<int, string> line) =>
        Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(1, rows).Select(line).Prepend("ID,Time,To,Message")));

    private static byte[] Bomb(bool word, string piece, int bytes)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            if (!word)
            {
                using var workbook = zip.CreateEntry("xl/workbook.xml").Open();
                workbook.Write("<workbook><sheets><sheet name=\"MSEL\"/></sheets></workbook>"u8);
            }

            using var part = zip.CreateEntry(word ? "word/document.xml" : "xl/worksheets/sheet1.xml").Open();
            var block = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(piece, 65_536 / piece.Length)));
            part.Write("<root>"u8);
            for (var written = 0; written < bytes; written += block.Length)
            {
                part.Write(block);
            }

            part.Write("</root>"u8);
        }

        return file.ToArray();
    }
}
