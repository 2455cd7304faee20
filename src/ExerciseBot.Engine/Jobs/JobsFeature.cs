using ExerciseBot.Engine.Storage;
using Hangfire;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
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
        services.AddSingleton<JobStorage>(provider =>
            provider.GetRequiredService<Database>() is PostgresDatabase postgres ? SharedStorage(postgres) : new InMemoryStorage());
        services.AddHangfire(
            (provider, hangfire) => hangfire.UseSimpleAssemblyNameTypeSerializer().UseStorage(provider.GetRequiredService<JobStorage>()));
        services.AddHangfireServer(server =>
        {
            server.WorkerCount = 4;
            server.SchedulePollingInterval = TimeSpan.FromSeconds(5);
        });
        return services.AddSingleton<IJobs, HangfireJobs>();
    }

    private static PostgreSqlStorage SharedStorage(PostgresDatabase database)
    {
        // By default, a killed node's job would wait for half an hour, and its locks for ten minutes.
        var options = new PostgreSqlStorageOptions
        {
            PrepareSchemaIfNecessary = false,
            QueuePollInterval = TimeSpan.FromSeconds(2),
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromMinutes(1),
            DistributedLockTimeout = TimeSpan.FromSeconds(30),
        };
        return new(new NpgsqlConnectionFactory(database.JobsConnectionString, options), options);
    }
}
