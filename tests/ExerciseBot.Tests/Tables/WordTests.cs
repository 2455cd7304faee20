using ExerciseBot.Core.Plans;
using static ExerciseBot.Tests.Tables.Msel;

namespace ExerciseBot.Tests.Tables;

public sealed class WordTests
{
    private const string Headings = "No|Time|To|Message";

    [Fact]
    public void Tracked_changes_count_as_accepted_and_struck_out_times_as_gone()
    {
        var reading = Word(Table(
            Headings,
            $"1|{Run("08:00", "<w:strike/>")}{Run(" 09:00", "<w:strike w:val='0'/>")}|Fire|Smoke",
            $"2|<w:del><w:r><w:delText>09:15</w:delText></w:r></w:del><w:ins>{Run("09:30")}</w:ins>|Fire|{Run("Flames")}{Run(" (a hoax)", "<w:vanish/>")}",
            $"<w:tr><w:trPr><w:del/></w:trPr>{Cells("3|10:00|Police|Crowd")}</w:tr>",
            $"4|{Run("10:30", "<w:rPrChange><w:rPr><w:strike/></w:rPr></w:rPrChange>")}|Fire|Out"));

        Assert.Equal(("1@0 2@30 4@90", "Flames"), (reading.Timeline(), reading.Plan.Injects[1].Text));
        Assert.Contains("Crowd\" is struck out", reading.Warnings());
    }

    [Fact]
    public void Tables_under_headings_are_one_list_with_or_without_their_heading_row()
    {
        var reading = Word(
            Paragraph("Hill Fire 2027"),
            Table("Name|Role|Telephone", "Duty officer|Director|100"),
            Paragraph("Phase 1: Alarm"),
            Table(Headings, "1|22:00|Fire|Smoke"),
            Paragraph("Phase 2: Attack"),
            Table("2|00:30|Fire|Flames"),
            Paragraph("Day 3"),
            Table(Headings, "3|09:00|Fire|Out"));

        Assert.Equal(("Hill Fire 2027", "1@0 2@150 3@2100"), (reading.Plan.Title, reading.Timeline()));
        Assert.Equal(["Phase 1: Alarm", "Phase 2: Attack", "Day 3"], reading.Plan.Phases.Select(phase => phase.Name));
    }

    [Fact]
    public void A_cell_merged_downwards_holds_for_the_rows_below()
    {
        var injects = Word(Table(
            Headings,
            $"1|09:00|<w:tcPr><w:vMerge w:val='restart'/></w:tcPr>{Paragraph("Fire")}{Paragraph("Police")}|Smoke",
            "2|09:30|<w:tcPr><w:vMerge/></w:tcPr><w:p/>|Flames")).Injects();

        Assert.Equal(["Fire", "Police"], injects[1].To);
    }

    [Fact]
    public void A_form_for_each_inject_is_read_and_the_summary_table_does_not_double_it()
    {
        static string Form(int number, string time, string text) => Table(
            $"Event #:|{number}|Time:|{time}", "From:|Police|To:|Fire", "Event Type:|Inject|Controller:|Sim cell", "Message", text,
                "Expected action: Send a team");
        var reading = Word(
            Table("No|Time|To|Summary", "1|09:00|Fire|A false alarm", "2|09:30|Fire|The real fire"),
            Form(1, "09:00", "I can see smoke."),
            Form(2, "09:30", "Caller: the roof is alight."));

        Assert.Equal("1@0 2@30", reading.Timeline());
        Assert.Equal(["I can see smoke.", "Caller: the roof is alight."], reading.Plan.Injects.Select(inject => inject.Text));
        Assert.All(reading.Plan.Injects,
            inject => Assert.Equal(("Police", "Fire", "Send a team"), (inject.From, inject.To.Single(), inject.Expected)));
    }

    [Fact]
    public void A_list_of_roles_is_not_played_and_a_list_of_spare_injects_is() =>
        Assert.Equal("1@0 C1@", Word(
            Table("No|Role|Description", "1|Fire|The city's brigade"),
            Table(Headings, "1|09:00|Fire|Smoke"),
            Table("No|To|Message", "C1|Fire|Flames")).Timeline());

    [Fact]
    public void A_document_with_no_table_is_told_so() =>
        Assert.Contains("No table of injects", Word(Paragraph("09:00 Smoke is seen.")).Errors());

    private static PlanReading Word(params string[] body) => Read("plan.docx", Document(body));
}
