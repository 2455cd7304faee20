using ExerciseBot.Core.Plans;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Commands;

/// <summary>Works out which run a typed command is for, so that several runs in one workspace never mix.</summary>
internal sealed class RunFinder(RunKeeper runs, RunStore store)
{
    /// <summary>A run holds its channels until ENDEX. Its questionnaires may stay open for weeks, while the next run uses them.</summary>
    public LiveRun? Holder(Channel channel) => runs.Open.LastOrDefault(live => live.Run.Stage != Stage.Ended && live.Run.Venue.Includes(channel));

    public static string Taken(LiveRun holder) =>
        $"This channel belongs to “{holder.Run.Plan.Title}”, which {Say.List(holder.Run.Cast.Holding(Part.Director).Select(director => director.Name))} "
        + "directs. Use another channel, or have that run ended or cancelled first.";

    /// <summary>The run, or else why there is none. With neither, there is simply no run here.</summary>
    public async Task<(LiveRun? Run, string? Refusal)> ForAsync(Request request)
    {
        var own = runs.Open.Where(live => live.Run.Cast.Find(request.From) is { Parts.IsEmpty: false }).ToList();
        if (request.Verb == "bind")
        {
            return ToBind(request, own);
        }

        if (await EarlierAsync(request, own) is { } earlier)
        {
            return earlier;
        }

        var here = Holder(request.Where) ?? runs.Open.LastOrDefault(live => live.Run.Venue.Includes(request.Where));
        return here is not null ? (here, null) : own.Where(live => live.Run.Stage != Stage.Ended).ToList() switch
        {
            [var only] => (only, null),
            [_, ..] => (null, "You have a part in several exercises. Type this in a channel of the one that you mean."),
            _ => (await store.LatestInAsync(request.Where) is { } id ? await runs.FindAsync(id) : own.LastOrDefault(), null),
        };
    }

    /// <summary>A questionnaire or a corrective action can outlast its run's hold on a channel, and on a person.</summary>
    private async Task<(LiveRun?, string?)?> EarlierAsync(Request request, List<LiveRun> own)
    {
        if (request.Verb == "questionnaire")
        {
            var ended = runs.Open.Where(live => live.Run.Stage == Stage.Ended).ToList();
            var here = ended.Where(live => live.Run.Venue.Includes(request.Where)).ToList();
            return (here.LastOrDefault() ?? ended.LastOrDefault(own.Contains)) is { } live ? (live, null) : null;
        }

        return request is not { Verb: "done" or "actions", Where.Kind: ChannelKind.Direct } || Holder(request.Where) is not null ? null
            : await Loading.EarlierActions.OwnedByAsync(runs, store, request.From) switch
            {
                [] => null,
                [var only] => (only, null),
                _ => (null, "You own corrective actions of several exercises. Use the button on the card of the one that you mean."),
            };
    }

    private (LiveRun? Run, string? Refusal) ToBind(Request request, List<LiveRun> own)
    {
        var holder = Holder(request.Where);
        var directed = own.Where(live => live.Run.Cast.Find(request.From)!.Holds(Part.Director)).ToList();
        if (BindCode.Split(request.Argument) is var (role, code) && !directed.Any(live => Spelling.Match(request.Argument, live.Run.RoleNames) is not null))
        {
            var opened = runs.Open.FirstOrDefault(live => BindCode.RoleOpenedBy(live.Run, live.Secret, role, code, request.Now) is not null);
            return opened is null ? (null, BindCode.Wrong) : holder is null || holder == opened ? (opened, null) : (null, Taken(holder));
        }

        var likeliest = directed.GroupBy(live => live.Run.Stage switch { Stage.Setup or Stage.Scheduled => 0, Stage.Ended => 2, _ => 1 })
            .MinBy(group => group.Key)?.ToList() ?? [];
        var meant = likeliest.Count > 1
            && likeliest.Where(live => Spelling.Match(request.Argument, live.Run.RoleNames) is not null).ToList() is [_, ..] named
            ? named
            : likeliest;
        if (holder is not null)
        {
            return directed.Count == 0 || meant.Contains(holder) ? (holder, null) : (null, Taken(holder));
        }

        return meant switch
        {
            [var only] => (only, null),
            [] => (null, "Only a run's director can bind a channel without a code. "
                + "Begin a run with “load”, or ask the director for a code and type “bind ROLE CODE”."),
            _ => (null, "You direct several exercises. Type “codes” in the control channel of the one that you mean, and bind with its code."),
        };
    }
}
