using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using ExerciseBot.Core.Plans;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Tables;

public sealed class WorkbookTests
{
    private const string Headings = "No|Time|To|Message";
    private static readonly string[] Main = [Headings, "1|09:00|Fire|Smoke", "2|09:30|Fire|Flames", "3|10:00|Police|Crowd"];

    /// <summary>Saved by NPOI, with a read-me sheet so long that the strings run on over several records.</summary>
    internal static byte[] OldWorkbook =>
        File.ReadAllBytes(Path.Combine(Checkout.Root, "tests", "ExerciseBot.Tests", "Tables", "Samples", "struck-out.xls"));

    [Theory]
    [InlineData("h:mm", 0.375, 0.39583332, "1@0 2@30")]
    [InlineData("h:mm AM/PM", 0.99, 1.01083333, "1@0 2@30")]
    [InlineData("[h]:mm", 0.5, 1.5, "1@0 2@1440")]
    [InlineData("dd/mm/yyyy hh:mm", 46450.0, 46451.5, "1@0 2@2160")]
    [InlineData("hh:mm", 46450.375, 46451.375, "1@0 2@1440")]
    [InlineData("General", 600, 1100, "1@0 2@300")]
    [InlineData("0000", 15, 130, "1@0 2@75")]
    [InlineData("0.00", 9.3, 19, "1@0 2@570")]
    [InlineData("hh:mm", 900, 1407, "1@0 2@307")]
    [InlineData("\"T+\"0\" min\"", 5, 90, "1@5 2@90")]
    [InlineData("\"T+\"h:mm", 0.0625, 0.125, "1@90 2@180")]
    public void Date_time_and_number_cells_are_read_as_the_planner_sees_them(string format, double first, double second, string timeline) =>
        Assert.Equal(timeline, Read(book =>
        {
            var sheet = book.Sheet("MSEL", Main[..3]);
            (sheet.Cell("B2").Value, sheet.Cell("B3").Value) = (first, second);
            sheet.Range("B2:B3").Style.NumberFormat.Format = format;
        }).Timeline());

    [Theory]
    [InlineData("Second day", "1@0 2@1450", false)]
    [InlineData("More", "1@0 2@10", true)]
    public void A_second_sheet_is_another_day_only_where_it_says_so(string name, string timeline, bool warned)
    {
        var reading = Msel.Read("plan.xlsx", Msel.Workbook(book =>
        {
            book.Sheet("Injects", "No|Time|To|Message", "1|09:00|Fire|Smoke");
            book.Sheet(name, "No|Time|To|Message", "2|09:10|Fire|Flames");
        }));

        Assert.Equal((timeline, warned), (reading.Timeline(), reading.Warnings().Contains("names no day")));
    }

    [Fact]
    public void Merged_cells_hold_for_every_row_that_they_cover()
    {
        var reading = Read(book =>
        {
            var sheet = book.Sheet("MSEL", "Day|No|Time|To|Message|Expected", "First night|||||", "1|1|23:30|Fire|Smoke|Go", "|||||Report",
                "|2|00:15||Flames|", "2|3|09:00|Police|Crowd|");
            Array.ForEach(["A2:F2", "A3:A5", "B3:B4", "C3:C4", "D3:D5", "E3:E4"], range => sheet.Range(range).Merge());
        });

        Assert.Equal("1@0 2@45 3@570", reading.Timeline());
        Assert.Equal(("Go\nReport", "Fire", "First night"),
            (reading.Plan.Injects[0].Expected, reading.Plan.Injects[1].To.Single(), reading.Plan.Phases.Single().Name));
    }

    [Fact]
    public void Headings_may_take_two_rows()
    {
        var reading = Read(book =>
        {
            var sheet = book.Sheet("MSEL", "No|Time||Routing||Message", "|Scenario|Real|From|To|", "1|02:00|09:00|Police|Fire|Smoke",
                "2|06:00|09:10|Police|Fire|Flames");
            Array.ForEach(["A1:A2", "B1:C1", "D1:E1", "F1:F2"], range => sheet.Range(range).Merge());
        });

        Assert.Equal(("1@0 2@10", "Fire"), (reading.Timeline(), reading.Plan.Roles.Single().Name));
    }

    [Fact]
    public void What_is_struck_out_is_left_out()
    {
        var reading = Read(book =>
        {
            var sheet = book.Sheet("MSEL", Main);
            sheet.Cell("B3").Clear().GetRichText().AddText("09:30").SetStrikethrough().AddText(" 09:20");
            sheet.Row(4).Style.Font.Strikethrough = true;
        });

        Assert.Equal("1@0 2@20", reading.Timeline());
        Assert.Contains("row 4: \"3 10:00 Police Crowd\" is struck out", reading.Warnings());
    }

