using System.Text.Json;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace ExerciseBot.Teams.Identity;

/// <summary>The keys with which the Bot Connector signs its requests.</summary>
internal sealed class SigningKeys(TeamsSettings settings, TeamsHttp http)
{
    public ConfigurationManager<OpenIdConnectConfiguration> Manager { get; } =
        new(settings.OpenIdMetadataUrl.AbsoluteUri, new OpenIdConnectConfigurationRetriever(), new Documents(http, !settings.IsLocal))
        {
            AutomaticRefreshInterval = TimeSpan.FromHours(12),
        };

    /// <summary>Zero where they cannot be read.</summary>
    public async Task<int> CountAsync(CancellationToken cancel)
    {
        try
        {
            return (await Manager.GetConfigurationAsync(cancel)).SigningKeys.Count;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }

    public async Task<bool> EndorsesAsync(string keyId, string channelId, CancellationToken cancel) =>
        (await Manager.GetConfigurationAsync(cancel)).JsonWebKeySet.Keys
            .Where(key => key.Kid == keyId)
            .Select(key => JsonSerializer.SerializeToElement(key.AdditionalData.TryGetValue("endorsements", out var list) ? list : null))
            .Any(list => list.ValueKind == JsonValueKind.Array && list.EnumerateArray().Any(channel => channel.ToString() == channelId));

    private sealed class Documents(TeamsHttp http, bool requireHttps) : IDocumentRetriever
    {
        public async Task<string> GetDocumentAsync(string address, CancellationToken cancel)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
            patience.CancelAfter(TimeSpan.FromSeconds(15));
            return await new HttpDocumentRetriever(http.Client) { RequireHttps = requireHttps }.GetDocumentAsync(address, patience.Token);
        }
    }
}
