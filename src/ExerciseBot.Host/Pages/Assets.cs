namespace ExerciseBot.Host.Pages;

/// <summary>The pages' styles, scripts and icon, which are embedded in the program.</summary>
internal static class Assets
{
    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".svg"] = "image/svg+xml",
    };

    public static void MapAssets(this IEndpointRouteBuilder app, params string[] names)
    {
        foreach (var name in names)
        {
            app.MapGet($"/assets/{name}", (HttpResponse response) =>
            {
                Html.Protect(response);
                return Results.Stream(typeof(Assets).Assembly.GetManifestResourceStream($"assets/{name}")!, MediaTypes[Path.GetExtension(name)]);
            });
        }
    }
}
