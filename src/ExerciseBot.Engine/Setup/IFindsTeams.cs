namespace ExerciseBot.Engine.Setup;

/// <summary>A platform whose control room is outside the team that plays, so that <c>setup</c> must find that team.</summary>
internal interface IFindsTeams
{
    /// <summary>The person's teams that the bot knows of and can list the channels of. They have names where there are several.</summary>
    Task<IReadOnlyList<Team>> TeamsOfAsync(Person person, CancellationToken cancel);
}

internal sealed record Team(IReadOnlyList<Channel> Channels, string? Name = null);
