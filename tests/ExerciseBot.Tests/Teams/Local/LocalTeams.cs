using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace ExerciseBot.Tests.Teams.Local;

/// <summary>All of Microsoft's side on one loopback port: keys, tokens, the connector, and a OneDrive.</summary>
internal sealed class LocalTeams : IAsyncDisposable
{
    private readonly WebApplication app = Loopback().Build();
    private readonly string path;

    private LocalTeams(TimeProvider time, string path) => (this.path, Connector) = (path, new(Tenant, Identity, time, path));

    public LocalTenant Tenant { get; } = new();
    public LocalIdentity Identity { get; } = new();
    public LocalConnector Connector { get; }
    public ConcurrentDictionary<string, byte[]> Drive { get; } = [];

    public string Address => app.Urls.Single();
    public string ServiceUrl => $"{Address}{path}/";

    /// <summary>This same server under a scheme that the bot never trusts, so that a guard that fails reaches nobody else.</summary>
    public string Untrusted => Address.Replace("http:", "ftp:");

    public Dictionary<string, string> Settings => new()
    {
        ["Teams:AppId"] = LocalIdentity.AppId,
        ["Teams:TenantId"] = LocalIdentity.Tenant,
        ["Teams:ClientSecret"] = LocalIdentity.Secret,
        ["Teams:Authority"] = $"{Address}/{LocalIdentity.Tenant}",
        ["Teams:OpenIdMetadataUrl"] = $"{Address}/v1/.well-known/openidconfiguration",
    };

    /// <summary>A web server on a free loopback port, which reads no settings from its surroundings.</summary>
    public static WebApplicationBuilder Loopback()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        return builder;
    }

    public static async Task<LocalTeams> StartAsync(TimeProvider time, string? connectorPath = null)
    {
        LocalTeams teams = new(time, connectorPath ?? "/emea/connector");
        teams.Identity.Map(teams.app);
        teams.Connector.Map(teams.app);
        teams.app.MapGet("/drive/{name}", teams.Download);
        teams.app.MapPut("/drive/{name}", teams.UploadAsync);
        teams.app.MapGet("/moved", (string to) => Results.Redirect(to));
        await teams.app.StartAsync();
        return teams;
    }

    public string DriveUrl(string name) => $"{Address}/drive/{Uri.EscapeDataString(name)}";

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private IResult Download(HttpRequest request, string name) =>
        CarriesToken(request) || !Drive.TryGetValue(name, out var content) ? Results.NotFound() : Results.Bytes(content);

    private async Task<IResult> UploadAsync(HttpRequest request, string name)
    {
        using var content = new MemoryStream();
        await request.Body.CopyToAsync(content);
        if (CarriesToken(request) || request.Headers.ContentRange != $"bytes 0-{content.Length - 1}/{content.Length}")
        {
            return Results.BadRequest();
        }

        Drive[name] = content.ToArray();
        return Results.Created();
    }

    private bool CarriesToken(HttpRequest request)
    {
        if (request.Headers.Authorization.Count > 0)
        {
            Connector.Violations.Enqueue("the bot's token was sent to a file address");
        }

        return request.Headers.Authorization.Count > 0;
    }
}
