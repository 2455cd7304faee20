namespace ExerciseBot.Core.Observations;

/// <summary>What evaluators saw, and how they rated it.</summary>
internal sealed record Evaluation
{
    public ImmutableList<Observation> Observations { get; init; } = [];

    /// <summary>Each evaluator's latest rating of each thing. Evaluators who differ are all kept, never averaged.</summary>
    public ImmutableDictionary<(RatedThing Thing, ParticipantId By), Rating> Latest { get; init; } =
        ImmutableDictionary<(RatedThing, ParticipantId), Rating>.Empty;

    /// <summary>In the journal's order.</summary>
    public IEnumerable<Rating> Ratings() => Latest.Values.OrderBy(rating => rating.Entry);
}

internal enum ObservationKind { Note, Strength, AreaForImprovement }

/// <summary>Made against any of an objective (by its id), a role and an inject, or none.</summary>
internal sealed record Observation(
    int Number, int Entry, ParticipantId By, Moment When, ObservationKind Kind, string Text, string? Objective, string? Role, InjectKey? Inject);

/// <summary>Either an objective, by its id, or the action that an inject expects of one role.</summary>
internal sealed record RatedThing(string? Objective = null, InjectKey? Inject = null, string? Role = null);

internal sealed record Rating(RatedThing Thing, Performance Performance, string? Note, ParticipantId By, int Entry);

/// <summary>HSEEP's scale, from best to worst.</summary>
internal enum Performance { WithoutChallenges, SomeChallenges, MajorChallenges, Unable }

internal static class PerformanceScale
{
    public static string Spelt(this Performance performance) => performance switch
    {
        Performance.WithoutChallenges => "Performed without challenges",
        Performance.SomeChallenges => "Performed with some challenges",
        Performance.MajorChallenges => "Performed with major challenges",
        _ => "Unable to be performed",
    };

    public static string Letter(this Performance performance) => "PSMU".Substring((int)performance, 1);
}
