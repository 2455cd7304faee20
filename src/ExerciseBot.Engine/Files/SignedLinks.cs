using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using ExerciseBot.Engine.Storage;
using Microsoft.EntityFrameworkCore;

namespace ExerciseBot.Engine.Files;

/// <summary>Addresses that let their holder see one thing for a while. The key is in the database, so they outlive a restart.</summary>
internal sealed class SignedLinks(EngineSettings settings, Database database, StoreWriter writer, TimeProvider time)
{
    private const string KeyName = "links";
    private const int SignatureBytes = 24;

    private byte[] key = RandomNumberGenerator.GetBytes(32);

    public async Task LoadKeyAsync()
    {
        await using var db = database.Open();
        if (await db.Keys.SingleOrDefaultAsync(row => row.Name == KeyName) is { } stored)
        {
            key = stored.Value;
            return;
        }

        try
        {
            await writer.WriteAsync(writing => writing.Add(new KeyRow(KeyName, key)));
        }
        catch (Exception fault) when (Database.IsConflict(fault))
        {
            await LoadKeyAsync();
        }
    }

    /// <summary>The address <c>ROUTE/TOKEN</c>, or null where there is no <c>PublicUrl</c>. The payload is signed, not hidden.</summary>
    public Uri? Sign(string route, string payload, Duration lifetime)
    {
        var body = Encoding.UTF8.GetBytes($"{(time.Now() + lifetime).ToUnixTimeSeconds()}|{payload}");
        return settings.PublicUrl is { } root ? new(root, $"{route}/{Base64Url.EncodeToString([.. Signature(route, body), .. body])}") : null;
    }

    /// <summary>The payload, or null where the token is forged, expired or made for another route.</summary>
    public string? Verify(string route, string token)
    {
        var bytes = Base64Url.IsValid(token) ? Base64Url.DecodeFromChars(token) : [];
        return bytes.Length > SignatureBytes
            && CryptographicOperations.FixedTimeEquals(bytes.AsSpan(0, SignatureBytes), Signature(route, bytes[SignatureBytes..]))
            && Encoding.UTF8.GetString(bytes[SignatureBytes..]).Split('|', 2) is [var expires, var payload]
            && long.TryParse(expires, out var seconds) && time.Now().ToUnixTimeSeconds() < seconds
            ? payload
            : null;
    }

    private byte[] Signature(string route, byte[] body) =>
        HMACSHA256.HashData(key, (byte[])[.. Encoding.UTF8.GetBytes(route + "|"), .. body])[..SignatureBytes];
}
