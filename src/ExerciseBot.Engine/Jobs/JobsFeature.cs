using Hangfire;
using Hangfire.InMemory;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace ExerciseBot.Engine.Jobs;

internal static class JobsFeature
{
    public static IServiceCollection AddJobs(this IServiceCollection services)
    {
        services.TryAddSingleton<Workers>();
        if (services.Any(service => service.ServiceType == typeof(TimeProvider) && service.ImplementationInstance != TimeProvider.System))
        {
            return services.AddSingleton<IJobs, ClockJobs>();
        }

        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<JobStorage>(_ => new InMemoryStorage());
        services.AddHangfire((provider, hangfire) => hangfire.UseSimpleAssemblyNameTypeSerializer().UseStorage(provider.GetRequiredService<JobStorage>()));
        services.AddHangfireServer(server =>
        {
            server.WorkerCount = 4;
            server.SchedulePollingInterval = TimeSpan.FromSeconds(5);
        });
        return services.AddSingleton<IJobs, HangfireJobs>();
    }
}
