using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Yaml;

namespace ExerciseBot.Plans.Templates;

internal sealed record Variable(string Name, string? Default = null, string? Ask = null);

/// <summary>Fills in <c>{{town}}</c> and asks for what is missing. A value is only ever text: nothing in it is looked at again.</summary>
internal sealed partial class Variables(IEnumerable<Variable> declared, PlanOptions options, Findings findings)
{
    public const int Most = 100;

    private readonly Dictionary<string, Variable> known = declared.DistinctBy(variable => variable.Name, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(variable => variable.Name, StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, string?> used = new(StringComparer.OrdinalIgnoreCase);
    private long added;

    public bool AnyUsed => used.Count > 0;

    public static bool IsName(string name) => Placeholder().Match($"{{{{{name}}}}}").Groups["name"].Value == name;

    public static IEnumerable<string> NamesIn(string text) => Placeholder().Matches(text).Select(match => match.Groups["name"].Value);

    public string Fill(string text, string where) => Placeholder().Replace(text, match =>
    {
        var name = match.Groups["name"].Value;
        if (!used.TryGetValue(name, out var value))
        {
            used[name] = value = used.Count < Most ? ValueOf(name, where) : throw PlanRefusedException.TooMany(Most, "variables");
        }

        added += value?.Length ?? 0;
        return added <= PlanLimits.FileBytes
            ? value ?? match.Value
            : throw PlanRefusedException.TooMany(PlanLimits.FileBytes, "characters from variables");
    });

    /// <summary>A value that changed nothing was probably given under the wrong name.</summary>
    public void TellUnused()
    {
        foreach (var name in options.Variables.Keys.Where(name => !used.ContainsKey(name) && !known.ContainsKey(name))
            .Order(StringComparer.Ordinal))
        {
            findings.Warn("--set", $"The plan has no variable {Words.Quote(name)}. "
                + (AnyUsed ? Misspelling.Advice(name, used.Keys) : "Leave it out."));
        }
    }

    private string? ValueOf(string name, string where)
    {
        var variable = known.GetValueOrDefault(name) ?? new(name);
        var (key, prompt) = (PlanKeys.Set + variable.Name, variable.Ask ?? $"What should stand for \"{variable.Name}\"?");

        // A form's empty box keeps the default.
        if (options.Variables.TryGetValue(name, out var given) && (given.Length > 0 || variable.Default is null))
        {
            return given;
        }

        if (variable.Default is null)
        {
            var nearest = known.ContainsKey(name) ? null : Misspelling.Nearest(name, known.Keys);
            findings.Ask(where, $"{{{{{name}}}}} has no value. " + (nearest is null ? "" : $"Did you mean {{{{{nearest}}}}}? ")
                + $"Give one, as in --set \"{name}=…\".", new(key, prompt, []));
        }
        else if (variable.Ask is not null)
        {
            findings.Understand($"{{{{{name}}}}} is {Words.Quote(variable.Default)}. Change it with --set, or in chat among the plan's settings.");
            findings.Offer(new(key, $"{prompt} Leave it empty for {Words.Quote(variable.Default)}.", []));
        }

        return variable.Default;
    }

    // Neither a time such as {{T-10m}} nor a chat platform's {{DATE(…)}} is a variable.
    [GeneratedRegex(@"\{\{ ?(?![Tt] ?- ?[0-9])(?<name>[\p{L}_](?:[\p{L}\p{M}\p{N}_ .'-]{0,48}[\p{L}\p{M}\p{N}_])?) ?\}\}")]
    private static partial Regex Placeholder();
}
