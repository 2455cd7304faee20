using System.CommandLine;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans;

namespace ExerciseBot.Host.Checking;

/// <summary>The PLAN argument and the flags of every command that reads a plan. Each flag settles what a form would in chat.</summary>
internal sealed class PlanFlags
{
    private readonly Option<string>[] values =
    [
        Value(PlanKeys.Date, "YYYY-MM-DD", "The day of STARTEX. A plan written for another day moves to it."),
        Value(PlanKeys.Start, "HH:MM", "The time of STARTEX. A plan written for another hour moves to it."),
        Value(PlanKeys.Zone, "IANA-NAME", "The time zone that the plan is kept in, such as Europe/Athens."),
        Value(PlanKeys.Scenario, "NAME", "The scenario to play, where the plan holds several."),
        Value(PlanKeys.Unit, "UNIT", "What times such as T+15 count: seconds, minutes, hours or days."),
        Value(PlanKeys.DateOrder, "ORDER", "How to read 03/04/2027: day-first or month-first."),
        Value(PlanKeys.Encoding, "NAME", "A text file's encoding, such as windows-1253."),
    ];

    private readonly (string Prefix, Option<string[]> Option)[] pairs =
    [
        Pairs(PlanKeys.Set, "name=value", "Fills in a variable of the plan."),
        Pairs(PlanKeys.Column, "theirs=ours", "Says what a column holds, as in \"Who gets it=to\"."),
        Pairs(PlanKeys.Role, "spelling=role", "Merges a spelling of a recipient into a role, as in \"Fire Dept=Fire\"."),
    ];

    private readonly Option<bool>[] switches =
    [
        new($"--{PlanKeys.PostAll}") { Description = "Posts radio, phone and face-to-face injects, rather than cue a person." },
        new($"--{PlanKeys.MoveTimes}") { Description = "Moves clock times typed inside a table's messages with STARTEX." },
    ];

    private readonly Option<string[]> sheets =
        new($"--{PlanKeys.Sheet}") { HelpName = "NAME", Description = "The sheet to read. Give it again for more." };

    /// <summary>Adds PLAN and the flags to <paramref name="command"/>. With <paramref name="defaultPlan"/>, PLAN may be left out.</summary>
    public PlanFlags(Command command, string? defaultPlan = null)
    {
        Plan = new("PLAN") { Description = "A plan's file, or the name of an example." };
        if (defaultPlan is not null)
        {
            Plan.DefaultValueFactory = _ => defaultPlan;
        }

        command.Add(Plan);
        foreach (var option in (Option[])[.. values, sheets, .. pairs.Select(pair => pair.Option), .. switches])
        {
            command.Add(option);
        }

        command.Validators.Add(result =>
        {
            foreach (var option in values.Where(option => result.GetResult(option)?.Tokens.Count == 1))
            {
                var given = new Dictionary<string, string> { [option.Name[2..]] = result.GetResult(option)!.Tokens[0].Value };
                PlanOptions.From(given).Faults.ToList().ForEach(fault => result.AddError($"{option.Name}: {fault.Message}"));
            }
        });
    }

    public Argument<string> Plan { get; }

    /// <summary>Writes each problem to standard error. True where the plan can run.</summary>
    public static bool Report(PlanReading reading)
    {
        ProblemList.Write(reading.Problems, Console.Error);
        return reading.CanRun;
    }

    /// <summary>What the flags settle, as <see cref="Engine.Loading.IPlanSource"/> takes it.</summary>
    public Dictionary<string, string> Settled(ParseResult parsed)
    {
        var settled = values.Where(option => parsed.GetValue(option) is not null)
            .ToDictionary(option => option.Name[2..], option => parsed.GetValue(option)!);
        foreach (var option in switches.Where(option => parsed.GetResult(option) is { Implicit: false }))
        {
            settled[option.Name[2..]] = parsed.GetValue(option) ? "yes" : "no";
        }

        foreach (var (prefix, option) in pairs)
        {
            foreach (var pair in parsed.GetValue(option) ?? [])
            {
                // A variable's value may hold an equals sign, and so may a planner's heading.
                var at = prefix == PlanKeys.Set ? pair.IndexOf('=') : pair.LastIndexOf('=');
                settled[prefix + pair[..at].Trim()] = pair[(at + 1)..];
            }
        }

        if (parsed.GetValue(sheets) is [_, ..] names)
        {
            settled[PlanKeys.Sheet] = string.Join('\n', names);
        }

        return settled;
    }

    public PlanOptions Options(ParseResult parsed) => PlanOptions.From(Settled(parsed));

    /// <summary>The file that PLAN stands for: a path, or else a name on the shelf. Null where it is neither.</summary>
    public string? Find(ParseResult parsed) => parsed.GetRequiredValue(Plan) is var plan && File.Exists(plan) ? plan : Shelf().Find(plan);

    public PlanReading Read(ParseResult parsed)
    {
        var name = parsed.GetRequiredValue(Plan);
        if ((Find(parsed) ?? (Directory.Exists(name) ? name : null)) is { } path)
        {
            return PlanReader.Read(path, Options(parsed));
        }

        var message = $"There is no such file, and no one plan of that name. By name there are: {string.Join(", ", Shelf().Names())}.";
        return new(new() { Title = name }, [new(Severity.Error, name, message)]);
    }

    private static PlanShelf Shelf() => new(Environment.GetEnvironmentVariable("PlansFolder"));

    private static Option<string> Value(string key, string form, string description) =>
        new($"--{key}") { HelpName = form, Description = description };

    private static (string, Option<string[]>) Pairs(string prefix, string form, string description)
    {
        var option = new Option<string[]>($"--{prefix.TrimEnd(':')}")
        {
            HelpName = form,
            Description = $"{description} Give it again for more.",
        };
        option.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => token.Value.IndexOf('=') < 1))
            {
                result.AddError($"{option.Name}: write \"{token.Value}\" as {form}.");
            }
        });
        return (prefix, option);
    }
}
