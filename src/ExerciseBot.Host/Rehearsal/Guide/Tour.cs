using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Clock;
using ExerciseBot.Core.Injects;
using ExerciseBot.Core.Plans;
using ExerciseBot.Core.Runs;
using ExerciseBot.Core.Venues;

namespace ExerciseBot.Host.Rehearsal.Guide;

/// <summary>Leads a newcomer from start to report. Its place is read from the run, so a step done by hand counts too.</summary>
internal static class Tour
{
    public static Move StartAgain { get; } = new("Start again", "/room/again");

    public static string Name(this Step step) => step switch
    {
        Step.MoveOn => "Move on",
        Step.Endex => "ENDEX",
        _ => step.ToString(),
    };

    /// <summary>Null once all are done.</summary>
    public static Step? StepOf(Scene scene) => Enum.GetValues<Step>().Cast<Step?>()
        .FirstOrDefault(step => scene.Run is not { } run || !(scene.Room.Passed.Contains($"{step}") || IsBehind(step!.Value, run)));

    public static Advice For(Scene scene) => scene.Run switch
    {
        null => Loading(scene),
        { Emergency: not null } => new(
            "Someone called a real emergency, so everything has stopped. Only the director can take the exercise up again.",
            scene.Command("Resume the exercise", "resume")),
        { Stage: Stage.Cancelled } => new("This run was cancelled.", StartAgain),
        var run => StepOf(scene) switch
        {
            null => new(
                "That is a whole exercise. In Teams or Slack it goes just the same, with real people.",
                new Move("Try another plan", "/room/plans"), StartAgain),
            Step.Start => Starting(scene, run),
            < Step.Hotwash and var step => DuringPlay.For(step, scene, run),
            { } step => AfterPlay.For(step, scene, run),
        },
    };

    public static Move Command(this Scene scene, string label, string command) => Move.Type(label, scene.Director, scene.Control, command);

    public static IEnumerable<Button> Buttons(this Card card) => card.Blocks.OfType<Buttons>().SelectMany(row => row.Items);

    private static Advice Loading(Scene scene) =>
        scene.Room.MessagesIn(scene.Control.Id).SelectMany(message => message.Card?.Buttons() ?? []).FirstOrDefault() is { } settle
            ? new("The plan leaves something open, and cannot run until that is settled.", Move.Press(settle.Label, scene.Director, scene.Control, settle))
            : new("No plan is loaded. Choose one, or your own file.", new Move("Choose a plan", "/room/plans"));

    private static Advice Starting(Scene scene, Run run) => run.RolesWithoutChannel().Any() || scene.Holder(Part.Player) is null
        ? new("The plan is loaded. Each role now needs a channel, and people need parts.", new Move("Set up channels and cast", "/room/prepare"))
        : new("You play everyone here: exercise control on the left, and each role in its own channel. Nothing leaves this machine.",
            scene.Command("Start the exercise", "start"));

    private static bool IsBehind(Step step, Run run) => step switch
    {
        _ when run.Stage == Stage.Cancelled => true,
        Step.Start => run.Clock.Startex is not null,
        < Step.Hotwash when run.Clock.Endex is not null => true,
        Step.Acknowledge => Receipts(run).Any(receipt => !receipt.Acknowledgements.IsEmpty),
        Step.Decide => FirstDecision(run) is not null
            || !run.Msel.All.Exists(live => live is { Inject: { Decision: not null, To.IsEmpty: false }, State: InjectState.Waiting or InjectState.Released }),
        Step.MoveOn => !run.Msel.Scheduled.Any() || run.Journal.FindLast(entry => entry.Event is ClockJumped or SpeedSet)?.Number > (FirstDecision(run) ?? 0),
        Step.Hotwash => run.IsFinished || run.Hotwash.Raters > 0,
        Step.Questionnaire => run.IsFinished || AfterPlay.QuestionnaireIsAnswered(run),
        _ => false,
    };

    private static IEnumerable<Receipt> Receipts(Run run) => run.Msel.All.SelectMany(live => live.Receipts.Values);

    private static int? FirstDecision(Run run) => Receipts(run).Min(receipt => receipt.Choice?.Entry);
}
