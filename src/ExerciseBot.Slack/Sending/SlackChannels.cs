using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack.Api;

namespace ExerciseBot.Slack.Sending;

/// <summary>Makes the private channels of <c>setup</c>, and invites the cast to them.</summary>
internal sealed partial class SlackChannels(SlackApi api, TimeProvider time)
{
    private const int LongestName = 80;
    private const int NumberedNames = 3;
    private const int Attempts = 6;
    private const int PeopleInOneCall = 100;
    private static readonly TimeSpan LongestQueue = TimeSpan.FromMinutes(30);

    public async Task<Channel> CreateAsync(Channel near, string name, CancellationToken cancel)
    {
        var wanted = NameOf(name);
        for (var number = 1; ; number++)
        {
            // Archived channels keep their names, and each try spends one of twenty calls a minute: so few are numbered.
            var suffix = number == 1 ? "" : number <= NumberedNames ? $"-{number}" : $"-{Random.Shared.Next(1000, 10_000)}";
            var tried = wanted[..Math.Min(wanted.Length, LongestName - suffix.Length)].TrimEnd('-') + suffix;
            var reply = (await PatientlyAsync("conversations.create", new() { ["name"] = tried, ["is_private"] = true }, cancel))
                .Needing("channel", "id");
            if (reply.Body.Text("channel", "id") is { } id)
            {
                return new(near.Platform, near.Workspace, id, "#" + (reply.Body.Text("channel", "name") ?? tried), ChannelKind.Private);
            }

            if (reply.Error.StartsWith("invalid_name", StringComparison.Ordinal) && !Ascii.IsValid(wanted))
            {
                (wanted, number) = (NameOf(string.Concat(name.Normalize(NormalizationForm.FormD).Where(char.IsAscii))), 0);
            }
            else if (reply.Error != "name_taken" || number == NumberedNames + Attempts)
            {
                throw new PlatformException($"#{tried} could not be made. {reply.Reason}");
            }
        }
    }

    public async Task InviteAsync(Channel channel, IReadOnlyList<Person> people, CancellationToken cancel)
    {
        List<string> failures = [];
        foreach (var group in people.DistinctBy(person => person.Id).Chunk(PeopleInOneCall))
        {
            // Without force, one person who is there already would keep all the others out.
            JsonObject arguments =
                new() { ["channel"] = channel.Id, ["users"] = string.Join(',', group.Select(person => person.Id)), ["force"] = true };
            var reply = await PatientlyAsync("conversations.invite", arguments, cancel);
            var errors = reply.Body.Items("errors").ToList();
            if (errors.Count == 0 && !reply.Ok && !IsHarmless(reply.Error))
            {
                throw new PlatformException($"Nobody could be invited to {channel.Name}. {reply.Reason}");
            }

            failures.AddRange(
                from error in errors
                where !IsHarmless(error.Text("error"))
                select $"{group.FirstOrDefault(person => person.Id == error.Text("user"))?.Name ?? "someone"} ({error.Text("error")})");
        }

        if (failures.Count > 0)
        {
            throw new PlatformException($"Slack would not let the bot invite {string.Join(", ", failures)} to {channel.Name}. Add them by hand.");
        }
    }

    private static bool IsHarmless(string? error) => error is "already_in_channel" or "cant_invite_self";

    /// <summary>The prefix keeps the exercise's fire brigade from being taken for the real one's channel.</summary>
    private static string NameOf(string name) =>
        NotInNames().Replace($"ex-{name}".Normalize().ToLower(CultureInfo.InvariantCulture), "-").TrimEnd('-');

    [GeneratedRegex(@"[^\p{Ll}\p{Lo}\p{Lm}\p{Mn}\p{Mc}\p{Nd}_]+")]
    private static partial Regex NotInNames();

    /// <summary>If a lost reply had made the channel, the next try finds the name taken, and an empty channel that nobody sees is left.</summary>
    private async Task<SlackReply> PatientlyAsync(string method, JsonObject arguments, CancellationToken cancel)
    {
        var giveUp = time.GetUtcNow() + LongestQueue;
        for (var failures = 0; ;)
        {
            var reply = await api.CallAsync(method, arguments, cancel);

            // Waiting for a turn under the rate limit is no failure: a large cast makes many invitations at once.
            failures += reply.Wait is null ? 1 : 0;
            if (reply.Outcome is CallOutcome.Done or CallOutcome.Refused || failures == Attempts || time.GetUtcNow() > giveUp)
            {
                return reply;
            }

            await Task.Delay(reply.Wait ?? TimeSpan.FromSeconds(failures), time, cancel);
        }
    }
}
