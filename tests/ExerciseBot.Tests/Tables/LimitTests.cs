using ExerciseBot.Plans;

namespace ExerciseBot.Tests.Tables;

public sealed class LimitTests
{
    [Fact]
    public void A_plan_at_the_limits_is_read()
    {
        var plan = Msel.Csv(Rows(20_000, roles: 500)).Plan;

        Assert.Equal((20_000, 500), (plan.Injects.Length, plan.Roles.Length));
    }

    [Theory]
    [InlineData(20_001, 1, "more than 20,000 injects")]
    [InlineData(501, 501, "more than 500 roles")]
    public void A_plan_past_a_limit_is_refused(int injects, int roles, string error) =>
        Assert.Contains(error, Msel.Csv(Rows(injects, roles)).Errors());

    [Fact]
    public void A_file_past_the_limit_of_size_is_refused() =>
        Assert.Contains("larger than 20 MB", Msel.Read("plan.csv", new byte[PlanLimits.FileBytes + 1]).Errors());

    [Theory]
    [InlineData("<a/>", 8_000_001, "XML tags")]
    [InlineData("<a>", 100, "levels of nesting")]
    [InlineData("x", 3_000_000, "in one piece of text")]
    [InlineData("<row><c r='XFD1'><v>1</v></c></row>", 200, "cells")]
    public void A_workbook_that_unpacks_past_a_limit_is_refused(string piece, int times, string error) =>
        Assert.Contains(error, Msel.Read("plan.xlsx",
            WorkbookTests.Scripted($"<worksheet>{string.Concat(Enumerable.Repeat(piece, times))}</worksheet>")).Errors());

    [Fact]
    public void A_workbook_cannot_declare_entities() =>
        Assert.Contains("damaged",
            Msel.Read("plan.xlsx", WorkbookTests.Scripted("<!DOCTYPE w [<!ENTITY a 'aaaa'>]><worksheet>&a;</worksheet>")).Errors());

    private static string Rows(int count, int roles) =>
        string.Join('\n',
            Enumerable.Range(1, count).Select(row => $"{row},T+{row}m,Station {row % roles},Report {row}").Prepend("ID,Time,To,Message"));
}
