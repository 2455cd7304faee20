using System.Security.Cryptography;
using System.Text;

namespace ExerciseBot.Core.Polls;

/// <summary>What the hotwash and polls share: anyone present but an observer may answer, and no one can tell who did.</summary>
internal static class Anonymity
{
    public const Who Answerers = Who.Present;

    /// <summary>
    /// Stands for this person for one purpose, so that their second answer replaces their first. Without the run's
    /// secret it can be tied neither to them nor to their alias for any other purpose.
    /// </summary>
    public static string Alias(Request request, string purpose) =>
        Convert.ToHexStringLower(
            HMACSHA256.HashData(request.Secret.AsSpan(), Encoding.UTF8.GetBytes($"alias|{purpose}|{request.From.Key()}")), 0, 12);

    /// <summary>The rule, kept from those who only read, with its events recorded under no name.</summary>
    public static Func<Run, Request, Outcome> Of(Func<Run, Request, Outcome> rule) => (run, request) =>
        request.Who?.Holds(Part.Observer) == true ? Outcome.Refuse("Observers only read. You can see the tallies on the card.")
        : request.Who is null or { Parts.IsEmpty: true } && run.Cast.Closed
        ? Outcome.Refuse("The director has closed the cast, so only people with a part can answer.")
        : rule(run, request) with { Anonymous = true };
}
