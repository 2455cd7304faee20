namespace ExerciseBot.Core.Commands;

/// <summary>
/// One command or button: who may use it, when, and its rule. A verb with no rule needs the outside world, so the
/// engine carries it out once the referee has let it through.
/// </summary>
internal sealed record Verb(string Name, Who Who, ImmutableArray<Stage> Stages, Func<Run, Request, Outcome>? Rule)
{
    /// <summary>How it is typed, for <c>help</c>. Null for one that is only ever a button.</summary>
    public string? Usage { get; init; }

    public string Help { get; init; } = "";

    /// <summary>The role that a pressed card belongs to.</summary>
    public Func<Run, Request, string?>? RoleOf { get; init; }

    /// <summary>Whether it may be used while a real emergency has stopped everything.</summary>
    public bool InEmergency { get; init; }
}

[Flags]
internal enum Who
{
    Director = 1,

    /// <summary>The director may do all that a controller may.</summary>
    Controller = 2,
    Player = 4,
    Actor = 8,
    Evaluator = 16,
    Observer = 32,

    /// <summary>Someone with no part, in one of the run's channels.</summary>
    Bystander = 64,

    /// <summary>Someone with no part, anywhere. The rule must check for itself.</summary>
    Stranger = 128,

    Staff = Controller | Evaluator,
    Participant = Director | Controller | Player | Actor | Evaluator | Observer,
    Present = Participant | Bystander,
    Anyone = Present | Stranger,
}

/// <summary>The stages in which a verb works.</summary>
internal static class During
{
    public static ImmutableArray<Stage> Setup { get; } = [Stage.Setup, Stage.Scheduled];
    public static ImmutableArray<Stage> Play { get; } = [Stage.Playing, Stage.Paused];
    public static ImmutableArray<Stage> SetupAndPlay { get; } = [.. Setup, .. Play];
    public static ImmutableArray<Stage> OpenRun { get; } = [.. SetupAndPlay, Stage.Ended];
    public static ImmutableArray<Stage> Always { get; } = [.. Enum.GetValues<Stage>()];
}
