namespace ExerciseBot.Teams.Connector;

/// <summary>
/// What is stored with a channel or a person, to write to them later. <paramref name="Id"/> is the channel's team, or the
/// id by which the bot knows the person; it is empty where there is none.
/// </summary>
internal sealed record Route(string ServiceUrl, string Id)
{
    public string Encode() => $"{ServiceUrl} {Id}".TrimEnd();

    public static Route Decode(string? text) => text?.Split(' ', 2) is [var address, var id] ? new(address, id) : new(text ?? "", "");
}

/// <summary>Where a message stands: all that an update needs.</summary>
internal sealed record Receipt(string ConversationId, string ActivityId)
{
    public string Encode() => $"{ConversationId} {ActivityId}";

    public static Receipt? Decode(string text) =>
        text.Split(' ', 2) is [{ Length: > 0 } conversation, { Length: > 0 } activity] ? new(conversation, activity) : null;
}
