using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Clock;
using ExerciseBot.Core.Injects;
using ExerciseBot.Core.Runs;

namespace ExerciseBot.Host.Simulating;

/// <summary>Sets a run up, sees every inject out that can go, and ends it.</summary>
internal sealed class SimulatedDirector(SimulatedStage stage)
{
    private static readonly Duration Glance = Duration.FromMinutes(1);

    /// <summary>Long enough for the slowest simulated player to answer the last inject.</summary>
    private static readonly Duration Quiet = Duration.FromMinutes(15);

    private readonly Person director = SimulatedStage.Someone("director");
    private readonly Person evaluator = SimulatedStage.Someone("evaluator");
    private readonly Channel control = SimulatedStage.Room("control", "control");

    public async Task DirectAsync()
    {
        await CommandAsync(control, "load plan");
        foreach (var (place, role) in stage.Run.RoleNames.Index())
        {
            var channel = SimulatedStage.Room($"{place + 1}-{role}", role);
            await CommandAsync(channel, $"bind {(role == "control" ? "\"control\"" : role)}");
            new SimulatedPlayer(stage, role, channel).Listen();
        }

        await CommandAsync(control, $"assign @{evaluator.Name} evaluator", evaluator);
        stage.Chat.Posted += (channel, read) =>
        {
            if (channel.Is(control))
            {
                stage.Later(10, 50, () => AnswerAsync(read));
            }
        };
        var debrief = new SimulatedDebrief(stage, director, control, evaluator);
        debrief.Listen();
        await CommandAsync(control, "start");
        await PlayAsync();
        await CommandAsync(control, "endex");
        await debrief.DebriefAsync();
        await CommandAsync(control, "close");
        await stage.WaitAsync(Glance);
    }

    private async Task PlayAsync()
    {
        do
        {
            while (IsBusy(stage.Run))
            {
                await stage.WaitAsync(Glance);
            }

            await stage.WaitAsync(Quiet);
        }
        while (IsBusy(stage.Run) || await SendTheRestAsync());
    }

    private static bool IsBusy(Run run) =>
        run.Stage == Stage.Paused || !run.Outages.IsEmpty || run.Msel.Scheduled.Any() || run.Msel.ToOffer.Any() || run.Programme.NextStop is not null;

    /// <summary>Sends the injects that are kept for manual release. Branches are left to what the players did.</summary>
    private async Task<bool> SendTheRestAsync()
    {
        var manual = stage.Run.Msel.All.Where(inject => inject is { State: InjectState.Waiting, Due: null, Inject.After: null }).ToList();
        foreach (var inject in manual)
        {
            Expect(await stage.PressAsync(director, control, new(stage.Run.Id, "send", inject.Key.Claimed)));
            await stage.WaitAsync(Duration.FromSeconds(30));
            await UntilPlayingAsync();
        }

        return manual.Count > 0;
    }

    private async Task UntilPlayingAsync()
    {
        while (stage.Run.Stage == Stage.Paused)
        {
            await stage.WaitAsync(Glance);
        }
    }

    /// <summary>Approves, confirms a cue or begins the next phase. In a pause that cannot be done yet, so it is tried again.</summary>
    private async Task AnswerAsync(Func<Core.Cards.Card> read)
    {
        var waits = stage.Run.Pause?.Event is PlayPaused { Cause: PauseCause.Facilitator };
        var button = SimulatedPlayer.ButtonsOn(read()).FirstOrDefault(
            button => button.Claim.Verb is "approve" or "delivered" || (waits && button.Claim.Verb == "resume"));
        if (button is not null && await stage.PressAsync(director, control, button.Claim) is Answer.Line { Refused: true } && stage.Run.Stage == Stage.Paused)
        {
            stage.Later(60, 60, () => AnswerAsync(read));
        }
    }

    private async Task CommandAsync(Channel where, string text, params Person[] mentions) => Expect(await stage.TypeAsync(director, where, text, mentions));

    private static void Expect(Answer answer)
    {
        if (answer is Answer.Line { Refused: true } refusal)
        {
            throw new InvalidOperationException($"The simulated director was refused: {refusal.Text}");
        }
    }
}
