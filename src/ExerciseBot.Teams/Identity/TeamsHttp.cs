using System.Net;
using Microsoft.Identity.Client;

namespace ExerciseBot.Teams.Identity;

/// <summary>The one way out to Microsoft, and the hosts that are really Microsoft's.</summary>
internal sealed class TeamsHttp(TeamsSettings settings) : IMsalHttpClientFactory, IDisposable
{
    // Anyone can take a name under trafficmanager.net, so only this one is Teams.
    private static readonly string[] ConnectorHosts =
        ["smba.trafficmanager.net", ".teams.microsoft.com", ".teams.microsoft.us", ".botframework.com", ".botframework.azure.us"];

    private static readonly string[] FileHosts = [".sharepoint.com", ".sharepoint.us", ".sharepoint-mil.us", ".dps.mil"];

    /// <summary>It follows no redirect, since that would be to a host that nobody checked. Callers set their own time limits.</summary>
    public HttpClient Client { get; } = new(new LocalRules(settings)) { Timeout = Timeout.InfiniteTimeSpan };

    public bool IsConnector(Uri address) => IsAmong(address, ConnectorHosts);

    public bool IsFileStore(Uri address) => IsAmong(address, FileHosts);

    HttpClient IMsalHttpClientFactory.GetHttpClient() => Client;

    public void Dispose() => Client.Dispose();

    private bool IsAmong(Uri address, string[] hosts) => address.IsAbsoluteUri && (settings.IsLocal
        ? address is { IsLoopback: true, Scheme: "http" or "https" }
        : address is { Scheme: "https", IsDefaultPort: true, UserInfo: "" }
            && hosts.Any(host => host[0] == '.' ? address.IdnHost.EndsWith(host, StringComparison.Ordinal) : address.IdnHost == host));

    private sealed class LocalRules(TeamsSettings settings) : DelegatingHandler(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = !settings.IsLocal,
        AutomaticDecompression = DecompressionMethods.All,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
    })
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            const string TokenPath = "/oauth2/v2.0/token";
            if (settings.IsLocal && !request.RequestUri!.IsLoopback)
            {
                throw new HttpRequestException(HttpRequestError.ConnectionError, "With a local authority the bot calls loopback alone.");
            }

            // MSAL takes only an https authority, where a local one may be plain http.
            if (settings.IsLocal && request.RequestUri!.AbsolutePath.EndsWith(TokenPath, StringComparison.Ordinal))
            {
                request.RequestUri = new(settings.Authority.AbsoluteUri.TrimEnd('/') + TokenPath);
            }

            return base.SendAsync(request, cancellationToken);
        }
    }
}
