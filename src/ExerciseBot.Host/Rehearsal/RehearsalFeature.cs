using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Files;
using ExerciseBot.Engine.Loading;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.Pages;
using ExerciseBot.Host.Rehearsal.Chat;
using ExerciseBot.Host.Rehearsal.Views;
using Microsoft.AspNetCore.Mvc;

namespace ExerciseBot.Host.Rehearsal;

/// <summary>The rehearsal room: a third chat platform, which is a web page for one person who plays everyone.</summary>
internal static class RehearsalFeature
{
    public static IServiceCollection AddRehearsal(this IServiceCollection services, string dataFolder, string? plansFolder) => services
        .AddSingleton(_ => new RoomStore(dataFolder))
        .AddSingleton<IChatPlatform, RoomPlatform>()
        .AddSingleton<IRunWatcher, RunFollower>()
        .AddSingleton(new RehearsalPlans(new PlanShelf(plansFolder)))
        .AddSingleton<IPlanSource>(provider => provider.GetRequiredService<RehearsalPlans>())
        .AddSingleton<RoomClient>()
        .AddSingleton<Stagehand>()
        .AddSingleton<ChatRoutes>()
        .AddSingleton<StageRoutes>();

    public static void MapRehearsal(this WebApplication app)
    {
        app.Use(LoopbackGuard.GuardAsync);
        app.Use(async (http, next) =>
        {
            await http.RequestServices.GetRequiredService<Stagehand>().Opened.WaitAsync(http.RequestAborted);
            await next(http);
        });
        app.MapAssets("room.css", "room.js");
        app.MapGet("/", async (RoomClient client, IFileLinks files) => Html.Result(RoomMarkup.Page(await client.SceneAsync(), files)));

        // The guard does the work of an antiforgery token.
        var room = app.MapGroup("/room").DisableAntiforgery();
        room.MapGet("/events", (HttpContext http, RoomClient client, RoomStore store, IFileLinks files) =>
            LiveStream.Of(http, async seen => RoomMarkup.Live(await client.SceneAsync(), files, seen), store.NextChange));
        room.MapPost("/type", (IFormCollection form, ChatRoutes chat) => chat.TypeAsync(form));
        room.MapPost("/press", (IFormCollection form, ChatRoutes chat) => chat.PressAsync(form));
        room.MapPost("/submit", (IFormCollection form, ChatRoutes chat) => chat.SubmitAsync(form));
        room.MapPost("/people", (StageRoutes stage) => stage.AskForPerson());
        room.MapPost("/people/add", (IFormCollection form, StageRoutes stage) => stage.AddPerson(form));
        room.MapPost("/plans", (StageRoutes stage) => stage.AskForPlan());
        room.MapPost("/plans/load", (IFormCollection form, StageRoutes stage) => stage.LoadAsync(form))
            .WithMetadata(new RequestSizeLimitAttribute(Uploaded.MaxBytes + (1024 * 1024)));
        room.MapPost("/again", () => Html.Result(RoomDialogs.Again()));
        room.MapPost("/again/confirmed", (StageRoutes stage) => stage.StartAgainAsync());
        room.MapPost("/prepare", (StageRoutes stage) => stage.PrepareAsync());
        room.MapPost("/pass", (IFormCollection form, StageRoutes stage) => stage.Pass(form));
    }
}
