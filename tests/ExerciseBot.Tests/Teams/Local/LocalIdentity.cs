using System.Collections.Concurrent;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace ExerciseBot.Tests.Teams.Local;

/// <summary>Stands in for the Bot Connector's key server, Entra's token server, and an App Service's managed identity.</summary>
internal sealed class LocalIdentity
{
    public const string AppId = "11111111-2222-3333-4444-555555555555";
    public const string Tenant = "a1b2c3d4-e5f6-7890-abcd-ef1234567890";
    public const string Secret = "local~client.secret";
    public const string IdentityHeader = "local-identity-header";
    public const string Issuer = "https://api.botframework.com";

    private readonly ConcurrentDictionary<string, bool> issued = [];

    public static RsaSecurityKey TeamsKey { get; } = new(RSA.Create(2048)) { KeyId = "teams" };

    /// <summary>Published like the other, but endorsed only for another channel.</summary>
    public static RsaSecurityKey WebChatKey { get; } = new(RSA.Create(2048)) { KeyId = "webchat" };

    public ICollection<string> Tokens => issued.Keys;

    /// <summary>Every request for the keys waits for this.</summary>
    public Task KeysReady { get; set; } = Task.CompletedTask;

    public bool TokenServerIsDown { get; set; }

    public static string Sign(string serviceUrl, Action<SecurityTokenDescriptor>? change = null)
    {
        SecurityTokenDescriptor token = new()
        {
            Issuer = Issuer,
            Audience = AppId,
            NotBefore = DateTime.UtcNow.AddHours(-1),
            Expires = DateTime.UtcNow.AddHours(1),
            Claims = new Dictionary<string, object> { ["serviceurl"] = serviceUrl },
            SigningCredentials = new(TeamsKey, SecurityAlgorithms.RsaSha256),
        };
        change?.Invoke(token);
        return new JsonWebTokenHandler().CreateToken(token);
    }

    public string Issue()
    {
        var token = $"token-{Guid.NewGuid():N}";
        issued[token] = true;
        return token;
    }

    public void RevokeTokens() => issued.Clear();

    public bool Accepts(HttpRequest request) =>
        request.Headers.Authorization.ToString().Split(' ') is ["Bearer", var token] && issued.ContainsKey(token);

    public void Map(WebApplication app)
    {
        app.MapGet("/v1/.well-known/openidconfiguration", (HttpRequest request) =>
            new { issuer = Issuer, jwks_uri = $"http://{request.Host}/v1/.well-known/keys", id_token_signing_alg_values_supported = new[] { "RS256" } });
        app.MapGet("/v1/.well-known/keys", async () =>
        {
            await KeysReady;
            return new { keys = new[] { Published(TeamsKey, "msteams"), Published(WebChatKey, "webchat") } };
        });
        app.MapPost($"/{Tenant}/oauth2/v2.0/token", async (HttpRequest request) => Grant(await request.ReadFormAsync()));
        app.MapGet("/identity", (HttpRequest request, string resource, string client_id) =>
            request.Headers["X-IDENTITY-HEADER"] == IdentityHeader && resource == Issuer && client_id == AppId
                ? Results.Json(
                    new { access_token = Issue(), expires_on = $"{DateTimeOffset.UtcNow.AddHours(1).ToUnixTimeSeconds()}", resource, token_type = "Bearer" })
                : Results.Json(new { statusCode = 400, message = "No such identity." }, statusCode: 400));
    }

    private static object Published(RsaSecurityKey key, string channel)
    {
        var numbers = key.Rsa.ExportParameters(includePrivateParameters: false);
        var (n, e) = (Base64UrlEncoder.Encode(numbers.Modulus), Base64UrlEncoder.Encode(numbers.Exponent));
        return new { kty = "RSA", use = "sig", kid = key.KeyId, n, e, endorsements = new[] { channel } };
    }

    private IResult Grant(IFormCollection form) => TokenServerIsDown ? Results.StatusCode(503)
        : form["grant_type"] != "client_credentials" || form["scope"] != $"{Issuer}/.default" ? Refuse(400, "invalid_scope", "AADSTS70011: bad scope")
        : form["client_id"] != AppId ? Refuse(400, "unauthorized_client", "AADSTS700016: no such application")
        : form["client_secret"] != Secret ? Refuse(401, "invalid_client", $"AADSTS7000215: {form["client_secret"]} is not the secret")
        : Results.Json(new { token_type = "Bearer", expires_in = 3599, access_token = Issue() });

    private static IResult Refuse(int status, string error, string description) =>
        Results.Json(new { error, error_description = description }, statusCode: status);
}
