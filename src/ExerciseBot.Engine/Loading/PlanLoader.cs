using ExerciseBot.Core.Clock;
using ExerciseBot.Core.Plans;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Commands;
using ExerciseBot.Engine.Runs;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Loading;

/// <summary>Carries out <c>load</c>: reads a plan, asks what it leaves open, and begins a run.</summary>
internal sealed class PlanLoader(
    IPlanSource plans, RunKeeper runs, RunStore store, RunFinder finder, SeenRequests seen, RecentLoads recent, Database database,
    StoreWriter writer, EngineSettings settings) : IDisposable
{
    // Plans are read one at a time, which bounds memory, and keeps two people from taking one channel.
    private readonly SemaphoreSlim oneAtATime = new(1);

    /// <summary>Marks the runs that it opens as played by simulated people.</summary>
    public bool Simulated { get; set; }

    public async Task<Answer> UploadAsync(Uploaded upload) =>
        Objection(upload) ?? await ReadAsync(upload, new(upload.FileName, upload.Content, ImmutableDictionary<string, string>.Empty));

    public async Task<Answer> LoadAsync(Incoming incoming, Request request)
    {
        if (!request.IsTyped && request.Argument.Length > 0)
        {
            return await recent.OfAsync(incoming) is { } load ? await ContinueAsync(incoming, request, load)
                : new Answer.Line(
                    "That was someone else's plan, or was given a while ago. Load it again, or type “timeline” for the run that is here.",
                    Refused: true);
        }

        var name = request.Form is { } values ? LoadCards.Chosen(plans.Names(), values) : request.Argument.Trim(' ', '"', '\'', '“', '”', '‘', '’', '`');
        return Objection(incoming)
            ?? (name.Length == 0
                ? new Answer.Ask(LoadCards.Chooser(plans.Names()))
                : await ReadAsync(incoming, new(name, null, ImmutableDictionary<string, string>.Empty)));
    }

    public void Dispose() => oneAtATime.Dispose();

    private async Task<Answer> ContinueAsync(Incoming incoming, Request request, PlanLoad load)
    {
        if (request.Argument == LoadCards.ShowAgain)
        {
            return await ReadPlanAsync(load) is not { } reading ? new Answer.Nothing()
                : load.RunId is { } id && await runs.FindAsync(id) is { } live ? Loaded(live, reading)
                : new Answer.Show(LoadCards.Faulty(load.Name, reading));
        }

        return Objection(incoming) ?? (request.Form is { } values
            ? await ReadAsync(incoming, load with { Settled = load.Settled.SetItems(LoadCards.Answers(load.Open, values)) })
            : new Answer.Ask(LoadCards.Questions(load)));
    }

    private Answer.Line? Objection(Incoming incoming) =>
        settings.Directors.Count > 0 && !settings.Directors.Contains(incoming.From.Id)
            ? new($"Only some people may begin a run here. Whoever runs the bot can add your id, {incoming.From.Id}, to its Directors setting.", Refused: true)
        : finder.Holder(incoming.Where) is { } holder && !MayReplace(holder.Run, incoming) ? new(RunFinder.Taken(holder), Refused: true)
        : null;

    private static bool MayReplace(Run run, Incoming incoming) =>
        run is { Stage: Stage.Setup, Emergency: null } && incoming.Where.Is(run.Venue.Control) && run.Cast.Find(incoming.From)?.Holds(Part.Director) == true;

    private static Answer.Show Loaded(LiveRun live, PlanReading reading) =>
        new(LoadCards.Loaded(live.Run, reading), new("", "load", LoadCards.ShowAgain));

    private async Task<T> AloneAsync<T>(Func<Task<T>> work)
    {
        await oneAtATime.WaitAsync();
        try
        {
            return await work();
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    private Task<PlanReading?> ReadPlanAsync(PlanLoad load) => AloneAsync(() =>
        Task.Run(() => load.Content is null ? plans.Read(load.Name, load.Settled) : plans.Read(load.Name, load.Content, load.Settled)));

    private async Task<Answer> ReadAsync(Incoming incoming, PlanLoad load)
    {
        if (await ReadPlanAsync(load) is not { } reading)
        {
            return new Answer.Line(LoadCards.NoSuchPlan(load.Name, plans.Names()), Refused: true);
        }

        load = load with { Open = reading.Questions.IsEmpty ? reading.Offers : reading.Questions, MustSettle = !reading.Questions.IsEmpty };
        if (reading.CanRun)
        {
            return await AloneAsync(() => OpenAsync(incoming, load, reading));
        }

        await writer.WriteAsync(recent.Keep(incoming, load with { RunId = null }));
        return load.MustSettle && incoming is Submitted && reading.Questions.All(question => !load.Settled.ContainsKey(question.Key))
            ? new Answer.Ask(LoadCards.Questions(load))
            : new Answer.Show(LoadCards.Faulty(load.Name, reading));
    }

    private async Task<Answer> OpenAsync(Incoming incoming, PlanLoad load, PlanReading reading)
    {
        // Another node may have been given this request too, or another plan for this channel.
        await using var alone = await database.LockAsync($"load {incoming.Where.Key()}");
        await (database.IsShared ? runs.SyncAsync() : Task.CompletedTask);
        if ((await seen.StoredAsync(incoming) ?? Objection(incoming)) is { } instead)
        {
            return instead;
        }

        var earlier = finder.Holder(incoming.Where);
        var cast = earlier?.Run;
        if (earlier is not null && !await earlier.ChangeAsync(turn => Replace(turn, incoming)))
        {
            return new Answer.Line(RunFinder.Taken(earlier), Refused: true);
        }

        var before = await EarlierActions.OfPlanAsync(runs, store, reading.Plan.Title);
        var live = await runs.OpenAsync(
            reading.Plan.Title,
            (turn, id) =>
            {
                Opening.Open(turn, new(id, reading.Plan, incoming.Where, Simulated), incoming.From);
                Opening.CarryOver(turn, cast ?? Run.Blank);
                if (Core.Improvements.CarryOver.For(turn.Run, before) is { } open)
                {
                    turn.Record(open);
                }
            },
            (db, id) =>
            {
                db.AddRange(reading.Files.Select(file => new FileRow(id, file.Key, file.Value)));
                seen.Mark(incoming)(db);
                recent.Keep(incoming, load with { RunId = id })(db);
            });
        return Loaded(live, reading);
    }

    private static bool Replace(Turn turn, Incoming incoming)
    {
        var allowed = MayReplace(turn.Run, incoming);
        if (allowed)
        {
            turn.Record(new RunCancelled(Replaced: true), turn.Run.Cast.Find(incoming.From)!.Id);
        }

        return allowed;
    }
}
