using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace ExerciseBot.Slack.Receiving;

internal static class SlackSignature
{
    private const int ToleranceSeconds = 300;

    /// <summary>Why the request cannot be taken for Slack's, or null where it is.</summary>
    public static string? Fault(string secret, string timestamp, string signature, ReadOnlySpan<byte> body, DateTimeOffset now)
    {
        if (secret.Length == 0)
        {
            return "Slack:SigningSecret is not set";
        }

        using var hmac = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(secret));
        hmac.AppendData(Encoding.UTF8.GetBytes($"v0:{timestamp}:"));
        hmac.AppendData(body);
        var expected = Encoding.UTF8.GetBytes("v0=" + Convert.ToHexStringLower(hmac.GetHashAndReset()));
        if (!CryptographicOperations.FixedTimeEquals(expected, Encoding.UTF8.GetBytes(signature)))
        {
            return "its signature does not match Slack:SigningSecret";
        }

        return long.TryParse(timestamp, NumberStyles.None, CultureInfo.InvariantCulture, out var signedAt)
            && Math.Abs(now.ToUnixTimeSeconds() - signedAt) <= ToleranceSeconds
            ? null
            : "it was signed more than five minutes from now, so it is a replay or this machine's clock is wrong";
    }
}
