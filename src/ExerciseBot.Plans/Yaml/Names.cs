using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>The names that one part of a plan gives, to which other parts refer in any case or spacing.</summary>
internal sealed class Names
{
    private const int MostAdvised = 200;

    private readonly string what;
    private readonly Findings findings;
    private readonly Dictionary<string, string> byFolded = [];
    private readonly HashSet<string> exact = [];
    private readonly List<string> all = [];
    private int missed;

    /// <summary><paramref name="what"/> ends the sentence "… is not one of".</summary>
    public Names(string what, IEnumerable<string> names, Findings findings)
    {
        (this.what, this.findings) = (what, findings);
        foreach (var name in names.Where(name => name.Length > 0 && exact.Add(name)))
        {
            byFolded.TryAdd(Words.Fold(name), name);
            all.Add(name);
        }
    }

    public IReadOnlyList<string> All => all;

    /// <summary>The names under <paramref name="key"/>, which must all differ.</summary>
    public static Names Given(string what, IReadOnlyList<Section> items, string key, Findings findings)
    {
        var seen = new HashSet<string>();
        foreach (var item in items.Where(item => item[key].Length > 0 && !seen.Add(item[key])))
        {
            item.Error(key, $"{Words.Quote(item[key])} stands twice among {what}. Remove or rename one.");
        }

        return new(what, items.Select(item => item[key]), findings);
    }

    public string? Find(string written) => exact.Contains(written) ? written : byFolded.GetValueOrDefault(Words.Fold(written));

    /// <summary>The name as it was given. One that was not given is reported.</summary>
    public string? Resolve(Scalar? written, Severity severity = Severity.Error)
    {
        if (written is null)
        {
            return null;
        }

        var name = Find(written.Text);
        if (name is null)
        {
            var advice = ++missed <= MostAdvised ? Misspelling.Advice(written.Text, all) : "Correct it.";
            findings.Take([new(severity, written.Where, $"{Words.Quote(written.Text)} is not one of {what}. {advice}")]);
        }

        return name;
    }

    /// <summary>Takes "Fire, Health" for two names, unless it is itself one.</summary>
    public IEnumerable<Scalar> Split(Scalar written) => Find(written.Text) is not null
        ? [written]
        : written.Text.Split([';', ','], FormatCheck.MostInAList + 1,
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(part => written with { Text = part });
}
