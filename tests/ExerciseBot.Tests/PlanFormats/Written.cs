using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans;
using ExerciseBot.Plans.Workbooks;
using ExerciseBot.Plans.Yaml;
using ExerciseBot.Tests.Support;
using NodaTime.Serialization.SystemTextJson;

namespace ExerciseBot.Tests.PlanFormats;

/// <summary>Reads and converts plans that a test has written.</summary>
internal static class Written
{
    private static readonly JsonSerializerOptions Json =
        new JsonSerializerOptions { WriteIndented = true, Converters = { new JsonStringEnumConverter(), new ZoneById() } }
        .ConfigureForNodaTime(DateTimeZoneProviders.Tzdb);

    public static TheoryData<string> Examples => [.. Directory.GetFiles(Example(""), "*.yaml").Select(file => Path.GetFileName(file))];

    public static string Example(string name) => Path.Combine(Checkout.Root, "examples", name);

    public static PlanOptions Options(params string[] settled) =>
        PlanOptions.From(settled.Select(pair => pair.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]));

    public static PlanReading Yaml(string text, params string[] settled) =>
        PlanReader.Read("plan.yaml", Encoding.UTF8.GetBytes(text), Options(settled));

    public static PlanReading Csv(string text, params string[] settled) =>
        PlanReader.Read("plan.csv", Encoding.UTF8.GetBytes(text), Options(settled));

    public static Plan Clean(this PlanReading reading)
    {
        Assert.Empty(reading.Problems);
        return reading.Plan;
    }

    public static void Tells(this PlanReading reading, Severity severity, string where, params string[] words) => Assert.True(
        reading.Problems.Any(problem => problem.Severity == severity && problem.Where == where && words.All(problem.Message.Contains)),
        $"No {severity} at {where} says {string.Join(" + ", words)}:\n{string.Join('\n', reading.Problems)}");

    public static Inject No(this Plan plan, string id) => plan.Injects.Single(inject => inject.Id == id);

    public static string Whole(this Plan plan) => JsonSerializer.Serialize(plan, Json);

    public static Mapping Tree(PlanFile file, params string[] settled)
    {
        var findings = new Findings();
        var tree = Conversion.Read(file, Options(settled), findings);
        Assert.True(tree is not null, string.Join('\n', findings.About(new() { Title = "" }).Problems));
        return tree;
    }

    public static PlanFile AsYaml(this Mapping tree) => new("plan.yaml", Encoding.UTF8.GetBytes(YamlWriter.Write(tree)));

    public static PlanFile AsWorkbook(this Mapping tree) => new("plan.xlsx", WorkbookWriter.Write(tree));

    public static PlanReading Read(this PlanFile file, params string[] settled) =>
        PlanReader.Read(file.Name, file.Content, Options(settled));

    private sealed class ZoneById : JsonConverter<DateTimeZone>
    {
        public override DateTimeZone Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, DateTimeZone value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Id);
    }
}
