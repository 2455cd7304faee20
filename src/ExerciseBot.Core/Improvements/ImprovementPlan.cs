namespace ExerciseBot.Core.Improvements;

/// <summary>A run's corrective actions, which outlive its closing.</summary>
internal sealed record ImprovementPlan
{
    /// <summary>By number.</summary>
    public ImmutableList<CorrectiveAction> Actions { get; private init; } = [];

    /// <summary>What earlier runs of this plan had left open when this one was loaded.</summary>
    public ImmutableArray<CarriedAction> Carried { get; init; } = [];

    /// <summary>The next reminder of each open action, soonest first.</summary>
    public ImmutableSortedSet<(Instant At, int Number)> Reminders { get; private init; } = [];

    public ImprovementPlan With(CorrectiveAction action)
    {
        var former = Actions.ElementAtOrDefault(action.Number - 1);
        var others = former?.NextReminder is { } was ? Reminders.Remove((was, action.Number)) : Reminders;
        return this with
        {
            Actions = former is null ? Actions.Add(action) : Actions.SetItem(action.Number - 1, action),
            Reminders = action.NextReminder is { } next ? others.Add((next, action.Number)) : others,
        };
    }
}

/// <summary>Owned by a person, a role, or a person for a role. <paramref name="Entry"/> last set its terms.</summary>
internal sealed record CorrectiveAction(int Number, int Entry, string Text, ParticipantId? Owner, string? Role, LocalDate Due, Origin? Origin)
{
    public Entry? Done { get; init; }
    public Instant? NextReminder { get; init; }

    /// <summary>The entries whose cards show it.</summary>
    public ImmutableList<(int Entry, Audience To)> Cards { get; init; } = [];

    public string OwnerName(Run run) =>
        Owner is null ? Role! : Role is null ? run.Cast.NameOf(Owner) : $"{run.Cast.NameOf(Owner)} ({Role})";

    /// <summary>What it is meant to put right, where it came from a finding.</summary>
    public string? Finding(Run run) => Origin switch
    {
        { Point: { } number } => run.Hotwash.Points[number - 1].Text,
        { Observation: { } number } => run.Evaluation.Observations[number - 1].Text,
        _ => Origin?.Text?.Text,
    };
}

/// <summary>
/// The finding behind an action, with the entries that show it. A hotwash point or an observation is named by its number and not
/// copied, so that its words go when it is removed or erased. One of the report's findings has its <paramref name="Key"/> and text.
/// </summary>
internal sealed record Origin(
    ImmutableArray<int> Entries, int? Point = null, int? Observation = null, string? Key = null, Personal? Text = null);

/// <summary>An open action of an earlier run. It names no person, so that erasing someone there leaves no name here.</summary>
internal sealed record CarriedAction(string Run, LocalDate Played, int Number, Personal Text, string? Role, LocalDate Due);
