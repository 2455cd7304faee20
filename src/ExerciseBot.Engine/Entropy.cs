using System.Security.Cryptography;

namespace ExerciseBot.Engine;

/// <summary>Run ids, keys and salts. Only a simulation gives a seed, so that its journal comes out the same each time.</summary>
internal sealed class Entropy(int? seed = null)
{
    private readonly Random? seeded = seed is { } given ? new(given) : null;

    public byte[] Bytes(int count)
    {
        var bytes = RandomNumberGenerator.GetBytes(count);
        seeded?.NextBytes(bytes);
        return bytes;
    }

    public string Hex(int bytes) => Convert.ToHexStringLower(Bytes(bytes));
}
