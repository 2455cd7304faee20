using System.Globalization;

namespace ExerciseBot.Core.Posting;

/// <summary>Whom a card is for. It becomes a channel only when the card is sent, so waiting cards follow a role that is bound again.</summary>
internal abstract record Audience
{
    /// <summary>Controllers, wherever players are not bound to read.</summary>
    public static Audience Control { get; } = new OfControl();

    /// <summary>The control channel itself, even where a role shares it. For cards with no secret.</summary>
    public static Audience ControlChannel { get; } = new OfControlChannel();

    public static Audience Role(string role) => new OfRole(role);

    public static Audience Person(ParticipantId participant) => new OfPerson(participant);

    public static Audience Decode(string text) => text.Split(':', 2) switch
    {
        ["role", var role] => Role(role),
        ["person", var number] => Person(new(int.Parse(number, CultureInfo.InvariantCulture))),
        ["control"] => Control,
        _ => ControlChannel,
    };

    public string Encode() => this switch
    {
        OfRole role => $"role:{role.Name}",
        OfPerson person => $"person:{person.Participant.Number}",
        OfControl => "control",
        _ => "control-channel",
    };

    internal sealed record OfControl : Audience;

    internal sealed record OfControlChannel : Audience;

    internal sealed record OfRole(string Name) : Audience;

    internal sealed record OfPerson(ParticipantId Participant) : Audience;
}
