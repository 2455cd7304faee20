namespace ExerciseBot.Core.Journal;

/// <summary>
/// Something that happened in a run. Its constructor's parameters are stored as JSON under its <see cref="StoredAsAttribute"/>.
/// A card is known by the entry that caused it and its audience, and is drawn afresh from the run whenever it is sent.
/// </summary>
internal abstract record RunEvent
{
    /// <summary>The run after this event. It never refuses: the rules were applied before the event was recorded.</summary>
    public virtual Run ApplyTo(Run run, Entry entry) => run;

    /// <summary>A sentence for the exercise log, which adds who, when and why.</summary>
    public abstract string Describe(Run run);

    /// <summary>What to post or refresh, given the run just after this event.</summary>
    public virtual IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => [];

    /// <summary>This entry's card as it stands now, or null where there is no longer anything to say.</summary>
    public virtual Card? Draw(Run run, Entry entry, CardView view) => null;

    /// <summary>What to record once this entry's card has reached an audience.</summary>
    public virtual RunEvent? OnDelivery(Run run, Audience audience) => null;

    /// <summary>Whose <see cref="Personal"/> fields these are.</summary>
    public virtual ParticipantId? Subject(Entry entry) => entry.By;
}

/// <summary>An event's name in the journal. A change of shape that old entries do not fit takes a new version.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class StoredAsAttribute(string name, int version = 1) : Attribute
{
    public string Name { get; } = name;
    public int Version { get; } = version;
}
