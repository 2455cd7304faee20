using System.Net;

namespace ExerciseBot.Host.Rehearsal;

/// <summary>The room has no key, and lets its user act as anyone. So only this machine may reach it, and no other site in its browser.</summary>
internal static class LoopbackGuard
{
    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    public static Task GuardAsync(HttpContext http, RequestDelegate next)
    {
        http.Response.Headers.XFrameOptions = "DENY";
        return Objection(http.Request) is { } objection
            ? Results.Text(objection, statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(http)
            : next(http);
    }

    private static string? Objection(HttpRequest request) =>
        request.HttpContext.Connection.RemoteIpAddress is not { } caller || !IPAddress.IsLoopback(caller) || !IsLoopback(request.Host.Host)
            ? "The rehearsal room opens only on the machine that runs it, at the address that “exercisebot demo” printed."
        : IsFromAnotherSite(request) ? "Another site cannot use the rehearsal room. Open it in a tab of its own."
        : null;

    // Another port of this machine is another site too. Following a link to the room changes nothing, and shows that site nothing.
    private static bool IsFromAnotherSite(HttpRequest request)
    {
        var (origin, site) = (request.Headers.Origin.ToString(), request.Headers["Sec-Fetch-Site"].ToString());
        var followsLink = HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Mode"] == "navigate"
            && request.Headers["Sec-Fetch-Dest"] == "document";
        return (origin.Length > 0 && !origin.Equals($"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase))
            || (site is not ("" or "same-origin" or "none") && !followsLink);
    }
}
