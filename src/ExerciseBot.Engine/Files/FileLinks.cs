using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace ExerciseBot.Engine.Files;

/// <summary>Serves stored files behind signed links.</summary>
internal sealed class FileLinks(SignedLinks links) : IFileLinks
{
    public const string Route = "files";

    private static readonly Duration Lifetime = Duration.FromDays(30);

    public Uri? LinkTo(FileRef file) => links.Sign(Route, $"{file.Id}|{file.MediaType}|{file.Name}", Lifetime);
}

internal static class FileRoutes
{
    public static IEndpointRouteBuilder MapFiles(this IEndpointRouteBuilder routes)
    {
        routes.MapGet(
            $"/{FileLinks.Route}/{{token}}",
            (string token, HttpContext http, SignedLinks links, FileStore files) => ServeAsync(token, http, links, files));
        return routes;
    }

    private static async Task<IResult> ServeAsync(string token, HttpContext http, SignedLinks links, FileStore files)
    {
        // A planner's file may be a page with scripts, which must not run as this site.
        http.Response.Headers.ContentSecurityPolicy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data: 'self'";
        http.Response.Headers.XContentTypeOptions = "nosniff";
        http.Response.Headers.CacheControl = "private, no-store";
        http.Response.Headers["Referrer-Policy"] = "no-referrer";
        if (links.Verify(FileLinks.Route, token)?.Split('|', 3) is not [var id, var mediaType, var name]
            || await files.ReadAsync(id, http.RequestAborted) is not { } content)
        {
            return Results.Text(
                "This link has expired, or its file is gone. Ask the exercise's director for a new one.",
                statusCode: StatusCodes.Status404NotFound);
        }

        var isShown = new FileRef(id, name, mediaType).IsImage() || mediaType.StartsWith("text/html", StringComparison.Ordinal);
        return Results.File(content, mediaType, isShown ? null : name);
    }
}
