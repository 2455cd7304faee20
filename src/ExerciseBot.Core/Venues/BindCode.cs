using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace ExerciseBot.Core.Venues;

/// <summary>
/// Lets someone who is not the director bind one role, once. A code is 60 bits of a keyed hash of the role, how often it
/// has been bound and the half-hour, so nothing is stored, and one that players saw typed is already spent.
/// </summary>
internal static partial class BindCode
{
    public const string Wrong = "That code is wrong, used or expired. The director can get a new one with “codes”.";

    private const string Alphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private const int SecondsInPeriod = 30 * 60;

    public static string For(Run run, ImmutableArray<byte> secret, string role, Instant now)
    {
        var times = run.Venue.Roles.GetValueOrDefault(role)?.Times ?? 0;
        var hash = HMACSHA256.HashData(secret.AsSpan(), Encoding.UTF8.GetBytes($"bind|{times}|{now.ToUnixTimeSeconds() / SecondsInPeriod}|{role}"));
        return string.Join('-', hash.Take(12).Select(value => Alphabet[value % 32]).Chunk(4).Select(letters => new string(letters)));
    }

    public static (string Role, string Code)? Split(string typed) =>
        Pattern().Match(typed) is { Success: true } match ? (typed[..match.Index], match.Groups[1].Value.ToUpperInvariant()) : null;

    public static string? RoleOpenedBy(Run run, ImmutableArray<byte> secret, string typedRole, string code, Instant now) =>
        Spelling.MatchOrBeginning(typedRole, run.RoleNames) is { } role
        && new[] { now, now - Duration.FromSeconds(SecondsInPeriod) }.Any(at =>
            CryptographicOperations.FixedTimeEquals(Encoding.ASCII.GetBytes(For(run, secret, role, at)), Encoding.ASCII.GetBytes(code)))
            ? role
            : null;

    public static Block?[] Listing(Run run, Request request, IReadOnlyList<string> roles) =>
    [
        new Paragraph(
            "Anyone can type a role's line in its channel, in Teams or in Slack. Each works once, for at least 30 minutes and at most an hour.",
            Tone.Quiet),
        Draft.Lines(roles.Select(role => $"bind {role} {For(run, request.Secret, role, request.Now)}"), roles.Count, 20),
    ];

    [GeneratedRegex(@"\s([0-9A-Za-z]{4}-[0-9A-Za-z]{4}-[0-9A-Za-z]{4})$")]
    private static partial Regex Pattern();
}
