using ExerciseBot.Core.Clock;
using ExerciseBot.Core.Injects;
using ExerciseBot.Core.Runs;
using ExerciseBot.Core.Status;
using ExerciseBot.Core.Wording;

namespace ExerciseBot.Host.Board;

/// <summary>Whom a board's link is for. The names are in links that people hold.</summary>
internal enum BoardReader { Control, Observer }

/// <summary>How an inject stands at one role, from least to most urgent.</summary>
internal enum Standing { Coming, Acknowledged, OnItsWay, Sent, Overdue }

internal sealed record Mark(LiveInject Inject, string Role, Duration At, Standing Standing);

/// <summary>All that the board may show one reader. The page draws from this alone, so what observers must not see is left out here.</summary>
internal sealed class BoardView(Run run, BoardReader reader, Instant now)
{
    public const int Listed = 5;

    private IReadOnlyList<Mark>? marks;

    public bool SeesAhead => reader == BoardReader.Control;
    public string Title => run.Plan.Title + (run.Simulated ? " (simulated players)" : "");
    public string Banner => run.Plan.Banner;
    public Stage Stage => run.Stage == Stage.Scheduled ? Stage.Setup : run.Stage;
    public IEnumerable<string> Roles => run.RoleNames;

    /// <summary>Who called it and why is for the channels: a link can be passed on to anyone.</summary>
    public string? EmergencySince => run.Emergency is { } called ? Say.ExactTime(called.At, run.Zone) : null;

    public string State => run switch
    {
        { Stage: Stage.Setup or Stage.Scheduled, Emergency: null } when !SeesAhead => "Not started",
        { Pause.Event: PlayPaused { ResumesAt: not null } } when !SeesAhead => "Resting",
        _ => StatusCard.StateOf(run, run.Zone),
    };

    public Duration Position => run.Clock.At(now).Position;
    public string? Speed => run.IsInPlay && run.Clock.Speed != 1 ? $"{Say.Number(run.Clock.Speed)}×" : null;
    public string? Phase => run.IsInPlay ? run.Programme.Phase : null;
    public string? StoryTime => run.IsInPlay ? Say.DateAndTime(ScenarioTime.Now(run, now), run.Zone) : null;
    public string RealTime => Say.ExactTime(now, run.Zone);

    /// <summary>For observers it grows with the clock, since its length would tell how much is to come.</summary>
    public TimeAxis Axis => TimeAxis.Reaching(Marks.Select(mark => mark.At).Append(Position).Max());

    /// <summary>Equal for as long as the marks are.</summary>
    public object Stamp => (run.Msel, LooksAhead);

    public IReadOnlyList<Mark> Marks => marks ??=
        [.. run.Msel.All.SelectMany(live => live.Inject.To.Select(role => MarkOf(live, role))).OfType<Mark>().OrderBy(mark => mark.At)];

    public IEnumerable<(LiveInject Inject, string When)> Next => !LooksAhead ? [] : Waiting().Take(Listed).Select(live => (live,
        live.Held ? "on hold"
        : live.Approval != Approval.None ? "needs approval"
        : run.Stage == Stage.Playing ? $"in {Say.Span(Instant.Max(run.Clock.WallAt(live.Due!.Value), now) - now)}"
        : Say.Offset(live.Due!.Value)));

    private bool LooksAhead => SeesAhead && run.Clock.Endex is null && !run.IsFinished;

    /// <summary>How long a role has had an inject, in real time with pauses left out.</summary>
    public Duration? Silence(Mark mark) => run.Clock.At(now).Played - mark.Inject.Receipts[mark.Role].Delivered?.Played;

    private IEnumerable<LiveInject> Waiting() => run.Msel.All.Where(live => live is { State: InjectState.Waiting, Due: not null }).OrderBy(live => live.Due);

    private Mark? MarkOf(LiveInject live, string role) => (live, live.Receipts.GetValueOrDefault(role)) switch
    {
        ({ State: InjectState.Waiting, Due: { } due }, _) when LooksAhead => new(live, role, due, Standing.Coming),
        ({ State: not InjectState.Released }, _) or (_, null) => null,
        (_, { Delivered: null } receipt) => SeesAhead ? new(live, role, receipt.Sent.Position, Standing.OnItsWay) : null,
        (_, var receipt) => new(live, role, receipt.Sent.Position,
            !receipt.Acknowledgements.IsEmpty ? Standing.Acknowledged : receipt.Alerted ? Standing.Overdue : Standing.Sent),
    };
}
