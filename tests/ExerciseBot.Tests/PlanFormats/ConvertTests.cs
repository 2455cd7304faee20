using System.Text.Json;
using ClosedXML.Excel;
using CsCheck;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans;
using ExerciseBot.Plans.Workbooks;
using ExerciseBot.Plans.Yaml;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.PlanFormats.Written;

namespace ExerciseBot.Tests.PlanFormats;

public class ConvertTests
{
    private static readonly Gen<string> Awkward = Seeded.OneOf(
        "a", "Πυρκαγιά", "津波", "🌊", " ", "  ", "\n", "\n\n", "\t", "=1+1", "+7m", "-", "@", "'", "\"",
            "\\", ": ", " #", ", ", "; ", "[", "{{town}}", "&", "*", "!", "|", ">",
        "%", "?", "null", "~", "yes", "007", "4.10", "09:30", "1e3", "2027-03-04", "---", "...", "<b>",
            "_x000D_", "\u0001", "\u0085", "\u00A0", "\u2028", "\uFEFF",
        "A sentence that is long enough to be folded when it is written twice or so, as most messages are. ")
        .Array[1, 5].Select(string.Concat).Where(text => !string.IsNullOrWhiteSpace(text));

    private static Gen<Node> Any(Shape shape) => shape switch
    {
        Value => Awkward.Select(text => (Node)new Scalar("", text)),
        Values => Any(new Value()).Array[1, 3].Select(items => (Node)new Sequence("", items)),
        Pairs => Any(new Group(new("Note", ""), new("wave height (m)", ""), new("=Πού: 1", ""), new("ID", ""))),
        Groups list => Any(list.Item).Array[1, 2].Select(Gen.Bool, (items, twice) =>
            (Node)new Sequence("", twice ? [items[0], .. items] : items)),
        _ => ((Group)shape).Fields.Aggregate(
            Gen.Const(new Mapping("", [])),
            (before, field) => before.Select(Any(field.Shape), Gen.Bool, (keys, value, given) =>
                field.NeverBlank ? keys.With(field.Key, new Scalar("", "DRILL")) : given || field.Required
                    ? keys.With(field.Key, value)
                    : keys))
            .Select(keys => (Node)keys),
    };

    private static object Plain(Node node) => node switch
    {
        Scalar scalar => scalar.Text,
        Sequence list => list.Items.Select(Plain).ToList(),
        _ => new SortedDictionary<string,
            object>(((Mapping)node).Entries.ToDictionary(entry => entry.Key, entry => Plain(entry.Value)), StringComparer.Ordinal),
    };

    private static PlanFile Edited(Mapping tree, Action<XLWorkbook> edit)
    {
        using var workbook = new XLWorkbook(new MemoryStream(WorkbookWriter.Write(tree)));
        edit(workbook);
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        return new("plan.xlsx", saved.ToArray());
    }

    private static void Type(IXLWorksheet sheet, int row, params (string Heading, XLCellValue Value)[] cells)
    {
        foreach (var (heading, value) in cells)
        {
            var top = sheet.Row(1).CellsUsed().FirstOrDefault(cell => cell.GetText() == heading)
                ?? sheet.Row(1).LastCellUsed()!.CellRight().SetValue(heading);
            sheet.Cell(row, top.Address.ColumnNumber).Value = value;
        }
    }

    [Fact]
    public void Any_plan_comes_back_whole_from_YAML_and_from_a_workbook() => Seeded.Check(Any(PlanFormat.Plan), 60, written =>
    {
        var tree = FormatCheck.Of(written, new());
        var before = JsonSerializer.Serialize(Plain(tree));

        Assert.Equal(before, JsonSerializer.Serialize(Plain(Tree(tree.AsYaml()))));
        Assert.Equal(before, JsonSerializer.Serialize(Plain(Tree(tree.AsWorkbook()))));
    });