    [Fact]
    public void An_old_workbook_is_read_with_its_dates_merged_cells_and_struck_out_text()
    {
        var reading = Msel.Read("plan.xls", OldWorkbook, "zone=UTC");

        Assert.Equal(("1@0 2@30 4@75 5@120", Instant.FromUtc(2027, 3, 4, 9, 0)), (reading.Timeline(), reading.Plan.StartsAt));
        Assert.Contains("The road is blocked.\" is struck out", reading.Warnings());
    }

    [Fact]
    public void Copies_and_other_lists_do_not_double_the_injects()
    {
        var reading = Read(book =>
        {
            book.Sheet("Read me", "Version|3");
            book.Sheet("Backup", [.. Main, "4|11:00|Fire|Since removed"]);
            book.Sheet("Agenda", "Time|Description", "08:00|Coffee", "08:30|Briefing");
            book.Sheet("Fire only", Main[..3]);
            book.Sheet("MSEL", Main);
            book.Sheet("Handout", "Time|Recipient|Script", "09:00|Fire|Smoke", "09:30|Fire|Flames", "10:00|Police|Crowd");
            book.Sheet("Overview", Headings, "1|09:00|Fire|First sign", "2|09:30|Fire|It spreads", "3|10:00|Police|Onlookers");
            book.Sheet("Ideas", Headings, "9|12:00|Fire|Meteor").Hide();
            book.AddWorksheet("Sheet3");
        });

        Assert.Equal("1@0 2@30 3@60", reading.Timeline());
        Assert.All(["Backup", "Agenda", "Fire only", "Handout", "Overview", "Ideas"], sheet => Assert.Contains($"sheet {sheet}: ", reading.Warnings()));
    }

    [Theory]
    [InlineData("Day 1", "Day 2")]
    [InlineData("4MAR", "5MAR")]
    [InlineData("Samedi", "Dimanche")]
    public void A_sheet_for_each_day_takes_its_day_from_its_name(string first, string second)
    {
        void Write(XLWorkbook book)
        {
            book.Sheet(first, Headings, "1|09:00|Fire|Radio check");
            book.Sheet(second, "Message|To|Time|No", "Radio check|Fire|09:00|2");
        }

        Assert.Equal("1@0 2@1440", Read(Write).Timeline());
        Assert.Equal("2@0", Read(Write, $"sheet={second.ToUpperInvariant()}").Timeline());
        Assert.Equal([first, second], Read(Write, "sheet=Other").Questions.Single().Options);
    }

    [Fact]
    public void A_hidden_row_is_played_with_a_warning()
    {
        var reading = Read(book => book.Sheet("MSEL", Main).Row(3).Hide());

        Assert.Equal("1@0 2@30 3@60", reading.Timeline());
        Assert.Contains("\"2\" is on a hidden row", reading.Warnings());
    }

    [Fact]
    public void A_workbook_written_by_a_script_needs_no_references_or_styles()
    {
        static string Text(params string[] cells) =>
            string.Concat(cells.Select(cell => $"<x:c t='inlineStr'><x:is><x:t>{cell}</x:t></x:is></x:c>"));
        var file = Scripted($"<x:worksheet xmlns:x='urn:x'><x:sheetData><x:row>{Text("Time", "From", "To", "Message")}</x:row>"
            + $"<x:row><x:c><x:v>46450.375</x:v></x:c><x:c/>{Text("Fire", "Smoke_x000D_\nand sparks")}</x:row></x:sheetData></x:worksheet>");
        var plan = Msel.Read("plan.xlsx", file, "zone=UTC").Plan;

        Assert.Equal((Instant.FromUtc(2027, 3, 4, 9, 0), "Smoke\nand sparks", "Fire"),
            (plan.StartsAt, plan.Injects.Single().Text, plan.Injects[0].To.Single()));
    }

    [Fact]
    public void A_formula_that_was_never_worked_out_is_an_error_rather_than_a_blank() =>
        Assert.Contains("=B2+1/48", Read(book => book.Sheet("MSEL", Main).Cell("B3").FormulaA1 = "B2+1/48").Errors());

    internal static byte[] Scripted(string sheet)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in new[] { ("xl/workbook.xml", "<workbook><sheets><sheet name='MSEL'/></sheets></workbook>"),
                ("xl/worksheets/sheet1.xml", sheet) })
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return file.ToArray();
    }

    private static PlanReading Read(Action<XLWorkbook> write, params string[] settled) => Msel.Read("plan.xlsx", Msel.Workbook(write), settled);
}
