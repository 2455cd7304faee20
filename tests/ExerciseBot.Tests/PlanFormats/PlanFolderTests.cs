using ExerciseBot.Core.Plans;
using ExerciseBot.Plans;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.PlanFormats.Written;

namespace ExerciseBot.Tests.PlanFormats;

public sealed class PlanFolderTests : IDisposable
{
    private readonly TempFolder top = new();

    public PlanFolderTests()
    {
        Directory.CreateDirectory(top["plan/maps"]);
        Directory.CreateDirectory(top["plan-private"]);
        top.Write("plan-private/secret.txt", "secret");
        File.WriteAllBytes(top["plan/maps/area.png"], [0x89, 0x50, 0x4E, 0x47, 1, 2, 3]);
    }

    public void Dispose() => top.Dispose();

    private static string Sending(string files) => $"title: T\ninjects: [{{ to: Fire, title: A, files: [{files}] }}]";

    private PlanReading Read(string yaml) => PlanReader.Read(top.Write("plan/plan.yaml", yaml), PlanOptions.None);

    private PlanReading WithSop(string table)
    {
        top.Write("plan/sop.csv", table);
        return Read(Sending("") + "\nsops: [{ title: S, role: Fire, table: sop.csv }]");
    }

    [Fact]
    public void Files_come_from_the_plans_folder_and_only_a_real_image_is_one()
    {
        top.Write("plan/fake.png", "<script>");
        var reading = Read(Sending(@"maps\area.png, fake.png"));

        var files = reading.Clean().No("1").Files;
        Assert.Equal([("area.png", true), ("fake.png", false)], files.Select(file => (file.Name, file.IsImage())));
        Assert.Equal(File.ReadAllBytes(top["plan/maps/area.png"]), reading.Files[files[0].Id]);
    }

    [Theory]
    [InlineData("../plan-private/secret.txt")]
    [InlineData(@"maps\..\..\plan-private\secret.txt")]
    [InlineData("../plan-private/absent.txt")]
    [InlineData("ABSOLUTE")]
    [InlineData("file-link.txt")]
    [InlineData("folder-link/secret.txt")]
    [InlineData("link-to-link.txt")]
    public void Nothing_outside_the_folder_is_read_even_through_a_link(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making links needs an administrator.");
        File.CreateSymbolicLink(top["plan/file-link.txt"], "../plan-private/secret.txt");
        Directory.CreateSymbolicLink(top["plan/folder-link"], top["plan-private"]);
        File.CreateSymbolicLink(top["plan/link-to-link.txt"], "folder-link/secret.txt");
        var path = name == "ABSOLUTE" ? top["plan-private/secret.txt"] : name;

        var reading = Read($"{Sending($"'{path}'")}\nsops: [{{ title: S, role: Fire, table: '{path}' }}]");

        reading.Tells(Severity.Error, "line 2", "outside the plan's folder");
        reading.Tells(Severity.Error, "line 3", "outside the plan's folder");
        Assert.Empty(reading.Files);
    }

    [Fact]
    public void Links_that_stay_inside_work_and_a_circle_of_them_is_an_error()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making links needs an administrator.");
        File.CreateSymbolicLink(top["plan/map.png"], "maps/area.png");
        File.CreateSymbolicLink(top["plan/circle"], "circle");
        Directory.CreateSymbolicLink(top["shortcut"], top["plan"]);
        top.Write("plan/plan.yaml", Sending("map.png"));

        Assert.Single(PlanReader.Read(top["shortcut/plan.yaml"], PlanOptions.None).Files);
        Read(Sending("circle")).Tells(Severity.Error, "line 2", "could not be opened");
    }

    [Fact]
    public void A_missing_file_too_much_and_a_plan_sent_in_chat_each_get_their_own_message()
    {
        File.WriteAllBytes(top["plan/film.mp4"], new byte[PlanLimits.FileBytes + 1]);

        Read(Sending("absent.pdf")).Tells(Severity.Error, "line 2", "absent.pdf", "not in the plan's folder");
        Read(Sending("film.mp4")).Tells(Severity.Error, "line 2", "20 MB");
        Yaml(Sending("ExerciseBot.Tests.dll")).Tells(Severity.Error, "line 2", "has no folder");
    }

    [Theory]
    [InlineData("STEP;TIME since EQ*;ACTIVITY;ACTION AND PROCEDURES;WHO IS RESPONSIBLE;TIME TO PROCESS;NOTE / CHECKLIST")]
    [InlineData("Our SOP\n\nStep;Time Since Notification;What Activity;Action to be taken / done;Who is Responsible;Time How long to process;Note Checklist")]
    public void An_SOP_is_read_from_a_table_in_the_templates_own_columns(string headings)
    {
        var steps = WithSop($"""
            {headings}
            1;0–1 min;Alarm;"• Listen • Look";"• Officer
            • Supervisor";1 - 2 minutes;"☐ Depth
            ☐ Magnitude"
            2;EQ+03 min;Analyse;;;;
            3;07 min to hours;Issue;;;;
            """).Clean().Sops[0].Steps;

        Assert.Equal([("1", 1), ("2", 3), ("3", null)], steps.Select(step => (step.Number, step.Target?.Minutes)));
        Assert.Equal(("Alarm", "Listen\nLook\nTime to process: 1 - 2 minutes", "Officer, Supervisor"),
            (steps[0].Activity, steps[0].Action, steps[0].Responsible));
        Assert.Equal(["Depth", "Magnitude"], steps[0].Checklist);
    }

    [Fact]
    public void A_numbered_step_may_run_on_over_several_rows()
    {
        var steps = WithSop("Step,Time since EQ,Activity,Action,Checklist\n1,1 min,Alarm,Listen,Depth\n,,,Look,\n,,,,Size\n2,3 min,Warn,Send,---")
            .Clean().Sops[0].Steps;

        Assert.Equal([("1", "Listen\nLook", "Depth+Size"), ("2", "Send", "")],
            steps.Select(step => (step.Number, step.Action, string.Join('+', step.Checklist))));
    }

    [Fact]
    public void A_fault_in_an_SOP_table_names_its_file_and_row()
    {
        WithSop("Step,Time since EQ,Activity\n1,soon,Alarm").Tells(Severity.Error, "sop.csv, row 2", "\"soon\"");
        WithSop("Name,Phone\nOffice,1").Tells(Severity.Error, "sop.csv", "headings");
    }

    [Fact]
    public void A_unit_in_the_heading_serves_for_bare_numbers() =>
        Assert.Equal(Duration.FromMinutes(3), WithSop("Step,Time since EQ (min),Activity\n1,3,Alarm").Clean().Sops[0].Steps[0].Target);
}
