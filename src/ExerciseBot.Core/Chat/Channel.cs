namespace ExerciseBot.Core.Chat;

/// <summary>
/// A conversation, never a thread of one. <paramref name="Workspace"/> is a Slack workspace or a Teams tenant.
/// <paramref name="Route"/> is whatever else the adapter needs to write there; it is stored for good, like the name, so
/// neither holds a secret or names a person.
/// </summary>
internal sealed record Channel(string Platform, string Workspace, string Id, string Name, ChannelKind Kind, string? Route = null)
{
    /// <summary>Where a workspace has several teams, the one whose members can read an open channel.</summary>
    public string? Team { get; init; }

    public string Key() => $"{Platform}/{Workspace}/{Id}";

    public bool Is(Channel? other) => other is not null && other.Id == Id && SharesWorkspaceWith(other);

    public bool SharesWorkspaceWith(Channel other) => other.Platform == Platform && other.Workspace == Workspace;
}

internal enum ChannelKind
{
    /// <summary>Everyone in the team or workspace can read it.</summary>
    Open,

    /// <summary>A private channel or a group chat.</summary>
    Private,

    /// <summary>One person's chat with the bot.</summary>
    Direct,

    /// <summary>A direct chat known only by its person, whose id stands for the channel's. The adapter opens it.</summary>
    ToPerson,
}
