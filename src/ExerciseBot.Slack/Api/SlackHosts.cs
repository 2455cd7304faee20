namespace ExerciseBot.Slack.Api;

/// <summary>The only places that the bot writes to or fetches from, whatever address a request names.</summary>
internal sealed class SlackHosts(SlackSettings settings)
{
    public Uri Api { get; } = new(settings.ApiUrl);

    /// <summary>The address, if it is Slack's or that of <c>Slack:ApiUrl</c>.</summary>
    public Uri? Trusted(string? address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.UserInfo.Length == 0 && (IsSlacks(uri) || IsOperators(uri)) ? uri : null;

    /// <summary>For an address that the API itself gave, and that gets no token. A local API may serve it from another port.</summary>
    public Uri? FromApi(string? address) =>
        Trusted(address) ?? (Api.IsLoopback && Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.IsLoopback ? uri : null);

    private static bool IsSlacks(Uri uri) => IsSecure(uri) && uri.IsDefaultPort && IsWithin(uri, "slack.com");

    private static bool IsSecure(Uri uri) => uri.Scheme is "https" or "wss";

    private static bool IsWithin(Uri uri, string domain) => uri.IdnHost == domain || uri.IdnHost.EndsWith("." + domain, StringComparison.Ordinal);

    // GovSlack, like Slack, keeps its files and hooks on subdomains of the API's host.
    private bool IsOperators(Uri uri) => uri.Port == Api.Port && (IsSecure(Api)
        ? IsSecure(uri) && IsWithin(uri, Api.IdnHost)
        : uri.Scheme is "http" or "ws" && uri.IdnHost == Api.IdnHost);
}
