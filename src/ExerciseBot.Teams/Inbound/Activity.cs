using System.Text.Json.Nodes;
using ExerciseBot.Core.Chat;
using ExerciseBot.Teams.Connector;

namespace ExerciseBot.Teams.Inbound;

/// <summary>As much of a Bot Connector activity as the bot reads, under the protocol's own names.</summary>
internal sealed record Activity
{
    public string? Type { get; init; }
    public string? Id { get; init; }
    public string? Name { get; init; }
    public string? Action { get; init; }
    public string? ChannelId { get; init; }
    public string? ServiceUrl { get; init; }
    public Account? From { get; init; }
    public Account? Recipient { get; init; }
    public Conversation? Conversation { get; init; }
    public ChannelData? ChannelData { get; init; }
    public string? Text { get; init; }
    public JsonNode? Value { get; init; }
    public IReadOnlyList<Entity?>? Entities { get; init; }
    public IReadOnlyList<ActivityAttachment?>? Attachments { get; init; }
    public IReadOnlyList<Account?>? MembersAdded { get; init; }
    public IReadOnlyList<Account?>? MembersRemoved { get; init; }

    public string Tenant => (ChannelData?.Tenant?.Id ?? Conversation?.TenantId ?? "").ToLowerInvariant();

    /// <summary>The channel or chat. In a channel the conversation is a thread, <c>CHANNEL;messageid=N</c>, and not every activity names the channel.</summary>
    public string PlaceId => ChannelData?.Channel?.Id is { } channel && TeamId != "" ? channel : Conversation!.Id!.Split(';')[0];

    /// <summary>Empty in a chat. Where a channel's team is not named, the channel stands for it.</summary>
    public string TeamId => ChannelData?.Team?.Id ?? ChannelData?.TeamsTeamId
        ?? (ConversationType == "channel" ? Conversation!.Id!.Split(';')[0] : "");

    public bool IsPersonal => ConversationType == "personal";

    public Person Sender => PersonOf(From ?? new(null, null, null));

    // The type is optional, but the id shows it too.
    private string? ConversationType => Conversation switch
    {
        { ConversationType: { } type } => type,
        { Id: ['a', ':', ..] } => "personal",
        { Id: { } id } when id.Contains(";messageid=", StringComparison.Ordinal) => "channel",
        _ => null,
    };

    /// <summary>The Entra id names a person wherever they have one. Only an anonymous guest has none.</summary>
    public Person PersonOf(Account account)
    {
        var id = account.AadObjectId?.ToLowerInvariant() ?? account.Id ?? "";
        var name = string.IsNullOrWhiteSpace(account.Name) ? null : account.Name;
        var route = new Route(ServiceUrl!, account.Id ?? "").Encode();
        return new(TeamsPlatform.Platform, Tenant, id, name ?? $"Someone ({id[..Math.Min(8, id.Length)]})", route) { IsUnnamed = name is null };
    }

    public bool IsTheBot(Account? account) => account?.Id is { } id && id.Equals(Recipient?.Id, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A list of members may give the Entra id as <paramref name="ObjectId"/>.</summary>
internal sealed record Account(string? Id, string? Name, string? AadObjectId, string? ObjectId = null);

internal sealed record Conversation(string? Id, string? Name, string? ConversationType, string? TenantId);

internal sealed record ChannelData(Place? Tenant, Place? Team, Place? Channel, string? TeamsTeamId, string? EventType);

/// <summary>A tenant, a team or a channel.</summary>
internal sealed record Place(string? Id, string? Name, string? Type);

internal sealed record Entity(string? Type, string? Text, Account? Mentioned);

internal sealed record ActivityAttachment(string? ContentType, string? Name, JsonNode? Content);
