using System.Globalization;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Tables;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Times;
using ExerciseBot.Plans.Yaml;

namespace ExerciseBot.Plans.Workbooks;

/// <summary>Any readable plan as a tree in our format, with every scenario in it and its variables still open.</summary>
internal static class Conversion
{
    private static readonly LocalDate AnyDay = new(2027, 1, 11);

    public static Mapping Blank { get; } = new Mapping("", []).With("title", new Scalar("", "New exercise"));

    /// <summary>Null where an error means that part of the plan would be lost.</summary>
    /// <exception cref="PlanRefusedException">The file cannot be read at all.</exception>
    public static Mapping? Read(PlanFile file, PlanOptions options, Findings findings)
    {
        if (file.Content.Length > PlanLimits.FileBytes)
        {
            throw PlanRefusedException.TooMany(PlanLimits.FileBytes >> 20, "MB");
        }

        var tree = file.Extension is ".yaml" or ".yml" ? WithFlags(FromYaml(file, options, findings), options, findings)
            : TableFile.Read(file, options, findings) is var sheets && WorkbookReader.IsOurs(sheets)
                ? WithFlags(WorkbookReader.Read(sheets, findings), options, findings)
                : FromMsel(file, sheets, options, findings);
        return tree is null || findings.HasErrors ? null : FormatCheck.Of(WithDefaults(tree, options), findings);
    }

    /// <summary>The files that the plan expects to find in its folder.</summary>
    public static List<string> FilesOf(Mapping plan) =>
    [
        .. Items(plan, "injects").SelectMany(inject => (inject["files"] as Sequence)?.Items ?? [])
            .Concat(Items(plan, "sops").Select(sop => sop["table"])).OfType<Scalar>().Select(name => name.Text).Distinct(),
    ];

    private static Mapping? FromYaml(PlanFile file, PlanOptions options, Findings findings)
    {
        var text = TextDecoder.Decode(file, options, findings);
        if (YamlParser.Parse(text, findings) is not { } root)
        {
            return null;
        }

        if (YamlParser.FirstComment(text) is { } line)
        {
            findings.Warn($"line {line}", "Comments are not carried over. Put what controllers should know under an inject's \"notes\".");
        }

        return FormatCheck.Of(root, findings);
    }

    private static Mapping? FromMsel(PlanFile file, IReadOnlyList<Sheet> sheets, PlanOptions options, Findings findings)
    {
        PlanReading Reading(PlanOptions settled) => TablePlan.Read(file, sheets, settled, new());
        var whole = Reading(options);
        var names = options.Scenario is null
            ? whole.Questions.FirstOrDefault(question => question.Key == PlanKeys.Scenario)?.Options ?? []
            : [];
        var scenarios = new List<MselScenario>();
        foreach (var name in names.Length <= 100 ? names.DefaultIfEmpty() : throw PlanRefusedException.TooMany(100, "scenarios"))
        {
            var own = options with { Scenario = name ?? options.Scenario };
            var reading = name is null ? whole : Reading(own);
            findings.Take(reading.Problems);

            // With no date a plan keeps only offsets. Reading it for some day shows whether it was written in clock times.
            var dated = reading.Plan.StartsAt is null ? Reading(own with { Date = AnyDay, Start = null }).Plan : reading.Plan;
            scenarios.Add(new(name, reading.Plan, dated.StartsAt?.InZone(dated.Zone ?? DateTimeZone.Utc).TimeOfDay));
        }

        return findings.HasErrors ? null : FormatCheck.Of(MselTree.Of(scenarios), findings);
    }

    /// <summary>The flags become the new file's own settings, unless its times would then mean something else.</summary>
    private static Mapping? WithFlags(Mapping? plan, PlanOptions options, Findings findings)
    {
        if (plan is null)
        {
            return null;
        }

        var clocks = ((string[])["injects", "phases", "programme", "rests"]).SelectMany(key => Items(plan, key))
            .SelectMany(item => new[] { item["time"], item["until"] }).OfType<Scalar>()
            .Select(time => TimeText.Parse(time.Text)).OfType<ClockTime>().ToList();
        if ((options.Start is not null && clocks.Count > 0)
            || (options.Date is not null && clocks.Exists(clock => clock.Day is CalendarDay or NumericDay)))
        {
            findings.Error("--date and --start", "The plan's own clock times or dates would have to be rewritten. "
                + "Convert it as it is, and give these when you run it.");
        }

        (string Key, string? Value)[] flags =
        [
            ("zone", options.Zone?.Id),
            ("default-scenario", options.Scenario),
            ("date", options.Date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            ("start", options.Start is { } start ? MselTree.Clock(start) : null),
            ("kind", options.PostAll ? "tabletop" : null),
        ];
        foreach (var (key, value) in flags.Where(flag => flag.Value is not null))
        {
            plan = plan.With(key, new Scalar($"--{key}", value!))
                .With("scenarios", new Sequence(plan.Where, [.. Items(plan, "scenarios").Select(scenario => scenario.With(key, null))]));
        }

        return plan;
    }

    private static Mapping WithDefaults(Mapping plan, PlanOptions options)
    {
        var variables = Items(plan, "variables").ToList();
        foreach (var (name, value) in options.Variables.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            var at = variables.FindIndex(variable =>
                string.Equals((variable["name"] as Scalar)?.Text, name, StringComparison.OrdinalIgnoreCase));
            if (at < 0)
            {
                variables.Add(new Mapping("--set", []).With("name", new Scalar("--set", name)));
            }

            var index = at < 0 ? variables.Count - 1 : at;
            variables[index] = variables[index].With("default", new Scalar("--set", value));
        }

        return plan.With("variables", new Sequence(plan.Where, variables));
    }

    private static IEnumerable<Mapping> Items(Mapping plan, string key) => (plan[key] as Sequence)?.Items.Cast<Mapping>() ?? [];
}
