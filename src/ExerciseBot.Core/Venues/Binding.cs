namespace ExerciseBot.Core.Venues;

/// <summary>Ties roles and exercise control to channels.</summary>
internal static class Binding
{
    public static Verb[] Verbs { get; } =
    [
        new("bind", Who.Anyone, During.OpenRun, Bind)
        {
            Usage = "bind ROLE [CODE]",
            Help = "Make this a role's channel (the director needs no code). “bind control” makes it the control channel.",
            InEmergency = true,
        },
        new("codes", Who.Director, During.OpenRun, ShowCodes)
        {
            Usage = "codes [ROLE]",
            Help = "Get the codes with which others bind roles, in another workspace or on another platform.",
        },
    ];

    private static Outcome Bind(Run run, Request request)
    {
        if (!request.IsTyped)
        {
            return Outcome.Refuse("Type “bind ROLE” in that role's channel.");
        }

        if (Spelling.Match(request.Argument, run.RoleNames) is null && BindCode.Split(request.Argument) is var (name, code))
        {
            return BindCode.RoleOpenedBy(run, request.Secret, name, code, request.Now) is { } opened
                ? BindRole(run, request, opened)
                : Outcome.Refuse(BindCode.Wrong);
        }

        return request.Who?.Holds(Part.Director) != true
            ? Outcome.Refuse("Only the director can bind a channel without a code. Ask them for one, and type “bind ROLE CODE”.")
            : request.Argument.Length == 0 ? Outcome.Refuse($"Say which role this channel is for: {Say.List(run.RoleNames, "or")}.")
            : MeansControl(run, request.Argument) ? BindControl(run, request)
            : Spelling.MatchOrBeginning(request.Argument, run.RoleNames) is { } role ? BindRole(run, request, role)
            : Outcome.Refuse(RoleChoice.Unknown(run, request.Argument));
    }

    // A plan may have a role called Control. It is bound as “bind Control”, or as “bind "control"”.
    private static bool MeansControl(Run run, string typed) =>
        typed == "control" || (Spelling.Match(typed, ["control"]) is not null && Spelling.Match(typed, run.RoleNames) is null);

    private static Outcome BindRole(Run run, Request request, string role)
    {
        if (request.Where.Is(run.ChannelOf(Audience.Role(role))))
        {
            return Outcome.Done($"This is already the channel of {role}.");
        }

        var unbound = run.RolesWithoutChannel().Where(other => other != role).ToList();
        var next = request.Where.Is(run.Venue.Control)
            ? "Careful: it is also the control channel, which players can now read. Control material goes to the director's direct chat "
              + "until you type “bind control” somewhere private."
            : unbound.Count == 0 ? "Every role has a channel." : $"Still without a channel: {Say.List(unbound, most: 8)}.";
        var sharers = run.Venue.RolesIn(request.Where).Remove(role);
        var shared = sharers.IsEmpty ? "" : $", shared with {Say.List(sharers, most: 8)}";
        return Outcome.Done($"This is now the channel of {role}{shared}. {next}", new RoleBound(role, request.Where));
    }

    private static Outcome BindControl(Run run, Request request) =>
        run.Venue.RolesIn(request.Where) is [var role, ..]
            ? Outcome.Refuse($"This is the channel of {role}, whose players would read control material. Type “bind control” somewhere private.")
            : Outcome.Done(
                "This is now the control channel." + (run.Venue.PlayersMayRead(request.Where) ? " Careful: it is open, so players can read it." : ""),
                new ControlMoved(request.Where));

    private static Outcome ShowCodes(Run run, Request request)
    {
        var named = request.IsTyped ? Spelling.MatchOrBeginning(request.Argument, run.RoleNames) : run.Plan.Roles.Picked(request.Argument)?.Name;
        var roles = named is not null ? [named] : run.RolesWithoutChannel().Concat(run.RoleNames).Distinct().ToList();
        return request.Argument.Length > 0 && named is null
            ? Outcome.Refuse(RoleChoice.Unknown(run, request.Argument))
            : Outcome.Confide(run, request, run.Card("Bind codes", BindCode.Listing(run, request, roles)), named is null ? "" : $"{run.PlaceOf(named)}");
    }
}
