using System.Text.Json.Nodes;
using ExerciseBot.Slack.Api;
using ExerciseBot.Slack.Receiving;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace ExerciseBot.Slack.SocketMode;

/// <summary>Keeps one connection to Slack open, so that a machine with no public address can hear it.</summary>
internal sealed class SocketModeClient(
    SlackSettings settings,
    SlackApi api,
    SlackHosts hosts,
    SlackRequests requests,
    TimeProvider time,
    ILogger<SocketModeClient> log) : BackgroundService
{
    private const int LongestWaitSeconds = 15;

    /// <summary>A connection that ends sooner than this counts as a failure, so that a fault cannot make a tight loop.</summary>
    private static readonly TimeSpan Sound = TimeSpan.FromSeconds(10);

    private readonly RecentKeys envelopes = new();

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        SocketConnection? current = null;
        try
        {
            for (var failures = 0; ; failures++)
            {
                var opened = await api.OpenConnectionAsync(stoppingToken);
                if (opened.Outcome == CallOutcome.Refused)
                {
                    log.LogError("Slack refuses Slack:AppToken ({Error}), so Socket Mode is off. Run exercisebot doctor.", opened.Error);
                    return;
                }

                var why = opened.Ok ? "Slack gave an address that is not its own" : opened.Error;
                if (hosts.FromApi(opened.Body.Text("url")) is { Scheme: "wss" or "ws" } address)
                {
                    SocketConnection next = new(AnswerAsync, settings.Timeout);
                    var greeted = await next.OpenAsync(address, stoppingToken);
                    var began = time.GetUtcNow();

                    // The old connection is closed only once the new one works, so that no press falls between the two.
                    (current, var spare) = greeted ? (next, current) : (current, next);
                    await CloseAsync(spare);
                    if (greeted)
                    {
                        log.LogInformation("Connected to Slack by Socket Mode.");
                    }

                    why = await next.Ending.WaitAsync(stoppingToken);
                    failures = greeted && time.GetUtcNow() - began >= Sound ? 0 : failures;
                }

                if (why == "link_disabled")
                {
                    log.LogError("Socket Mode is turned off in the Slack app's settings. Turn it on there, and start the bot again.");
                    return;
                }

                stoppingToken.ThrowIfCancellationRequested();
                log.Log(why is "warning" or "refresh_requested" ? LogLevel.Debug : LogLevel.Warning, "Connecting to Slack again: {Why}.", why);
                await Task.Delay(opened.Wait ?? Backoff(failures), time, stoppingToken);
            }
        }
        catch (OperationCanceledException) when (stoppingToken.IsCancellationRequested)
        {
            log.LogDebug("Leaving Slack's Socket Mode.");
        }
        finally
        {
            await CloseAsync(current);
        }
    }

    private static TimeSpan Backoff(int failures) => TimeSpan.FromSeconds(Math.Min(LongestWaitSeconds, Math.Pow(2, failures) - 1));

    private static ValueTask CloseAsync(SocketConnection? connection) => connection?.DisposeAsync() ?? ValueTask.CompletedTask;

    /// <summary>The acknowledgement, or null where Slack should send the envelope again.</summary>
    private async Task<JsonObject?> AnswerAsync(JsonObject envelope)
    {
        var id = envelope.Text("envelope_id")!;
        JsonObject acknowledgement = new() { ["envelope_id"] = id };
        RequestKind? kind = envelope.Text("type") switch
        {
            "events_api" => RequestKind.Event,
            "slash_commands" => RequestKind.Command,
            "interactive" => RequestKind.Interaction,
            _ => null,
        };
        if (kind is null || envelope.At("payload") is not JsonObject payload || !envelopes.Add(id))
        {
            return acknowledgement;
        }

        var ack = await requests.AnswerAsync(kind.Value, payload);
        if (ack.SendAgain)
        {
            envelopes.Forget(id);
            return null;
        }

        if (ack.Body is not null)
        {
            acknowledgement["payload"] = ack.Body;
        }

        return acknowledgement;
    }
}
