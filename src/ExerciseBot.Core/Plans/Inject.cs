using ExerciseBot.Core.Cards;

namespace ExerciseBot.Core.Plans;

/// <summary>One numbered message to players.</summary>
internal sealed record Inject
{
    /// <summary>The planner's number. Real MSELs repeat numbers, so it is no key.</summary>
    public required string Id { get; init; }

    /// <summary>Exercise time from STARTEX, never negative. Null for manual release, and usually for a branch.</summary>
    public Duration? Offset { get; init; }

    /// <summary>What the story's clock says, where that is not simply STARTEX plus the offset.</summary>
    public StoryTime? StoryTime { get; init; }

    public string From { get; init; } = "";

    /// <summary>Names exactly as in <see cref="Plan.Roles"/>, with ALL spelt out. Empty for a row that only controllers see.</summary>
    public ImmutableArray<string> To { get; init; } = [];

    public string Title { get; init; } = "";

    /// <summary>May hold times that move with STARTEX: see <see cref="MessageTimes"/>.</summary>
    public string Text { get; init; } = "";

    public string Means { get; init; } = "";

    /// <summary>A person delivers it, by radio, by phone or as an actor, and is cued to do so.</summary>
    public bool Spoken { get; init; }

    public string? Phase { get; init; }
    public ImmutableArray<FileRef> Files { get; init; } = [];
    public Decision? Decision { get; init; }
    public Branch? After { get; init; }
    public bool NeedsApproval { get; init; }

    /// <summary>Begins when this inject is released.</summary>
    public PlannedOutage? Outage { get; init; }

    // Players never see what follows.
    public string Expected { get; init; } = "";
    public ImmutableArray<string> Objectives { get; init; } = [];
    public ImmutableArray<ControllerNote> Notes { get; init; } = [];

    /// <summary>What a criteria table judges by, such as magnitude.</summary>
    public ImmutableSortedDictionary<string, decimal> Facts { get; init; } = ImmutableSortedDictionary<string, decimal>.Empty;
}

/// <summary>A local time in the plan's zone: on <paramref name="Date"/>, or else on the run's <paramref name="Day"/>, counted from 1.</summary>
internal sealed record StoryTime(LocalTime Time, int Day = 1, LocalDate? Date = null);

internal sealed record ControllerNote(string Label, string Text);

/// <summary>
/// A choice that each recipient role makes. The right answer, a secret until ENDEX, is <paramref name="Right"/> or
/// what the criteria table named <paramref name="Table"/> makes of the inject's facts.
/// <paramref name="Within"/> is the exercise time allowed from delivery.
/// </summary>
internal sealed record Decision(
    string Question, ImmutableArray<string> Options, string? Right = null, string? Table = null, Duration? Within = null);

internal enum BranchCondition { Answered, Acknowledged, NotAnswered, NotAcknowledged }

/// <summary>
/// Makes an inject follow the one numbered <paramref name="Inject"/>. After an answer (<paramref name="Option"/>, or any)
/// or an acknowledgement by <paramref name="Role"/> (or by any recipient), it waits <paramref name="Wait"/>. For the lack
/// of one, <paramref name="Wait"/> is the deadline from delivery. It never goes before its own offset.
/// </summary>
internal sealed record Branch(string Inject, BranchCondition When, string? Option = null, string? Role = null, Duration Wait = default);

internal sealed record PlannedOutage(string Means, ImmutableArray<string> Roles, Duration Lasts);
