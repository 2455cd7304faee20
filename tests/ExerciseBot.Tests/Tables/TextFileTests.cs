using System.Text;

namespace ExerciseBot.Tests.Tables;

public sealed class TextFileTests
{
    private const string French = "L’école doit être évacuée.";
    private const string Greek = "Κατέρρευσε παλιά κατοικία και υπάρχουν εγκλωβισμένοι.";

    [Theory]
    [InlineData(65001, true, Greek)]
    [InlineData(65001, false, Greek)]
    [InlineData(1200, true, Greek)]
    [InlineData(1200, false, Greek)]
    [InlineData(1201, true, French)]
    [InlineData(1201, false, French)]
    [InlineData(12000, true, French)]
    [InlineData(1252, false, French)]
    [InlineData(1252, false, "¿Cuántos niños están allí? Hace 5 °C – “frío”.")]
    [InlineData(1252, false, "Rendez-vous à la mairie.")]
    [InlineData(1253, false, Greek)]
    [InlineData(1253, false, "ΣΕΙΣΜΟΣ ΣΤΗΝ ΠΕΡΙΟΧΗ ΤΟΥ ΔΗΜΟΥ")]
    [InlineData(1251, false, "Пожарот се шири кон границата и селото.")]
    [InlineData(1250, false, "Pożar lasu zbliża się do szkoły.")]
    [InlineData(10000, false, French)]
    [InlineData(850, false, "La rivière déborde près de l'école.")]
    public void Text_comes_through_in_any_usual_encoding(int page, bool marked, string text)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        byte[] file = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes($"Time;To;Message\r\nT+1m;Fire;{text}\r\n")];

        Assert.Equal(text, Msel.Read("plan.csv", file).Injects().Single().Text);
    }

    [Fact]
    public void A_guessed_code_page_is_told_and_can_be_overruled()
    {
        byte[] file = [.. "Time,To,Message\nT+1m,Fire,Caf"u8, 0xE9];

        Assert.Matches("windows-1252.*Café", Msel.Read("plan.csv", file).Warnings());
        Assert.Equal("Cafι", Msel.Read("plan.csv", file, "encoding=windows-1253").Injects().Single().Text);
    }

    [Theory]
    [InlineData("Time,To,Message\nT+1m,Fire; Police,\"Go, now\"\nT+2m,Fire,A 5\" pipe")]
    [InlineData("Time;To;Message\r\nT+1m;Fire, Police;Go, now\r\n;;\r\n\r\nT+2m;Fire;\"A 5\"\" pipe\"\r\n;;\r\n")]
    [InlineData("Plan, draft 3, March\rTime\tTo\tMessage\rT+1m\tFire; Police\tGo, now\rT+2m\tFire\tA 5\" pipe")]
    [InlineData("sep=^\nTime^To^Message\nT+1m^Fire; Police^Go, now\nT+2m^Fire^A 5\" pipe")]
    [InlineData(",Time , To , Message,\n, T+1m , Fire; Police , \"Go, now\",\n,T+2m,Fire\u00A0,A 5\" pipe,")]
    [InlineData("Time,To,Message\nT+1m,Fire; Police,\"Go, now\"\nT+2m,Fire,A 5\" pipe\0\n\u001A")]
    public void Any_usual_separator_line_end_and_padding_gives_the_same_plan(string text) =>
        Assert.Equal(["2: Go, now", "1: A 5\" pipe"], Msel.Csv(text).Injects().Select(inject => $"{inject.To.Length}: {inject.Text}"));

    [Theory]
    [InlineData("T+1m,Fire,\"Help\nT+2m,Fire,Flames")]
    [InlineData("T+1m,Fire,\"Help\nT+2m,Fire,\"Flames, smoke\"\nT+3m,Fire,Out")]
    public void A_quotation_mark_that_swallows_rows_is_an_error(string rows) =>
        Assert.Contains("row 2: The quotation mark", Msel.Csv($"Time,To,Message\n{rows}").Errors());

    [Fact]
    public void A_comma_that_pushes_cells_along_is_told() =>
        Assert.Contains("beyond the last heading", Msel.Csv("Time,To,Message,Expected\nT+1m,Fire,Go, now,Send a team").Warnings());

    [Theory]
    [InlineData("plan.csv", "", "empty")]
    [InlineData("plan.csv", "Time,To,Message\n", "no injects below the headings")]
    [InlineData("plan.txt", "Dear colleagues\nSee you on Monday", "No table of injects")]
    [InlineData("plan.xlsx", "Time,To,Message", "another kind of file")]
    [InlineData("plan.xlsx", "PK\u0003\u0004 and no more", "damaged")]
    [InlineData("plan.xls", "<html><table></table></html>", "web page")]
    [InlineData("plan.pdf", "%PDF-1.7", "PDF")]
    [InlineData("plan.json", "[{\"Time\": \"09:00\"\n \"To\": 1}]", "line 2")]
    [InlineData("plan.json", "{\"name\": \"x\"}", "no list of injects")]
    public void A_file_that_is_no_plan_is_told_so(string name, string content, string error)
    {
        var errors = Msel.Read(name, Encoding.UTF8.GetBytes(content)).Errors();

        Assert.StartsWith(name, errors);
        Assert.Contains(error, errors);
    }
}
