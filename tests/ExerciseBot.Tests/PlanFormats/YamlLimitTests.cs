using CsCheck;
using ExerciseBot.Core.Plans;
using static ExerciseBot.Tests.PlanFormats.Written;

namespace ExerciseBot.Tests.PlanFormats;

public class YamlLimitTests
{
    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    private static void IsRefused(string yaml, string words) => Yaml(yaml).Tells(Severity.Error, "plan.yaml", words);

    [Fact]
    public void An_alias_bomb_is_refused_without_being_unpacked()
    {
        IsRefused("a0: &a0 [x]\n" + string.Concat(Enumerable.Range(1, 40)
            .Select(level => $"a{level}: &a{level} [{Times(9, $"*a{level - 1}, ")}]\n")), "alias");
        IsRefused($"title: &t {Times(100_000, "x")}\ninjects:\n{Times(450, "  - message: *t\n")}", "characters");
    }

    [Fact]
    public void Long_lists_and_endless_faults_stop_the_reading()
    {
        IsRefused($"title: T\ninjects: [{{ objectives: [{Times(501, "a, ")}] }}]", "500 objectives");
        IsRefused($"title: T\ninjects: [{Times(600, "*a, ")}]", "500 faults");
    }

    [Fact]
    public void An_alias_of_itself_is_an_error() => Yaml("title: T\ninjects: &all [*all]").Tells(Severity.Error, "line 2", "*all");

    [Fact]
    public void A_variable_cannot_blow_a_plan_up() =>
        IsRefused($"variables: {{ x: {Times(100_000, "x")} }}\ntitle: T{Times(500, "{{x}}")}", "from variables");

    [Theory]
    [InlineData("[")]
    [InlineData("{ a: ")]
    [InlineData("- ")]
    public void Deep_nesting_is_refused(string opening) => IsRefused(Times(100_000, opening), "nesting");

    [Fact]
    public void The_most_injects_and_roles_are_read_and_one_more_is_refused()
    {
        static string Plan(int injects, int roles) =>
            "title: T\ninjects:\n" + string.Concat(Enumerable.Range(0, injects)
                .Select(index => $"  - {{ time: T+{index}m, to: R{index % roles}, title: A }}\n"));

        var plan = Yaml(Plan(20_000, 500)).Clean();
        Assert.Equal((20_000, 500), (plan.Injects.Length, plan.Roles.Length));
        IsRefused(Plan(20_001, 1), "20,000 injects");
        IsRefused(Plan(501, 501), "500 roles");
    }

    [Theory]
    [InlineData("")]
    [InlineData("# Only a comment")]
    [InlineData("- a list")]
    public void A_file_with_no_plan_says_how_to_begin(string yaml) => IsRefused(yaml, "title:");

    [Theory]
    [MemberData(nameof(Examples), MemberType = typeof(Written))]
    public void Mangled_YAML_ends_in_a_message_or_a_sound_plan(string example)
    {
        var yaml = File.ReadAllText(Example(example));
        var piece = Seeded.OneOf(
            "", "\n", " ", "\t", ":", ": ", "- ", "[", "]", "{", "}", "{{", "}}", "\"", "'", "\\",
                "\"\\U7fffffff\"", "&a ", "*a", "!", "!!", "? ", "|", ">9", "#", ",",
            "\n%YAML 9\n", "\n---\n", "\n...\n", "\u0001", "\u0085", "\uFFFE", "🌊", "-1", "99999999999999999999",
                "999999d", "D999 ", "~", "ALL");
        var edit = Gen.Select(Gen.Int[0, yaml.Length - 1], Gen.OneOf(Gen.Int[0, 3], Gen.Int[0, 300]), piece);

        Seeded.Check(edit.Array[1, 3], 200, edits =>
        {
            var reading = Yaml(edits.OrderByDescending(one => one.Item1).Aggregate(yaml, (text, one) =>
                text[..one.Item1] + one.Item3 + text[Math.Min(text.Length, one.Item1 + one.Item2)..]));

            Assert.All(reading.Problems, problem => Assert.Matches(@"^\S.* \S.*[.?]$", $"{problem.Where} {problem.Message}"));
            Assert.Empty(reading.Plan.Injects.SelectMany(inject => inject.To).Except(reading.Plan.Roles.Select(role => role.Name)));
            Assert.False(string.IsNullOrWhiteSpace(reading.Plan.Banner));
        });
    }
}
