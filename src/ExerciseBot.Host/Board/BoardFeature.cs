using ExerciseBot.Engine;
using ExerciseBot.Engine.Commands;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Host.Pages;

namespace ExerciseBot.Host.Board;

/// <summary>The live board: a read-only page behind an expiring signed link.</summary>
internal static class BoardFeature
{
    public static IServiceCollection AddBoard(this IServiceCollection services) =>
        services.AddSingleton<BoardLinks>().AddSingleton<IErrand>(provider => provider.GetRequiredService<BoardLinks>());

    public static void MapBoard(this IEndpointRouteBuilder app)
    {
        app.MapAssets("icon.svg", "base.css", "live.js", "board.css", "board.js");
        app.MapGet($"/{BoardLinks.Route}/{{token?}}", async (HttpContext http, string token = "") =>
            await ViewAsync(http, token) is { } board ? Html.Result(BoardMarkup.Page(board)) : Gone());

        // The token is checked at every drawing, so a screen that was left on goes blank when its link expires.
        app.MapGet($"/{BoardLinks.Route}/{{token}}/events", (HttpContext http, string token) =>
            LiveStream.Of(http, async seen => await ViewAsync(http, token) is { } board ? BoardMarkup.Live(board, seen) : null));
    }

    private static IResult Gone() => Html.Result(BoardMarkup.Gone(), StatusCodes.Status404NotFound);

    private static async Task<BoardView?> ViewAsync(HttpContext http, string token)
    {
        var services = http.RequestServices;
        if (services.GetRequiredService<BoardLinks>().Verify(token) is not var (runId, reader)
            || await services.GetRequiredService<RunKeeper>().FindAsync(runId) is not { } live)
        {
            return null;
        }

        // The engine lets go of a finished run that no one holds, and would replay its journal every second.
        http.Items[typeof(LiveRun)] = live;
        return new(live.Run, reader, services.GetRequiredService<TimeProvider>().Now());
    }
}
