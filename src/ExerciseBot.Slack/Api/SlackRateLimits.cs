using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Posting;
using ExerciseBot.Engine.Chat;

namespace ExerciseBot.Slack.Api;

/// <summary>Keeps under Slack's limits, which are for each method across the workspace, and for posts also for each channel.</summary>
internal sealed class SlackRateLimits(SlackSettings settings, TimeProvider time, Lull? lull = null)
{
    private const string Post = "chat.postMessage";
    private const string Update = "chat.update";

    // Slack counts a post when it arrives. Hundreds let go at once arrive over seconds, and would spill into the next minute's.
    private static readonly TimeSpan PostWindow = TimeSpan.FromSeconds(61);
    private static readonly RateLimit QuestionnairePace = new("questionnaires", 25, TimeSpan.FromSeconds(1));

    private readonly RateGate gate = new(time);
    private readonly SlackSettings.RateSettings rates = settings.RateLimits;

    /// <summary>For the outbox, which asks before each post and update.</summary>
    public TimeSpan Admit(Channel channel, Lane lane, bool isUpdate) =>
        !rates.Enabled ? gate.Admit(Unlimited(isUpdate ? Update : Post))
        // In small helpings, or a rush of presses would spend the minute's updates and freeze every card for the rest of it.
        : isUpdate ? gate.Admit(InBursts(Update, rates.UpdatesPerMinute, burst: 8))
        : gate.Admit(
            InBursts(channel.Key(), rates.PostsPerChannelPerMinute, burst: 3),
            new(Post, Math.Max(1, (int)(rates.PostsPerMinute * ShareOf(lane))), PostWindow),
            lane == Lane.Questionnaire ? QuestionnairePace : Unlimited("unpaced"));

    /// <summary>For every call as it is made. A post or an update has had its place from <see cref="Admit"/>.</summary>
    public TimeSpan AdmitCall(string method) => gate.Admit(method switch
    {
        _ when !rates.Enabled => Unlimited(method),
        Post or Update => Unlimited(method),
        "conversations.create" => PerMinute(method, 20),
        _ => PerMinute(method, method.StartsWith("conversations.", StringComparison.Ordinal) ? 50 : 100),
    });

    /// <summary><c>Retry-After</c> holds for the whole method, even with our own limits off.</summary>
    public void Close(string method, TimeSpan wait) => gate.Close(method, wait);

    /// <summary>The less urgent lanes stop short of the limit, so that they never make an inject wait.</summary>
    private double ShareOf(Lane lane) => lane switch
    {
        Lane.RealEmergency => 1,
        _ when lull?.Invoke() == true => lane == Lane.Questionnaire ? 0.9 : 0.95,
        Lane.Inject => 0.9,
        _ => 0.6,
    };

    private static RateLimit PerMinute(string key, int calls) => new(key, calls, TimeSpan.FromMinutes(1));

    private static RateLimit InBursts(string key, int perMinute, int burst) => new(key, burst, TimeSpan.FromMinutes((double)burst / perMinute));

    private static RateLimit Unlimited(string key) => new(key, int.MaxValue, TimeSpan.Zero);
}
