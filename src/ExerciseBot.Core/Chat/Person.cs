namespace ExerciseBot.Core.Chat;

/// <summary>
/// Someone as a platform vouches for them. <paramref name="Id"/> is the same however they were named: as a sender,
/// in a mention or in a picker. <paramref name="Route"/> is whatever else the adapter needs to write to them.
/// </summary>
internal sealed record Person(string Platform, string Workspace, string Id, string Name, string? Route = null)
{
    /// <summary>The platform has not said their name, and a handle or an id stands in for it.</summary>
    public bool IsUnnamed { get; init; }

    public string Key() => $"{Platform}/{Workspace}/{Id}";

    public Channel DirectChat() => new(Platform, Workspace, Id, "a direct chat", ChannelKind.ToPerson, Route);
}
