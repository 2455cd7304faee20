using System.Security.Cryptography;
using System.Text;

namespace ExerciseBot.Core.AfterAction;

internal enum FindingKind { Strength, Improvement }

/// <summary>
/// What a stated rule makes of the journal, and the entries that show it. <paramref name="Key"/> names the rule and its
/// subject, so it is the same in every run of a plan. Keys are stored: a rule's name may not change.
/// </summary>
internal sealed record Finding(string Key, FindingKind Kind, string Text, ImmutableArray<int> Entries)
{
    private const int LongestKey = 80;

    /// <summary>The rule's standing advice, for the director to accept or reword.</summary>
    public string? Recommendation { get; init; }

    /// <summary>It quotes a hotwash point or an observation, whose number means nothing in another run.</summary>
    public bool Quoted { get; init; }

    public static Finding Strength(string rule, string subject, string text, IEnumerable<int> entries) =>
        new(KeyOf(rule, subject), FindingKind.Strength, text, [.. entries.Distinct().Order()]);

    public static Finding Improvement(string rule, string subject, string text, IEnumerable<int> entries, string recommendation) =>
        Strength(rule, subject, text, entries) with { Kind = FindingKind.Improvement, Recommendation = recommendation };

    private static string KeyOf(string rule, string subject) =>
        subject.Length == 0 ? rule
        : rule.Length + subject.Length < LongestKey ? $"{rule}:{subject}"
        : $"{rule}:{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(subject)))[..16]}";
}
