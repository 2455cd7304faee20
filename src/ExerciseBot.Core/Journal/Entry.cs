namespace ExerciseBot.Core.Journal;

/// <summary>One line of a run's journal, numbered from 1. <paramref name="By"/> is null for what the bot did itself, and for an anonymous answer.</summary>
internal sealed record Entry(int Number, Instant At, ParticipantId? By, RunEvent Event, Personal? Why = null);

/// <summary>A person's name or words. The journal keeps each apart from its hash chain, so that it can be erased.</summary>
internal sealed record Personal(string Text)
{
    public static Personal Erased { get; } = new("[erased]");

    public static Personal? OrNull(string? text) => string.IsNullOrWhiteSpace(text) ? null : new(text.Trim());

    public override string ToString() => Text;
}
