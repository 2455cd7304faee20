using Microsoft.Extensions.Configuration;

namespace ExerciseBot.Slack;

/// <summary>The settings under <c>Slack</c>. A class and not a record, so that printing it shows no token.</summary>
internal sealed class SlackSettings
{
    public string BotToken { get; set => field = value?.Trim() ?? ""; } = "";
    public string SigningSecret { get; set => field = value?.Trim() ?? ""; } = "";
    public string AppToken { get; set => field = value?.Trim() ?? ""; } = "";

    public string ApiUrl
    {
        get;
        set => field = string.IsNullOrWhiteSpace(value) ? field : value.Trim().TrimEnd('/') + "/";
    } = "https://slack.com/api/";

    public double TimeoutSeconds { get; set; } = 10;
    public RateSettings RateLimits { get; } = new();

    public bool IsConfigured => BotToken.Length + SigningSecret.Length + AppToken.Length > 0;

    public TimeSpan Timeout => TimeSpan.FromSeconds(TimeoutSeconds);

    /// <exception cref="InvalidOperationException">A setting cannot work.</exception>
    public static SlackSettings From(IConfiguration configuration)
    {
        var settings = configuration.GetSection("Slack").Get<SlackSettings>() ?? new();
        return settings.IsConfigured && settings.Fault() is { } fault ? throw new InvalidOperationException(fault) : settings;
    }

    private string? Fault() =>
        !Uri.TryCreate(ApiUrl, UriKind.Absolute, out var api) || api.Scheme is not ("https" or "http")
            ? "Slack:ApiUrl must be a whole address, such as https://slack.com/api/. Leave it out to use Slack's own."
        : (BotToken + AppToken).Any(letter => letter is <= ' ' or > '~')
            ? "Slack:BotToken or Slack:AppToken holds a space or a character that no token has. Copy it from Slack again."
        : TimeoutSeconds is not (> 0 and <= 600) ? "Slack:TimeoutSeconds must be above 0 and at most 600."
        : Math.Min(RateLimits.PostsPerChannelPerMinute, Math.Min(RateLimits.PostsPerMinute, RateLimits.UpdatesPerMinute)) < 1
            ? "Each number under Slack:RateLimits must be at least 1. To lift the limits, set Slack:RateLimits:Enabled to false."
        : null;

    internal sealed class RateSettings
    {
        public bool Enabled { get; set; } = true;
        public int PostsPerChannelPerMinute { get; set; } = 60;
        public int PostsPerMinute { get; set; } = 300;
        public int UpdatesPerMinute { get; set; } = 48;
    }
}
