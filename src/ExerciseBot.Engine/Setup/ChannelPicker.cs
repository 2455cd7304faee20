using ExerciseBot.Engine.Outbox;
using ExerciseBot.Engine.Runs;

namespace ExerciseBot.Engine.Setup;

/// <summary>A form in which the director gives each role one of the team's channels, matched by name to begin with.</summary>
internal static class ChannelPicker
{
    private const int RolesOnPage = 15;

    public static async Task<Answer> AnswerAsync(LiveRun live, Request request, IReadOnlyList<Channel> channels)
    {
        var page = !request.IsTyped && int.TryParse(request.Argument, out var claimed) ? Math.Max(claimed, 0) : 0;
        if (channels.Count == 0)
        {
            return new Answer.Line("Type “setup” in a channel of the team whose channels the roles will use, or “bind ROLE” in each role's chat.", Refused: true);
        }

        if (request.Form is not { } values)
        {
            return new Answer.Ask(Page(live.Run, channels, page));
        }

        var run = await live.ChangeAsync(turn =>
        {
            foreach (var (place, role) in RolesOn(turn.Run, page).ToList())
            {
                if (channels.FirstOrDefault(channel => ValueOf(channel) == values.Text($"role-{place}")) is { } picked
                    && !picked.Is(turn.Run.ChannelOf(Audience.Role(role))) && !turn.Run.IsFinished)
                {
                    turn.Record(new RoleBound(role, picked), request.Who!.Id);
                }
            }

            return turn.Run;
        });
        var progress = run.RolesWithoutChannel().Any() ? $"Still without a channel: {Say.List(run.RolesWithoutChannel())}." : "Every role has a channel.";
        return RolesOn(run, page + 1).Any() ? new Answer.Ask(Page(run, channels, page + 1)) : new Answer.Line($"{progress} {run.ControlWarning()}".Trim());
    }

    private static IEnumerable<(int Place, string Role)> RolesOn(Run run, int page) => run.RoleNames.Index().Skip(page * RolesOnPage).Take(RolesOnPage);

    private static string ValueOf(Channel channel) => Digest.Of(channel.Key());

    private static Form Page(Run run, IReadOnlyList<Channel> channels, int page)
    {
        ImmutableArray<Choice> options = [.. channels.Select(channel => new Choice(ValueOf(channel), channel.Name))];
        return run.Form("Channels for the roles", "setup", $"{page}", RolesOn(run, page).Select(role => new ChoiceField($"role-{role.Place}", role.Role, options)
        {
            Value = Likeliest(run, role.Role, channels) is { } channel ? [ValueOf(channel)] : [],
        })) with
        { SubmitLabel = RolesOn(run, page + 1).Any() ? "Bind, and go on" : "Bind" };
    }

    private static Channel? Likeliest(Run run, string role, IReadOnlyList<Channel> channels)
    {
        static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        var free = channels.Where(channel => !channel.Is(run.Venue.Control)).ToList();
        var alike = free.Where(channel => Letters(channel.Name).Length >= 3 && Letters(role).Length >= 3
            && (Letters(channel.Name).Contains(Letters(role), StringComparison.Ordinal) || Letters(role).Contains(Letters(channel.Name), StringComparison.Ordinal))).ToList();
        return channels.FirstOrDefault(channel => channel.Is(run.ChannelOf(Audience.Role(role))))
            ?? free.FirstOrDefault(channel => Spelling.Match(role, [channel.Name]) is not null)
            ?? (alike is [var only] ? only : null);
    }
}
