namespace ExerciseBot.Host.Service;

/// <summary>What <c>serve</c> needs on a public address, and a rehearsal does not: readiness, limits and telemetry.</summary>
internal static class Operating
{
    /// <summary>Where the platforms' routes say why they refused a request.</summary>
    private static readonly string[] RefusalLogs =
        [typeof(Slack.Receiving.SlackRoutes).FullName!, typeof(Teams.Inbound.MessagesEndpoint).FullName!];

    public static IServiceCollection AddOperating(this IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<Readiness>().AddSingleton<JunkAllowance>().AddSingleton<RequestLimits>().AddTelemetry(configuration);
        services.AddOptions<LoggerFilterOptions>().Configure<JunkAllowance>((filters, junk) => Array.ForEach(
            RefusalLogs, category => filters.AddFilter(category, level => level >= LogLevel.Error || !junk.IsSpent)));

        // Container platforms kill a process 30 seconds after asking it to stop.
        return services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(20));
    }

    public static WebApplication MapOperating(this WebApplication app)
    {
        app.Use(app.Services.GetRequiredService<RequestLimits>().GuardAsync);
        app.MapGet("/readyz", app.Services.GetRequiredService<Readiness>().AnswerAsync);
        return app;
    }
}
