using ExerciseBot.Engine.Commands;
using ExerciseBot.Engine.Erasing;
using ExerciseBot.Engine.Runs;
using Microsoft.Extensions.Configuration;

namespace ExerciseBot.Engine.Reporting;

internal static class ReportingFeature
{
    /// <summary>Reports, erasure and retention. Add it after the engine.</summary>
    public static IServiceCollection AddReporting<TMaker>(this IServiceCollection services, IConfiguration configuration)
        where TMaker : class, IReportMaker
    {
        services.AddSingleton<IReportMaker, TMaker>().AddSingleton<ReportFolder>().AddSingleton<ReportJob>();
        services.AddSingleton<IRunWatcher, ReportWatcher>().AddSingleton<IErrand, ReportErrand>().AddSingleton<Eraser>();
        return Retention.PeriodIn(configuration) is { } period
            ? services.AddHostedService(provider => ActivatorUtilities.CreateInstance<Retention>(provider, period))
            : services;
    }
}
