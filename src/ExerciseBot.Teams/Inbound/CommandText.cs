using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using ExerciseBot.Core.Chat;

namespace ExerciseBot.Teams.Inbound;

/// <summary>Turns a message into a command as the engine reads it: plain text, and the people mentioned in it.</summary>
internal static partial class CommandText
{
    public static async Task<(string Text, ImmutableArray<Person> Mentions)> ReadAsync(Activity message, Func<Account, Task<Person?>> identify)
    {
        var unused = (message.Entities ?? []).OfType<Entity>().Where(entity => entity is { Type: "mention", Mentioned.Id: not null }).ToList();
        var (text, people) = (new StringBuilder(), new List<Person>());
        var source = message.Text ?? "";
        var (position, previous) = (0, (string?)null);
        foreach (Match tag in Mention().Matches(source))
        {
            // A tag with no entity is something that the person typed.
            var index = unused.FindIndex(entity => Plain(entity.Text ?? "") == Plain(tag.Value));
            if (index < 0)
            {
                continue;
            }

            var account = unused[index].Mentioned!;
            var before = Plain(source[position..tag.Index]);
            unused.RemoveAt(index);
            position = tag.Index + tag.Length;

            // Teams may make a mention of each word of one name.
            if (account.Id == previous && string.IsNullOrWhiteSpace(before))
            {
                continue;
            }

            text.Append(before);
            previous = account.Id;
            if (message.IsTheBot(account))
            {
                continue;
            }

            var person = account.Id!.StartsWith("19:", StringComparison.Ordinal) ? null : await identify(account);
            text.Append('@').Append(person?.Name ?? Plain(tag.Groups[1].Value));
            if (person is not null)
            {
                people.Add(person);
            }
            else
            {
                previous = null;
            }
        }

        return (text.Append(Plain(source[position..])).ToString().Trim(), [.. people.Distinct()]);
    }

    private static string Plain(string text) => WebUtility.HtmlDecode(text).Replace('\u00A0', ' ').Replace("\r\n", "\n");

    [GeneratedRegex("<at(?: [^<>]*)?>([^<]*)</at>")]
    private static partial Regex Mention();
}
