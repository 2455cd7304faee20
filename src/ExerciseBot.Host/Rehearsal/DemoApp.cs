using ExerciseBot.Engine;
using ExerciseBot.Engine.Storage;
using ExerciseBot.Host.Service;

namespace ExerciseBot.Host.Rehearsal;

/// <summary>The real service with the rehearsal room as its only platform.</summary>
internal static class DemoApp
{
    public static WebApplication Build(WebApplicationBuilder builder, string[] urls)
    {
        var settings = OwnSettings(builder.Configuration);
        builder.WebHost.UseUrls(urls).PreferHostingUrls(true);
        builder.Logging.SetMinimumLevel(LogLevel.Warning);
        builder.Services.AddExercises(settings).AddRehearsal(settings["DataFolder"]!, settings["PlansFolder"]);
        var app = builder.Build();
        app.MapRehearsal();
        return app.MapExercises();
    }

    /// <summary>Returns once the rehearsal is ready, and says whether it is an earlier one taken up again.</summary>
    public static async Task<(Uri Address, bool Resumed)> StartAsync(WebApplication app, PlanOrigin plan, bool askedFor, CancellationToken cancel)
    {
        await app.StartAsync(cancel);
        var address = new Uri(app.Urls.First());
        app.Services.GetRequiredService<EngineSettings>().PublicUrl = address;
        return (address, await app.Services.GetRequiredService<Stagehand>().OpenAsync(plan, askedFor));
    }

    // Of the settings meant for `serve`, no database, address or list of directors may reach a rehearsal.
    private static IConfiguration OwnSettings(IConfiguration given)
    {
        var root = given["DataFolder"] is { Length: > 0 } folder ? folder : EngineSettings.DefaultDataFolder;
        IConfiguration Numbered(int number) => new ConfigurationBuilder().AddInMemoryCollection(
        [
            new("DataFolder", Path.GetFullPath(Path.Combine(root, number == 1 ? "rehearsal" : $"rehearsal-{number}"))),
            new("PlansFolder", given["PlansFolder"]),
            new("GraceSeconds", given["GraceSeconds"]),
        ]).Build();

        // A second room that is open at the same time gets a folder of its own.
        FolderLock.Create(root);
        return Enumerable.Range(1, 20).Select(Numbered).FirstOrDefault(settings => IsFree(new(settings))) ?? Numbered(1);
    }

    private static bool IsFree(EngineSettings settings)
    {
        try
        {
            using var folder = new FolderLock(settings);
            folder.Take();
            return true;
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }
}
