using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace ExerciseBot.Slack.Receiving;

internal enum RequestKind
{
    Event,
    Command,
    Interaction,
}

/// <summary>Takes verified requests, by HTTP or by socket, and answers each in time however long its work takes.</summary>
internal sealed class SlackRequests(
    SlackEvents events,
    SlashCommands commands,
    ButtonPresses presses,
    FormSubmissions submissions,
    TimeProvider time,
    ILogger<SlackRequests> log) : IHostedService
{
    public const int MaxBytes = 1024 * 1024;

    /// <summary>Slack allows three seconds, the journey both ways included.</summary>
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(2);

    private readonly ConcurrentDictionary<Acknowledgement, Task> unfinished = [];

    public async Task<Ack> AnswerAsync(RequestKind kind, JsonObject payload)
    {
        Acknowledgement ack = new();
        var meanwhile = payload.Text("type") == "view_submission" ? FormSubmissions.Waiting() : null;
        using var deadline = time.CreateTimer(_ => ack.TryGive(meanwhile), null, Deadline, Timeout.InfiniteTimeSpan);

        // On a thread of its own, since work that blocks must not hold up the answer.
        var work = unfinished[ack] = Task.Run(() => WorkAsync(kind, payload, ack));
        _ = work.ContinueWith(_ => unfinished.TryRemove(ack, out Task? _), TaskScheduler.Default);
        return await ack.Given;
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Slack will not send an acknowledged request again, so its work is given the chance to finish.</summary>
    public async Task StopAsync(CancellationToken cancellationToken) =>
        await Task.WhenAll(unfinished.Values).WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task WorkAsync(RequestKind kind, JsonObject payload, Acknowledgement ack)
    {
        try
        {
            await ((kind, payload.Text("type")) switch
            {
                (RequestKind.Command, _) => commands.HandleAsync(payload, ack),
                (RequestKind.Event, "url_verification") => Task.FromResult(ack.TryGive(new() { ["challenge"] = payload.Text("challenge") })),
                (RequestKind.Event, "event_callback") => events.HandleAsync(payload, ack),
                (RequestKind.Interaction, "block_actions") => presses.HandleAsync(payload),
                (RequestKind.Interaction, "view_submission") => submissions.HandleAsync(payload, ack),
                _ => Task.CompletedTask,
            });
            ack.TryGive();
        }
        catch (Exception fault)
        {
            log.LogError(fault, "A Slack {Kind} could not be handled.", kind);
            ack.TryAskAgain();
        }
    }
}
