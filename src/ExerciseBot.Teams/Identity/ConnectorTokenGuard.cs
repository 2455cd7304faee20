using ExerciseBot.Teams.Inbound;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.IdentityModel.Tokens;

namespace ExerciseBot.Teams.Identity;

/// <summary>JwtBearer checks the token. This adds what ties it to the activity: the address, the endorsement and the tenant.</summary>
internal sealed class ConnectorTokenGuard(TeamsSettings settings, SigningKeys keys) : IActivityGuard
{
    public const string Scheme = "BotConnector";
    public const string KeyId = "keyId";

    public async Task<Rejection?> CheckSenderAsync(HttpContext request) => await request.AuthenticateAsync(Scheme) switch
    {
        { Succeeded: true } => null,
        { Failure: SecurityTokenInvalidAudienceException } => new(401, "its token is for another app than Teams:AppId"),
        { Failure: SecurityTokenExpiredException or SecurityTokenNotYetValidException } =>
            new(401, "its token is out of date, or this machine's clock is wrong"),
        _ => new(401, "it has no valid token"),
    };

    public async Task<Rejection?> CheckActivityAsync(HttpContext request, Activity activity)
    {
        var token = await request.AuthenticateAsync(Scheme);
        var signedAddress = token.Principal!.Claims.FirstOrDefault(claim => Same(claim.Type, "serviceurl"))?.Value;
        if (!Same(signedAddress, activity.ServiceUrl))
        {
            return new(401, "its token is for another service address");
        }

        if (activity.ChannelId != "msteams" || !await keys.EndorsesAsync(token.Properties!.GetString(KeyId)!, "msteams", request.RequestAborted))
        {
            return new(403, "it is not from Teams, or its key is not endorsed for Teams");
        }

        string[] tenants = [.. new[] { activity.Conversation?.TenantId, activity.ChannelData?.Tenant?.Id }.OfType<string>()];
        return tenants.Length > 0 && tenants.All(tenant => Same(tenant, settings.TenantId))
            ? null
            : new(403, "it comes from another tenant than Teams:TenantId");
    }

    private static bool Same(string? one, string? other) => one is not null && one.Equals(other, StringComparison.OrdinalIgnoreCase);
}

internal static class ConnectorTokens
{
    public static IServiceCollection AddConnectorTokenGuard(this IServiceCollection services)
    {
        // A lone scheme would become every route's default, and be run before the endpoint starts its deadline.
        AppContext.SetSwitch("Microsoft.AspNetCore.Authentication.SuppressAutoDefaultScheme", true);

        // AddAuthentication would bring in data protection too, which writes keys to the home folder for no use of ours.
        new AuthenticationBuilder(services.AddAuthenticationCore().AddWebEncoders())
            .AddScheme<JwtBearerOptions, JwtBearerHandler>(ConnectorTokenGuard.Scheme, configureOptions: null);
        services.AddOptions<JwtBearerOptions>(ConnectorTokenGuard.Scheme).Configure<TeamsSettings, SigningKeys>(Configure);
        return services.AddSingleton<IActivityGuard, ConnectorTokenGuard>().AddHostedService<WarmUp>();
    }

    private static void Configure(JwtBearerOptions options, TeamsSettings settings, SigningKeys keys)
    {
        options.ConfigurationManager = keys.Manager;
        options.MapInboundClaims = false;
        options.TokenValidationParameters = new()
        {
            ValidIssuer = settings.Issuer,
            ValidAudiences = [settings.AppId, settings.AppId.ToLowerInvariant()],
            ValidAlgorithms = [SecurityAlgorithms.RsaSha256],
            ClockSkew = TimeSpan.FromMinutes(5),
        };
        options.Events = new()
        {
            OnTokenValidated = validated =>
            {
                validated.Properties.SetString(ConnectorTokenGuard.KeyId, validated.SecurityToken.SigningKey.KeyId);
                return Task.CompletedTask;
            },
        };
    }

    /// <summary>Fetches the keys at start, so that the first press does not spend its five seconds on them.</summary>
    private sealed class WarmUp(TeamsSettings settings, SigningKeys keys) : BackgroundService
    {
        protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
            settings.Problems.Count == 0 ? keys.CountAsync(stoppingToken) : Task.CompletedTask;
    }
}
