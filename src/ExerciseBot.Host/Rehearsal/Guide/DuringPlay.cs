using ExerciseBot.Core.Clock;
using ExerciseBot.Core.Injects;
using ExerciseBot.Core.Runs;
using ExerciseBot.Core.Wording;

namespace ExerciseBot.Host.Rehearsal.Guide;

/// <summary>The guide between STARTEX and ENDEX.</summary>
internal static class DuringPlay
{
    private const int Fast = 60;

    public static Advice For(Step step, Scene scene, Run run)
    {
        var (onward, skip) = (Onward(scene, run), Move.Pass("Skip this step", step));
        var speed = run.Clock.Speed == 1 ? scene.Command($"{Fast}× speed", $"speed {Fast}") : scene.Command("Normal speed", "speed 1");
        return step switch
        {
            Step.Acknowledge when Waiting(scene, run, "ack", "Acknowledge") is var (live, role, move) =>
                new($"{live.Label} has reached {role}. A player confirms it with one press, and control sees who has not.", move),
            Step.Decide when Waiting(scene, run, "decide", "Decide") is var (live, role, move) =>
                new($"{live.Label} asks {role} for a decision. The choice, the reason and the time taken go into the report.", move, skip),
            Step.Acknowledge => new($"No inject has reached a role yet. {onward.Text}", [.. onward.Moves, skip]),
            Step.Decide => new($"Some injects ask for a decision. {onward.Text}", [.. onward.Moves, skip]),
            Step.MoveOn => new($"Injects go out by themselves, on time. {onward.Text}", [.. onward.Moves, speed, skip]),

            // ENDEX cannot be undone, so it does not take the place of a button that people press again and again.
            _ => new("Play for as long as you like. ENDEX ends play, and opens the hotwash and the questionnaire.",
                [.. onward.Moves, speed, scene.Command("End play (ENDEX)", "endex")])
            { Urged = ^1 },
        };
    }

    private static (LiveInject, string, Move)? Waiting(Scene scene, Run run, string verb, string label) => (
        from live in run.Msel.All
        from role in live.Inject.To
        where live.WantsAnswerOf(role) && scene.ChannelOf(role) is not null
        from button in InjectCard.ForRole(run, live, role).Buttons()
        where button.Claim.Verb == verb
        select ((LiveInject, string, Move)?)(live, role, Move.Press($"{label} for {role}", scene.PlayerOf(role), scene.ChannelOf(role)!, button)))
        .FirstOrDefault();

    /// <summary>Whatever gets the next inject to its role.</summary>
    private static Advice Onward(Scene scene, Run run)
    {
        if (run.Pause?.Event is PlayPaused paused)
        {
            return new(paused.Cause == PauseCause.Facilitator ? "Play waits for the facilitator." : "Play is paused.", scene.Command("Resume play", "resume"));
        }

        if (run.Msel.All.Find(
            live => live.State == InjectState.Released && live.Receipts.Values.Any(receipt => receipt.Stage == ReceiptStage.Cued)) is { } cued)
        {
            return new($"{cued.Label} goes by {cued.Inject.Means.ToLowerInvariant()}, so a controller is cued to deliver it.",
                Move.Press($"Deliver inject {cued.Inject.Id}", scene.Director, scene.Control, new("", new(run.Id, "delivered", cued.Key.Claimed))));
        }

        if (run.Msel.All.Find(live => live is { State: InjectState.Waiting, Approval: Approval.Offered }) is { } offered)
        {
            return new($"{offered.Label} waits for a controller's approval.",
                Move.Press($"Approve inject {offered.Inject.Id}", scene.Director, scene.Control, new("", new(run.Id, "approve", offered.Key.Claimed))));
        }

        return run.Msel.Scheduled.FirstOrDefault() is { Due: { } due }
            ? new($"The next is due at {Say.Offset(due)}, but a rehearsal need not wait.", scene.Command("Next inject", "next"))
            : new("Nothing more goes out by itself.");
    }
}
