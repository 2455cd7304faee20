using ExerciseBot.Core.Plans;
using ExerciseBot.Plans;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.PlanFormats.Written;

namespace ExerciseBot.Tests.PlanFormats;

public class ExampleTests
{
    private static Plan Load(string name, params string[] settled) => PlanReader.Read(Example(name), Options(settled)).Clean();

    private static IEnumerable<Instant?> Times(Plan plan) =>
        plan.Injects.Where(inject => inject.Offset is not null).Select(inject => plan.StartsAt + inject.Offset);

    [Theory]
    [MemberData(nameof(Examples), MemberType = typeof(Written))]
    public void An_example_loads_with_no_flags_and_no_warnings_and_is_ready_to_run(string example)
    {
        var plan = Load(example);

        Assert.StartsWith("After ", plan.Source);
        Assert.NotEmpty(plan.Questionnaires);
        Assert.Contains(plan.Injects, inject => inject.Decision is not null);
        Assert.All(plan.Injects, inject =>
            Assert.True(inject is { Expected.Length: > 0, Objectives.Length: > 0, To.Length: > 0 }, inject.Id));
    }

    [Fact]
    public void The_earthquake_tabletop_plays_through_by_itself()
    {
        var plan = Load("earthquake-tabletop.yaml");

        Assert.Equal((Duration.Zero, 4), (plan.Injects[0].Offset, plan.Injects[0].To.Length));
        Assert.Equal([0, 75, 150], plan.Phases.Select(phase => phase.Offset!.Value.TotalMinutes));
        Assert.DoesNotContain(plan.Phases, phase => phase.Wait);
        Assert.DoesNotContain(plan.Injects, inject => inject.NeedsApproval || inject.Spoken || inject.Offset is null);
        var outage = Assert.Single(plan.Injects, inject => inject.Outage is not null);
        Assert.Equal(new LocalTime(8, 20), outage.StoryTime!.Time);
        Assert.DoesNotContain(plan.Injects, inject => inject.Offset >= outage.Offset && inject.Means == outage.Outage!.Means);
    }

    [Theory]
    [InlineData("Manila Trench", "2017-02-16")]
    [InlineData("New Britain-San Cristobal Trench", "2017-02-16")]
    [InlineData("New Hebrides Trench", "2017-02-15")]
    [InlineData("Tonga Trench", "2017-02-15")]
    [InlineData("Peru-Chile Trench", "2017-02-15")]
    [InlineData("Colombia-Ecuador Trench", "2017-02-15")]
    public void Each_PacWave_scenario_keeps_the_manuals_schedule(string scenario, string date)
    {
        var plan = Load("pacwave17.yaml", $"scenario={scenario}");
        var manual = PlanReader.Read(Checkout.Shared("plans/pacwave17.csv"), Options($"scenario={scenario}", $"date={date}")).Plan;

        Assert.Equal(Times(manual), Times(plan));
        Assert.Equal(manual.Injects.Select(inject => inject.Id), plan.Injects.Select(inject => inject.Id.TrimEnd('a')));
    }

    [Fact]
    public void PacWave_has_the_whole_form_and_its_wave_times_move_with_STARTEX()
    {
        var plan = Load("pacwave17.yaml", "date=2027-06-01", "start=22:00", "zone=Asia/Tokyo");
        var numbered = new[] { 3, 4, 7, 12 }.SelectMany((count, part) => Enumerable.Range(1, count).Select(place => $"{part + 1}.{place}"));

        Assert.Equal(numbered, plan.Questionnaires[0].Pages.SelectMany(page => page.Questions)
            .Select(question => question.Ref).Where(number => number.Contains('.')));
        Assert.Contains("first wave at 02:30 JST on 2 Jun", MessageTimes.Fill(plan.No("PTWC 2").Text, plan.StartsAt!.Value, plan.Zone!));
    }

    [Fact]
    public void Belasica_has_the_scenarios_29_items_at_their_times_and_a_branch_for_each_answer()
    {
        var plan = Load("belasica-wildfire.yaml");

        Assert.Equal(plan.No("10").Decision!.Options, plan.Injects.Select(inject => inject.After?.Option).OfType<string>());
        Assert.Equal(Times(PlanReader.Read(Checkout.Shared("plans/belasica.xlsx"), Options("date=2021-09-03", "zone=Europe/Skopje")).Plan),
            Times(plan));
    }

    [Theory]
    [InlineData("tsunami-local.yaml", "Warning Advisory Warning")]
    [InlineData("tsunami-distant.yaml", "Information Watch Warning Advisory")]
    [InlineData("pacwave17.yaml", "Watch Warning")]
    public void The_criteria_table_gives_the_alert_that_each_expected_action_names(string example, string levels)
    {
        var plan = Load(example);
        var judged = plan.Injects.Where(inject => inject.Decision?.Table is not null)
            .Select(inject => (inject.Expected, Level: plan.Criteria[0].AnswerFor(inject.Facts)!)).ToList();

        Assert.Equal(levels.Split(' '), judged.Select(inject => inject.Level));
        Assert.All(judged, inject => Assert.Contains(inject.Level, inject.Expected, StringComparison.OrdinalIgnoreCase));
    }
}
