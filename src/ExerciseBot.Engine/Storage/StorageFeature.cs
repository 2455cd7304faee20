namespace ExerciseBot.Engine.Storage;

internal static class StorageFeature
{
    /// <summary>Enough by itself for a command that only reads what is stored.</summary>
    public static IServiceCollection AddStorage(this IServiceCollection services) =>
        services.AddSingleton(provider => Database.Of(provider.GetRequiredService<EngineSettings>()))
            .AddSingleton<FolderLock>().AddSingleton<StoreWriter>().AddSingleton<RunStore>();
}
