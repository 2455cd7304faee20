using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Loading;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Commands;

/// <summary>Turns what a platform delivers into a request, and takes it to its run.</summary>
internal sealed class Inbox(
    RunKeeper runs, RunFinder finder, SeenRequests seen, PlanLoader loader, IEnumerable<IErrand> errands,
    Database database, TimeProvider time, ILogger<Inbox> log) : IChatInbox
{
    public async Task<Answer> HandleAsync(Incoming incoming, CancellationToken cancel)
    {
        try
        {
            return await seen.OnceAsync(incoming, () => AnswerAsync(incoming, new(database, time), cancel));
        }
        catch (Exception fault) when (Database.IsFault(fault))
        {
            log.LogError("A request could not be stored. {Reason}", fault.GetBaseException().Message);
            return Refusal(StorageFaults.IsUnsure(fault)
                ? "That may not have been recorded, because the bot's database did not confirm it. If it had no effect, try again."
                : "That was not recorded, because the bot cannot write to its database. Try again.");
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            log.LogError(fault, "A request failed.");
            return Refusal("That was not recorded, because the bot met a fault of its own. Try again, and tell whoever runs it.");
        }
    }

    public async Task ChannelLostAsync(Func<Channel, bool> isLost, string reason, CancellationToken cancel)
    {
        await (database.IsShared ? runs.SyncAsync() : Task.CompletedTask);
        foreach (var live in runs.Open.Where(live => live.Run.Venue.Channels.Any(isLost)))
        {
            await live.ChangeAsync(turn => ChannelLoss.Record(turn, isLost, reason));
        }
    }

    private static Answer.Line Refusal(string text) => new(text, Refused: true);

    /// <summary>A message does not say which run it is for, so every run must be current. Gives the answer to a repeat.</summary>
    private async Task<Answer?> CatchUpAsync(Incoming incoming)
    {
        await runs.SyncAsync();
        return await seen.StoredAsync(incoming);
    }

    private async Task<Answer> AnswerAsync(Incoming incoming, Patience patience, CancellationToken cancel)
    {
        if (database.IsShared && incoming is not (Pressed or Submitted) && await patience.WaitAsync(CatchUpAsync(incoming)) is { } repeat)
        {
            return repeat;
        }

        Request Claimed(Claim claim) => new(claim.Verb, claim.Argument, incoming.From, incoming.Where, time.Now());
        return incoming switch
        {
            Typed { Text.Length: > Request.LongestCommand } =>
                Refusal($"That is too long: a command takes up to {Request.LongestCommand} characters."),
            Typed typed => await TypedAsync(
                typed, Request.Typed(typed.Text, typed.From, typed.Where, time.Now()) with { Mentions = typed.Mentions }, patience, cancel),
            Pressed pressed => await ClaimedAsync(pressed, pressed.Claim, Claimed(pressed.Claim), patience, cancel),
            Submitted submitted =>
                await ClaimedAsync(submitted, submitted.Claim, Claimed(submitted.Claim) with { Form = submitted.Values }, patience, cancel),
            Uploaded uploaded => await loader.UploadAsync(uploaded),
            _ => finder.Holder(incoming.Where) is null ? new Answer.Show(Helping.Welcome(incoming.Where.Platform)) : new Answer.Nothing(),
        };
    }

    private async Task<Answer> TypedAsync(Typed typed, Request request, Patience patience, CancellationToken cancel)
    {
        if (Verbs.Of(request) is null)
        {
            return Verbs.Unknown(request);
        }

        return request.Verb == "load" ? await loader.LoadAsync(typed, request) : await patience.WaitAsync(finder.ForAsync(request)) switch
        {
            ({ } live, _) when request.Verb != "help" || !live.Run.IsFinished => await DecideAsync(live, typed, request, patience, cancel),
            _ when request.Verb == "help" => new Answer.Show(Helping.Welcome(typed.Where.Platform)),
            (_, var refusal) => Refusal(refusal ?? "No exercise is running here. Begin one with “load NAME”, or type “help”."),
        };
    }

    private async Task<Answer> ClaimedAsync(Incoming incoming, Claim claim, Request request, Patience patience, CancellationToken cancel) =>
        request.Verb == "load" ? await loader.LoadAsync(incoming, request)
        : await patience.WaitAsync(runs.FindAsync(claim.Run)) is { } live ? await DecideAsync(live, incoming, request, patience, cancel)
        : Refusal("This exercise is over, and is no longer on record. Thank you for taking part.");

    private async Task<Answer> DecideAsync(LiveRun live, Incoming incoming, Request request, Patience patience, CancellationToken cancel)
    {
        request = request with { Secret = live.Secret };
        var (answer, _, _) = await patience.WaitAsync(live.ChangeAsync(
            turn =>
            {
                var before = turn.Entries.Count;
                var decided = Referee.Decide(turn, request);

                // The mark is a hash of who asked, so an anonymous answer leaves none. Such answers replace their own repeats.
                var mark = decided is null || turn.Entries.Skip(before).Any(entry => entry.By is not null);
                return (Answer: decided, Mark: mark, Writes: mark || turn.Entries.Count > before);
            },
            decided => decided.Writes ? patience.Guard + (decided.Mark ? seen.Mark(incoming) : null) : null));
        return answer ?? await errands.Single(errand => errand.Verb == request.Verb)
            .RunAsync(live, request with { Who = live.Run.Cast.Find(request.From) }, cancel);
    }
}
