using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Yaml;

namespace ExerciseBot.Plans.Templates;

/// <summary>Settles a written plan for one run: picks its scenario, and fills in its variables.</summary>
internal static class Template
{
    public static (Section Plan, Section? Scenario) Settle(Mapping written, PlanOptions options, Findings findings)
    {
        var plan = new Section(written, PlanFormat.Plan, findings);
        var scenarios = plan.Children("scenarios");
        var names = Names.Given("the scenarios", scenarios, "name", findings);
        var chosen = Choose(plan, names, options);
        var scenario = scenarios.FirstOrDefault(scenario => scenario["name"] == chosen);
        var injects = plan.Children("injects")
            .Where(inject => inject.Values("scenarios").SelectMany(names.Split).Select(name => names.Resolve(name)).ToList() is var own
                && (own.Count == 0 || own.Contains(chosen)))
            .Select(inject => inject.Node.With("scenarios", null));
        var played = written.With("variables", null).With("scenarios", null).With("injects", new Sequence(written.Where, [.. injects]));

        var variables = new Variables(Declared(plan, scenario), options, findings);
        var filled = (Mapping)Fill(played, variables);
        variables.TellUnused();

        // A value may have left blank what must not be, such as the banner.
        return (new(variables.AnyUsed ? FormatCheck.Of(filled, findings, again: true) : filled, PlanFormat.Plan, findings), scenario);
    }

    /// <summary>Where the choice is open, the first scenario stands in, so that the plan's other faults are told too.</summary>
    private static string? Choose(Section plan, Names names, PlanOptions options)
    {
        var (findings, question) = (plan.Findings, PlanQuestions.Scenario(names.All));
        var usual = names.Resolve(plan.Value("default-scenario")) ?? (names.All is [var only] ? only : null);
        if (names.All.Count == 0)
        {
            if (options.Scenario is not null)
            {
                findings.Warn("--scenario", $"The plan has no scenarios, so {Words.Quote(options.Scenario)} changes nothing.");
            }

            return null;
        }

        var wanted = Words.Fold(options.Scenario ?? "");
        var holding = names.All.Where(name => Words.Fold(name).Contains(wanted, StringComparison.Ordinal)).ToList();
        var chosen = options.Scenario is null ? usual : names.Find(options.Scenario) ?? (holding is [var one] ? one : null);
        if (chosen is null)
        {
            var fault = options.Scenario is null
                ? "The plan has several scenarios."
                : $"The plan has no scenario {Words.Quote(options.Scenario)}.";
            findings.Ask(plan.Where("scenarios"), $"{fault} Pick one with --scenario: {Words.List(names.All)}.", question);
        }
        else if (names.All.Count > 1)
        {
            findings.Understand($"The scenario is {Words.Quote(chosen)}. "
                + $"The others are {Words.List(names.All.Where(name => name != chosen))}.");
            findings.Offer(question);
        }

        return chosen ?? names.All[0];
    }

    private static IEnumerable<Variable> Declared(Section plan, Section? scenario)
    {
        var listed = plan.Children("variables");
        Names.Given("the variables", listed, "name", plan.Findings);
        foreach (var variable in listed.Where(variable => !Variables.IsName(variable["name"])))
        {
            variable.Error("name", $"{Words.Quote(variable["name"])} cannot be a variable's name. Use a few plain words, with no braces.");
        }

        return [
            .. (scenario?.Pairs("set") ?? []).Select(pair => new Variable(pair.Name, pair.Value.Text)),
            .. listed.Select(variable => new Variable(variable["name"], variable.Optional("default"), variable.Optional("ask"))),
        ];
    }

    private static Node Fill(Node node, Variables variables) => node switch
    {
        Scalar scalar => scalar with { Text = variables.Fill(scalar.Text, scalar.Where) },
        Sequence list => list with { Items = [.. list.Items.Select(item => Fill(item, variables))] },
        Mapping keys => keys with { Entries = [.. keys.Entries.Select(entry => entry with { Value = Fill(entry.Value, variables) })] },
        _ => node,
    };
}
