using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Commands;
using ExerciseBot.Engine.Files;
using ExerciseBot.Engine.Jobs;
using ExerciseBot.Engine.Loading;
using ExerciseBot.Engine.Nodes;
using ExerciseBot.Engine.Outbox;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Engine.Setup;
using ExerciseBot.Engine.Storage;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace ExerciseBot.Engine;

internal static class EngineFeature
{
    /// <summary>
    /// Add it before any platform, so that runs are recovered before a request can arrive. It needs an <see cref="IPlanSource"/>.
    /// A <see cref="TimeProvider"/>, <see cref="Workers"/> or <see cref="Entropy"/> that is registered first is kept.
    /// </summary>
    public static IServiceCollection AddEngine(this IServiceCollection services, IConfiguration configuration)
    {
        var settings = new EngineSettings(configuration);
        services.AddSingleton(settings).AddLogging().AddStorage().AddJobs();
        services.TryAddSingleton(new Entropy());
        services.TryAddSingleton(LeaseTerms.Standard);
        services.AddSingleton<ThisNode>().AddSingleton<Cluster>().AddSingleton<RecentLoads>();
        services.AddSingleton<Platforms>().AddSingleton<Courier>();
        services.AddSingleton<RunKeeper>().AddSingleton<RunServices>();
        services.AddSingleton<Lull>(provider => () => provider.GetRequiredService<RunKeeper>().Open.All(live => live.Run.Stage == Stage.Ended));
        services.AddSingleton<Timekeeper>().AddSingleton<IRunWatcher>(provider => provider.GetRequiredService<Timekeeper>());
        services.AddSingleton<RunFinder>().AddSingleton<SeenRequests>().AddSingleton<PlanLoader>().AddSingleton<IChatInbox, Inbox>();
        services.AddSingleton<IErrand, ChannelSetup>().AddSingleton<IRunWatcher, CastInvitations>();
        services.AddSingleton<FileStore>().AddSingleton<IStoredFiles>(provider => provider.GetRequiredService<FileStore>());
        services.AddSingleton<SignedLinks>().AddSingleton<IFileLinks, FileLinks>();
        return services.AddHostedService<EngineLifetime>();
    }

    public static Instant Now(this TimeProvider time) => Instant.FromDateTimeOffset(time.GetUtcNow());
}
