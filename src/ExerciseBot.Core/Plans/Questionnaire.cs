namespace ExerciseBot.Core.Plans;

/// <summary>What a person is in a run.</summary>
internal enum Part { Director, Controller, Player, Actor, Evaluator, Observer }

/// <summary>
/// Sent at ENDEX to everyone who holds one of the parts in <paramref name="For"/>, and open for <paramref name="OpenFor"/> or until
/// <c>close</c>.
/// </summary>
internal sealed record Questionnaire(string Title, ImmutableArray<Part> For, ImmutableArray<QuestionPage> Pages, Duration? OpenFor = null);

internal sealed record QuestionPage(string Title, ImmutableArray<Question> Questions, string? Objective = null);

internal enum QuestionKind
{
    /// <summary>Yes, No, Comment or Not applicable.</summary>
    YesNo,

    /// <summary>One of the options, which run from best to worst.</summary>
    Scale,

    /// <summary>Any number of the options.</summary>
    TickAll,
    TimeOfDay,
    Text,
}

internal sealed record Question(string Ref, string Text, QuestionKind Kind)
{
    public ImmutableArray<string> Options { get; init; } = [];

    /// <summary>A tick-all question also takes an answer in the person's own words.</summary>
    public bool Other { get; init; }

    public FollowUp? OnlyIf { get; init; }

    /// <summary>An agency's added question: only this role is asked.</summary>
    public string? Role { get; init; }

    /// <summary>A time question is offered filled in with the time at which this inject arrived.</summary>
    public string? ArrivalOf { get; init; }
}

/// <summary>Shows a question only after question <paramref name="Ref"/> got this answer: Y, N, C, NA or an option.</summary>
internal sealed record FollowUp(string Ref, string Answer);

internal sealed record HotwashPlan
{
    public ImmutableArray<string> Criteria { get; init; } =
        ["Organisation of the exercise", "Scenario", "Working together", "Gain in readiness", "Meeting the objectives"];

    /// <summary>From best to worst.</summary>
    public ImmutableArray<string> Grades { get; init; } = ["Excellent", "Very good", "Average", "Insufficient"];
}
