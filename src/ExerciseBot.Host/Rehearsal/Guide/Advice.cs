using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;

namespace ExerciseBot.Host.Rehearsal.Guide;

/// <summary>What the guide says now.</summary>
internal sealed record Advice(string Text, params Move?[] Moves)
{
    /// <summary>The place of the move that it recommends.</summary>
    public Index Urged { get; init; }
}

/// <summary>One press in the guide. It sends the request that the user could have made by hand.</summary>
internal sealed record Move(string Label, string Address, params (string Name, string Value)[] Fields)
{
    /// <summary>The id of the channel or message to bring into view.</summary>
    public string? Reveals { get; init; }

    /// <summary>A file to open as well.</summary>
    public FileRef? Opens { get; init; }

    public static Move Type(string label, Person person, Channel channel, string command) =>
        new(label, "/room/type", ("person", person.Id), ("channel", channel.Id), ("text", command)) { Reveals = channel.Id };

    public static Move Press(string label, Person person, Channel channel, Button button) =>
        new(label, "/room/press", ("person", person.Id), ("channel", channel.Id), ("claim", button.Claim.Encode())) { Reveals = channel.Id };

    public static Move Pass(string label, Step step) => new(label, "/room/pass", ("step", step.ToString()));
}

internal enum Step { Start, Acknowledge, Decide, MoveOn, Endex, Hotwash, Questionnaire, Summary, Report }
