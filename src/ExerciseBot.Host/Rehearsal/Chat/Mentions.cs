using System.Text.RegularExpressions;
using ExerciseBot.Core.Chat;

namespace ExerciseBot.Host.Rehearsal.Chat;

/// <summary>Finds the people named with @ in a typed command, as a chat client's own picker would have.</summary>
internal static class Mentions
{
    /// <summary>The text comes back with each name spelt as its person's is. Of two names that both fit, the longer is meant.</summary>
    public static (string Text, ImmutableArray<Person> People) In(string text, IEnumerable<Person> people)
    {
        var known = people.OrderByDescending(person => person.Name.Length).ToList();
        var found = new List<Person>();
        var pattern = $@"(?<!\w)@(?:{string.Join('|', known.Select(person => $"({Regex.Escape(person.Name)})"))})(?!\w)";
        var spelt = Regex.Replace(text, pattern, match =>
        {
            found.Add(known.Where((_, place) => match.Groups[place + 1].Success).First());
            return $"@{found[^1].Name}";
        }, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return (spelt, [.. found.Distinct()]);
    }
}
