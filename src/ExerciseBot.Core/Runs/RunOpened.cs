using ExerciseBot.Core.Status;

namespace ExerciseBot.Core.Runs;

/// <summary>Every journal's first entry. Its card is the status card.</summary>
[StoredAs("run.opened")]
internal sealed record RunOpened(string RunId, Plan Plan, Channel Control, bool Simulated) : RunEvent
{
    public static Dispatch StatusRefresh { get; } = Dispatch.Refresh(1, Audience.Control);

    public static Dispatch StatusPost { get; } = new(1, Audience.Control, Lane.Reply);

    public override Run ApplyTo(Run run, Entry entry) => run with
    {
        Id = RunId,
        Plan = Plan,
        Simulated = Simulated,
        Venue = new() { Control = Control },
        Msel = Msel.Of(Plan),
        Programme = Programme.Of(Plan),
        Surveys = Questionnaires.Survey.AllOf(Plan),
    };

    public override string Describe(Run run) => $"Loaded “{Plan.Title}”.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => [StatusPost];

    public override Card Draw(Run run, Entry entry, CardView view) => view.Channel.Is(run.ChannelOf(Audience.Control))
        ? StatusCard.ForControl(run, view.Now, view.Channel)
        : run.Card("Status", new Paragraph("The status card has moved, to where only exercise control can read it.", Tone.Quiet));
}