    [Theory]
    [MemberData(nameof(Examples), MemberType = typeof(Written))]
    public void An_example_plays_the_same_as_a_valid_workbook_of_text_cells_and_as_YAML_again(string example)
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder["sops"]);
        Directory.GetFiles(Example("sops")).ToList().ForEach(file => File.Copy(file, folder[$"sops/{Path.GetFileName(file)}"]));
        var workbook = Tree(PlanFile.Open(Example(example))).AsWorkbook();

        foreach (var copy in new[] { workbook, Tree(workbook).AsYaml() })
        {
            File.WriteAllBytes(folder[copy.Name], copy.Content);
            Assert.Equal(PlanReader.Read(Example(example), PlanOptions.None).Plan.Whole(),
                PlanReader.Read(folder[copy.Name], PlanOptions.None).Clean().Whole());
        }

        using var document = SpreadsheetDocument.Open(folder[workbook.Name], isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
        using var opened = new XLWorkbook(new MemoryStream(workbook.Content));
        Assert.All(opened.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell =>
            Assert.Equal((XLDataType.Text, false, "@"), (cell.DataType, cell.HasFormula, cell.Style.NumberFormat.Format)));
    }

    [Fact]
    public void Every_readable_MSEL_converts_to_the_same_plan()
    {
        using var cases = JsonDocument.Parse(File.ReadAllText(Checkout.Shared("plans/expected.json")));
        foreach (var readable in cases.RootElement.EnumerateArray().Where(one => one.GetProperty("exit").GetInt32() == 0))
        {
            var file = PlanFile.Open(Checkout.Shared($"plans/{readable.GetProperty("file")}"));
            string[] flags = [.. readable.GetProperty("args").EnumerateArray().Chunk(2)
                .Select(flag => $"{flag[0].GetString()![2..]}={flag[1]}")];
            var tree = Tree(file, flags);

            Assert.All([tree.AsYaml(), tree.AsWorkbook()], copy => Assert.Equal(file.Read(flags).Plan.Whole(), copy.Read().Plan.Whole()));
        }
    }

    [Fact]
    public void An_MSEL_keeps_its_clock_times_its_scenarios_and_its_variables()
    {
        var msel = new PlanFile("waves.csv",
            "Scenario,Time,To,Message\nNear,23:30,Fire,{{town}}\nNear,00:15,Fire,=1+1\nFar,09:00,Port,Calm"u8.ToArray());
        var copy = Tree(msel).AsYaml();

        Assert.Contains("time: D2 00:15", System.Text.Encoding.UTF8.GetString(copy.Content));
        Assert.All(["scenario=Near", "scenario=Far"], scenario =>
            Assert.Equal(msel.Read(scenario, "set:town=Volos").Plan.Whole(), copy.Read(scenario, "set:town=Volos").Plan.Whole()));
    }

    [Fact]
    public void Flags_become_the_new_files_own_settings()
    {
        string[] flags = ["scenario=Tonga Trench", "set:country=Fiji", "date=2027-06-01", "start=09:00", "zone=Pacific/Fiji"];
        var example = PlanFile.Open(Example("pacwave17.yaml"));

        Assert.Equal(example.Read(flags).Plan.Whole(), Tree(example, flags).AsYaml().Read().Plan.Whole());
    }

    [Fact]
    public void A_blank_workbook_filled_in_by_a_planner_is_a_plan()
    {
        var reading = Edited(Conversion.Blank, workbook =>
        {
            var (injects, forms) = (workbook.Worksheet("Injects"), workbook.Worksheet("Questionnaires"));
            Type(injects, 2, ("ID", 1), ("Time", "09:30"), ("To", "Fire\nHealth"), ("Message", "Go"), ("Site", "Mill"));
            Type(injects, 4, ("ID", 2), ("Time", "09:45"), ("To", "Fire"), ("Decision question", "Stay?"), ("Decision options", "Yes\nNo"));
            Type(forms, 2, ("Questionnaire", "Form"), ("Page", "One"), ("Text", "Good?"));
            Type(forms, 3, ("Questionnaire", "Form"), ("Page", "One"), ("Text", "Quick?"));
            Type(forms, 4, ("Page", "Two"), ("Text", "Why?"), ("Kind", "text"));
            workbook.Worksheet("Rests").Delete();
        }).Read();

        Assert.Single(reading.Problems);
        reading.Tells(Severity.Warning, "sheet Injects, row 1", "\"Site\"", "only controllers");
        Assert.Equal([(0, 2), (15, 1)], reading.Plan.Injects.Select(inject => (inject.Offset!.Value.Minutes, inject.To.Length)));
        Assert.Equal([new("Site", "Mill")], reading.Plan.No("1").Notes);
        Assert.Equal(["Yes", "No"], reading.Plan.No("2").Decision!.Options);
        Assert.Equal([2, 1], Assert.Single(reading.Plan.Questionnaires).Pages.Select(page => page.Questions.Length));
    }

    [Fact]
    public void A_fault_in_a_workbook_names_its_sheet_row_and_column()
    {
        var reading = Edited(Conversion.Blank, workbook =>
        {
            Type(workbook.Worksheet("Injects"), 3, ("Time", "soon"), ("To", "Fire"), ("Message", "Go"));
            Type(workbook.Worksheet("Roles"), 2, ("Name", "Fire"), ("Zoen", "UTC"));
            workbook.AddWorksheet("Phase").Cell(1, 1).Value = "Name";
        }).Read();

        reading.Tells(Severity.Error, "sheet Injects, row 3, column Time", "\"soon\"");
        reading.Tells(Severity.Error, "sheet Roles, row 1", "Did you mean \"Zone\"?");
        reading.Tells(Severity.Warning, "sheet Phase", "Did you mean \"Phases\"?");
    }

    [Fact]
    public async Task The_command_writes_nothing_that_would_lose_a_file_or_a_key()
    {
        using var folder = new TempFolder();
        var misspelt = folder.Write("misspelt.yaml", "title: T\ninjects: [{ mesage: Hello }]");
        var kept = folder.Write("kept.yaml", "# Mine\ntitle: Kept");

        var (lossy, over) = (await Cli.RunAsync("convert", misspelt, folder["a.xlsx"]), await Cli.RunAsync("convert", "blank", kept));
        var (usage, good) = (await Cli.RunAsync("convert", kept, folder["a.pdf"]),
            await Cli.RunAsync("convert", kept, folder["new/b.xlsx"]));

        Assert.Equal([1, 1, 2, 0], [lossy.ExitCode, over.ExitCode, usage.ExitCode, good.ExitCode]);
        Assert.Contains("mesage", lossy.Errors);
        Assert.False(File.Exists(folder["a.xlsx"]));
        Assert.Contains("--force", over.Errors);
        Assert.Contains("Comments are not carried over", good.Errors);
        Assert.Equal("Kept", PlanReader.Read(folder["new/b.xlsx"], PlanOptions.None).Plan.Title);
    }
}
