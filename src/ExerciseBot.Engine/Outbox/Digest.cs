using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace ExerciseBot.Engine.Outbox;

internal static class Digest
{
    public static string Of(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 16);

    // As objects, blocks are written with all that their own types hold.
    public static string Of(Card card) =>
        Of(JsonSerializer.Serialize(new { card.Title, card.Banner, card.Tone, Blocks = card.Blocks.Cast<object>() }));
}
