using ExerciseBot.Engine.Outbox;
using ExerciseBot.Engine.Runs;

namespace ExerciseBot.Engine.Setup;

internal sealed record Offer(Channel Channel, string Label);

/// <summary>A form in which the director gives each role one of a team's channels, matched by name to begin with.</summary>
internal static class ChannelPicker
{
    private const int RolesOnPage = 15;
    private const string Title = "Channels for the roles";

    public static async Task<Answer> AnswerAsync(LiveRun live, Request request, IReadOnlyList<Offer> offers)
    {
        var page = !request.IsTyped && int.TryParse(request.Argument, out var claimed) ? Math.Max(claimed, 0) : 0;
        if (offers.Count == 0)
        {
            return new Answer.Show(NextSteps(live.Run));
        }

        if (request.Form is not { } values)
        {
            return new Answer.Ask(Page(live.Run, offers, page));
        }

        var run = await live.ChangeAsync(turn =>
        {
            foreach (var (place, role) in RolesOn(turn.Run, page).ToList())
            {
                if (offers.FirstOrDefault(offer => ValueOf(offer.Channel) == values.Text($"role-{place}")) is { Channel: var picked }
                    && !picked.Is(turn.Run.ChannelOf(Audience.Role(role))) && !turn.Run.IsFinished)
                {
                    turn.Record(new RoleBound(role, picked), request.Who!.Id);
                }
            }

            return turn.Run;
        });
        var progress = run.RolesWithoutChannel().Any()
            ? $"Still without a channel: {Say.List(run.RolesWithoutChannel())}."
            : "Every role has a channel.";
        return RolesOn(run, page + 1).Any()
            ? new Answer.Ask(Page(run, offers, page + 1))
            : new Answer.Line($"{progress} {run.ControlWarning()}".Trim());
    }

    private static Card NextSteps(Run run) => run.Card(
        Title,
        new Paragraph("I have found no team of yours with free channels yet."),
        Draft.Lines(
        [
            "1. Make a team with a channel for each role, and add ExerciseBot to it.",
            "2. Type “@ExerciseBot setup” in any of its channels. I match them to the roles by name.",
        ]),
        new Paragraph("A role can have a group chat instead: add me to it, and type “@ExerciseBot bind ROLE” there.", Tone.Quiet),
        Draft.Buttons(run.Opener("Look again", "setup", primary: true), run.Opener("Bind codes", "codes")));

    private static IEnumerable<(int Place, string Role)> RolesOn(Run run, int page) =>
        run.RoleNames.Index().Skip(page * RolesOnPage).Take(RolesOnPage);

    private static string ValueOf(Channel channel) => Digest.Of(channel.Key());

    private static Form Page(Run run, IReadOnlyList<Offer> offers, int page)
    {
        ImmutableArray<Choice> options = [.. offers.Select(offer => new Choice(ValueOf(offer.Channel), offer.Label))];
        var channels = offers.Select(offer => offer.Channel).ToList();
        var fields = RolesOn(run, page).Select(role => new ChoiceField($"role-{role.Place}", role.Role, options)
        {
            Value = Likeliest(run, role.Role, channels) is { } channel ? [ValueOf(channel)] : [],
        });
        return run.Form(Title, "setup", $"{page}", fields) with { SubmitLabel = RolesOn(run, page + 1).Any() ? "Bind, and go on" : "Bind" };
    }

    // Of two teams' channels of one name, one may be the real fire brigade's: neither is chosen unasked.
    private static Channel? Likeliest(Run run, string role, List<Channel> channels)
    {
        var free = channels.FindAll(channel => !channel.Is(run.Venue.Control));
        var named = free.FindAll(channel => Spelling.Match(role, [channel.Name]) is not null);
        return channels.Find(channel => channel.Is(run.ChannelOf(Audience.Role(role))))
            ?? ((named.Count > 0 ? named : free.FindAll(channel => AreAlike(channel.Name, role))) is [var only] ? only : null);
    }

    private static bool AreAlike(string one, string other)
    {
        (one, other) = (Letters(one), Letters(other));
        return Math.Min(one.Length, other.Length) >= 3
            && (one.Contains(other, StringComparison.Ordinal) || other.Contains(one, StringComparison.Ordinal));
    }

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
