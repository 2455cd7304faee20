using ExerciseBot.Engine;
using ExerciseBot.Engine.Files;
using ExerciseBot.Engine.Loading;
using ExerciseBot.Engine.Reporting;
using ExerciseBot.Host.Board;
using ExerciseBot.Host.Checking;
using ExerciseBot.Host.Reporting;

namespace ExerciseBot.Host.Service;

/// <summary>What <c>serve</c>, <c>demo</c> and <c>simulate</c> share: the engine, its plans and its reports. Each adds its own platforms.</summary>
internal static class ServiceApp
{
    /// <summary><paramref name="args"/> are settings, as in <c>--DataFolder=/srv/bot</c>.</summary>
    public static WebApplicationBuilder CreateBuilder(params string[] args)
    {
        // Watching the working folder for changed settings would watch everything below it, a home folder included.
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions
        {
            Args = ["--hostBuilder:reloadConfigOnChange=false", .. args],
            ApplicationName = typeof(ServiceApp).Assembly.GetName().Name,
        });
        builder.WebHost.UseKestrelHttpsConfiguration().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = RequestLimits.LargestBody;
        });
        builder.Logging.AddServiceLogs(builder.Configuration);
        return builder;
    }

    /// <summary>Call it before adding platforms, and after registering any other clock than the system's.</summary>
    public static IServiceCollection AddExercises(this IServiceCollection services, IConfiguration configuration) =>
        services.AddEngine(configuration).AddReporting<ReportMaker>(configuration).AddBoard()
            .AddSingleton<IPlanSource>(new PlanShelf(configuration["PlansFolder"]));

    public static WebApplication MapExercises(this WebApplication app)
    {
        app.MapGet("/healthz", () => "ok");
        app.MapFiles();
        app.MapBoard();
        return app;
    }
}
