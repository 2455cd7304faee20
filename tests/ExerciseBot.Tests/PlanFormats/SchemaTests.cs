using System.Text.Json;
using ExerciseBot.Plans.Yaml;
using ExerciseBot.Tests.Support;
using Json.Schema;
using YamlDotNet.Serialization;
using static ExerciseBot.Tests.PlanFormats.Written;

namespace ExerciseBot.Tests.PlanFormats;

public class SchemaTests
{
    private static readonly string Published = Path.Combine(Checkout.Root, "docs", "plan.schema.json");

    private static string Reference => File.ReadAllText(Path.Combine(Checkout.Root, "docs", "plans.md"));

    private static bool EditorAccepts(string yaml)
    {
        var typed = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build().Deserialize<object>(yaml);
        return JsonSchema.FromFile(Published).Evaluate(JsonSerializer.SerializeToNode(typed)).IsValid;
    }

    private static IEnumerable<string> Keys(Shape shape) =>
        (shape as Group ?? (shape as Groups)?.Item)?.Fields.SelectMany(field => Keys(field.Shape).Prepend(field.Key)) ?? [];

    [Fact]
    public void The_published_schema_is_the_one_that_the_reader_goes_by()
    {
        var current = Path.Combine(AppContext.BaseDirectory, "plan.schema.json");
        File.WriteAllText(current, PlanSchema.Json());

        Assert.True(File.ReadAllText(Published) == PlanSchema.Json(), $"The format has changed. Copy {current} to {Published}.");
    }

    [Theory]
    [MemberData(nameof(Examples), MemberType = typeof(Written))]
    public void An_editor_accepts_each_example(string example) => Assert.True(EditorAccepts(File.ReadAllText(Example(example))));

    [Theory]
    [InlineData("injects: []")]
    [InlineData("title: T\ninjects: [{ mesage: Hello }]")]
    [InlineData("title: T\nkind: picnic")]
    [InlineData("title: T\nbanner: ' '")]
    [InlineData("title: T\ninjects: [{ decision: { options: [A, B] } }]")]
    public void An_editor_marks_what_the_reader_refuses(string yaml) =>
        Assert.Equal((false, false), (EditorAccepts(yaml), Yaml(yaml).CanRun));

    [Fact]
    public void The_reference_names_every_key() => Assert.DoesNotContain(Keys(PlanFormat.Plan), key => !Reference.Contains($"`{key}`"));

    [Fact]
    public void The_references_samples_together_make_a_plan_with_no_problems()
    {
        var yaml = string.Concat(Reference.Split("```yaml\n").Skip(1).Select(sample => sample.Split("```")[0]));

        Assert.NotEmpty(Yaml(yaml).Clean().Questionnaires);
        Assert.True(EditorAccepts(yaml));
    }
}
