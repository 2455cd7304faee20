using ExerciseBot.Engine.Runs;
using ExerciseBot.Engine.Telemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace ExerciseBot.Host.Service;

/// <summary>Metrics by OpenTelemetry. There are no traces, since an address that the bot calls or serves may be a secret.</summary>
internal static class Telemetry
{
    private static readonly string[] EndpointSettings = ["OTEL_EXPORTER_OTLP_METRICS_ENDPOINT", "OTEL_EXPORTER_OTLP_ENDPOINT"];

    /// <summary>Adds nothing unless the operator names a collector: left to itself, the exporter would try a default address.</summary>
    public static IServiceCollection AddTelemetry(this IServiceCollection services, IConfiguration configuration)
    {
        if (EndpointSettings.FirstOrDefault(setting => !string.IsNullOrWhiteSpace(configuration[setting])) is not { } given)
        {
            return services;
        }

        if (!Uri.TryCreate(configuration[given], UriKind.Absolute, out var endpoint) || endpoint.Scheme is not ("http" or "https"))
        {
            throw new InvalidOperationException($"{given} is not a whole address. Write it as http://collector.example.org:4317.");
        }

        return services.AddExporter();
    }

    // Apart, so that a service without a collector never loads OpenTelemetry.
    private static IServiceCollection AddExporter(this IServiceCollection services)
    {
        services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("exercisebot").AddEnvironmentVariableDetector())
            .WithMetrics(metrics => metrics
                .AddMeter(Meters.Name, "Microsoft.AspNetCore.Hosting", "System.Runtime")
                .AddOtlpExporter());
        return services.AddSingleton<IRunWatcher, RunMeasures>();
    }
}
