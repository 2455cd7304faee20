using System.Globalization;
using Microsoft.Extensions.Configuration;

namespace ExerciseBot.Engine;

internal sealed class EngineSettings
{
    /// <exception cref="InvalidOperationException">A setting cannot work. The message says what to do.</exception>
    public EngineSettings(IConfiguration configuration)
    {
        DataFolder = Path.GetFullPath(configuration["DataFolder"] is { Length: > 0 } folder ? folder : DefaultDataFolder);
        Postgres = configuration.GetConnectionString("Postgres") is { } postgres && !string.IsNullOrWhiteSpace(postgres) ? postgres : null;
        PublicUrl = configuration["PublicUrl"] is not { Length: > 0 } address ? null
            : Uri.TryCreate(address.TrimEnd('/') + "/", UriKind.Absolute, out var url) && url.Scheme is "http" or "https" ? url
            : throw new InvalidOperationException($"PublicUrl is “{address}”. Give a whole address, such as https://bot.example.org.");
        Grace = configuration["GraceSeconds"] is not { Length: > 0 } grace ? Duration.FromMinutes(2)
            : int.TryParse(grace, CultureInfo.InvariantCulture, out var seconds) && seconds > 0 ? Duration.FromSeconds(seconds)
            : throw new InvalidOperationException($"GraceSeconds is “{grace}”. Give a whole number of seconds above 0.");
        Directors = configuration.GetSection("Directors").AsEnumerable()
            .SelectMany(setting => (setting.Value ?? "").Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
    }

    public static string DefaultDataFolder =>
        Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "exercisebot");

    public string DataFolder { get; }

    /// <summary>The connection string, or null for SQLite in <see cref="DataFolder"/>.</summary>
    public string? Postgres { get; }

    /// <summary>Ends in a slash. <c>demo</c> sets it once it knows its port.</summary>
    public Uri? PublicUrl { get; set; }

    /// <summary>How late an inject may be before play pauses instead.</summary>
    public Duration Grace { get; }

    /// <summary>The ids of those who may create runs. Empty for everyone.</summary>
    public IReadOnlySet<string> Directors { get; }
}
