using System.Text.Json.Nodes;

namespace ExerciseBot.Slack.Receiving;

/// <summary>What Slack gets back for a request. <paramref name="SendAgain"/> asks it to retry an event.</summary>
internal sealed record Ack(JsonObject? Body = null, bool SendAgain = false);

/// <summary>The one answer to a request, which goes to whichever comes first: the work, or the deadline.</summary>
internal sealed class Acknowledgement
{
    private readonly TaskCompletionSource<Ack> given = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task<Ack> Given => given.Task;

    /// <summary>False where it is too late, and the person must be reached another way.</summary>
    public bool TryGive(JsonObject? body = null) => given.TrySetResult(new(body));

    public bool TryAskAgain() => given.TrySetResult(new(SendAgain: true));
}
