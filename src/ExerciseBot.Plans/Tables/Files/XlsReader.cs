using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using OpenMcdf;

namespace ExerciseBot.Plans.Tables.Files;

/// <summary>Reads an Excel 97-2003 workbook.</summary>
internal static class XlsReader
{
    private const string Locked = "It is protected by a password. Save a copy without one.";

    public static List<Sheet> Read(byte[] content, Allowance allowance)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            // Unwrapped first, since OpenMcdf notices a container whose sectors run in a circle.
            var records = Unwrap(content);
            var strikes = new XlsStrikes(records);
            using var book = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(records));
            var sheets = new List<Sheet>();
            do
            {
                allowance.Sheet();
                sheets.Add(new(book.Name ?? $"{sheets.Count + 1}",
                    ReadRows(book, strikes, allowance))
                { Hidden = book.VisibleState != "visible" });
            }
            while (book.NextResult());

            return sheets;
        }
        catch (Exception fault) when (fault is not PlanRefusedException)
        {
            // Both libraries meet a damaged file with whatever exception comes first.
            throw fault is InvalidPasswordException ? new PlanRefusedException(Locked) : OfficeZip.Damaged();
        }
    }

    private static byte[] Unwrap(byte[] content)
    {
        using var container = RootStorage.Open(new MemoryStream(content));
        if (!container.TryOpenStream("Workbook", out var stream) && !container.TryOpenStream("Book", out stream))
        {
            throw new PlanRefusedException(container.TryOpenStream("EncryptedPackage", out _) ? Locked
                : "It is an older Office file, but no workbook. If it is a Word document, save it as .docx.");
        }

        using (stream)
        {
            var records = new byte[stream.Length <= content.Length ? stream.Length : throw OfficeZip.Damaged()];
            stream.ReadExactly(records);
            return records;
        }
    }

    private static IReadOnlyList<Row> ReadRows(IExcelDataReader book, XlsStrikes strikes, Allowance allowance)
    {
        var (sheet, formats) = (new SheetBuilder(allowance), new Dictionary<string, CellFormat>());
        for (var row = 0; book.Read(); row++)
        {
            allowance.Cells(1 + (book.FieldCount / 16));
            for (var column = 0; column < book.FieldCount; column++)
            {
                if (book.GetValue(column) is { } value)
                {
                    var code = book.GetNumberFormatString(column) ?? "";
                    var format = formats[code] = formats.GetValueOrDefault(code) ?? new(code);
                    sheet.Set(column, strikes.Apply(book.Name, row, column, Show(value, format)));
                }
            }

            sheet.EndRow(row + 1, hidden: book.RowHeight == 0);
        }

        foreach (var range in book.MergeCells ?? [])
        {
            sheet.Merge(range.FromRow + 1, range.FromColumn, range.ToRow + 1, range.ToColumn);
        }

        return sheet.Rows;
    }

    private static string Show(object value, CellFormat format) => value switch
    {
        // Before March 1900 the library counts days as Excel does, and in a Mac workbook from 1904. Neither is meant as a date.
        DateTime { Year: 1904 } moment => format.Show((moment - new DateTime(1904, 1, 1)).TotalDays),
        DateTime moment => format.Show((moment - new DateTime(1899, 12, moment < new DateTime(1900, 3, 1) ? 31 : 30)).TotalDays),
        TimeSpan length => format.Show(length.TotalDays),
        double or int => format.Show(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
