using System.Runtime.CompilerServices;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Teams.Connector;
using ExerciseBot.Teams.Identity;
using Microsoft.Extensions.Configuration;

namespace ExerciseBot.Teams;

internal sealed class TeamsDoctor(TeamsSettings settings, SigningKeys keys, BotTokens tokens, IConfiguration configuration) : IDiagnoses
{
    public async IAsyncEnumerable<Diagnosis> DiagnoseAsync([EnumeratorCancellation] CancellationToken cancel)
    {
        foreach (var problem in settings.Problems)
        {
            yield return problem;
        }

        if (settings.Problems.Count > 0)
        {
            yield break;
        }

        if (settings.Playground)
        {
            yield return new("Teams settings", "Playground: activities are unsigned, and the service keeps to loopback.");
            yield break;
        }

        var credential = settings.ClientSecret is null ? "a managed identity" : "a client secret";
        yield return new("Teams settings", $"App {settings.AppId} in tenant {settings.TenantId}, with {credential}.");
        yield return await CheckKeysAsync(cancel);
        yield return await CheckTokenAsync(cancel);
        if (!settings.IsLocal)
        {
            yield return Uri.TryCreate(configuration["PublicUrl"], UriKind.Absolute, out var address) && address.Scheme == "https"
                ? new("Teams address", $"The Azure Bot's messaging endpoint must be {address.AbsoluteUri.TrimEnd('/')}/api/messages.")
                : new("Teams address", "PublicUrl is not an https address, so cards cannot link to reports or maps.",
                    "Set PublicUrl to the address at which Teams reaches this service.");
        }
    }

    private async Task<Diagnosis> CheckKeysAsync(CancellationToken cancel) => await keys.CountAsync(cancel) is > 0 and var count
        ? new("Teams signing keys", $"{count} read from {settings.OpenIdMetadataUrl.Host}.")
        : new("Teams signing keys", $"None could be read from {settings.OpenIdMetadataUrl}.",
            "Let this machine reach that address, or correct Teams:OpenIdMetadataUrl.");

    private async Task<Diagnosis> CheckTokenAsync(CancellationToken cancel)
    {
        try
        {
            await tokens.GetAsync(cancel);
            return new("Teams token", "The bot can sign in.");
        }
        catch (ConnectorException fault)
        {
            return new("Teams token", fault.Message, fault.Fix);
        }
    }
}
