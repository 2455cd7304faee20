using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Plans;
using ExerciseBot.Core.Runs;
using ExerciseBot.Core.Venues;
using ExerciseBot.Core.Wording;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Files;
using ExerciseBot.Host.Rehearsal.Chat;

namespace ExerciseBot.Host.Rehearsal;

/// <summary>Gets a rehearsal ready to start, by the commands that a director would give.</summary>
internal sealed class Stagehand(RoomStore store, RoomClient client, RehearsalPlans plans, IStoredFiles files) : IDisposable
{
    private readonly SemaphoreSlim oneAtATime = new(1);
    private readonly TaskCompletionSource opened = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>The service listens a moment before there is a room to show.</summary>
    public Task Opened => opened.Task;

    /// <summary>Carries on with the rehearsal that is there, unless another plan was asked for. True where it did carry on.</summary>
    public async Task<bool> OpenAsync(PlanOrigin origin, bool askedFor)
    {
        plans.Offer(origin);
        var plan = plans.Read(origin).Plan;
        var resumes = (await client.SceneAsync()).Run is { } run && (!askedFor || RehearsalPlans.AreAlike(run.Plan, plan));
        if (!resumes)
        {
            await LoadAsync(origin);
        }

        opened.SetResult();
        return resumes;
    }

    /// <summary>From the plan's file where that is known, so that a planner's changes show. Null where there is no run.</summary>
    public async Task<PlanOrigin?> CurrentPlanAsync()
    {
        if ((await client.SceneAsync()).Run?.Plan is not { } plan)
        {
            return null;
        }

        var attached = ImmutableDictionary<string, byte[]>.Empty;
        foreach (var id in plan.Injects.SelectMany(inject => inject.Files).Select(file => file.Id).Distinct())
        {
            attached = await files.ReadAsync(id, CancellationToken.None) is { } content ? attached.Add(id, content) : attached;
        }

        return plans.OriginOf(plan) ?? new("this-plan", _ => new(plan, []) { Files = attached });
    }

    public Task<Answer> LoadAsync(PlanOrigin origin) => BeginAsync((director, control) =>
    {
        plans.Offer(origin);
        return client.TypeAsync(director, control, $"load {origin.Name}");
    });

    public Task<Answer> UploadAsync(string fileName, byte[] content) =>
        BeginAsync((director, control) => client.UploadAsync(director, control, fileName, content));

    /// <summary>Gives every role a channel and a player, and fills the other parts. It leaves alone what is there.</summary>
    public Task<Answer> PrepareAsync() => AloneAsync(SetUpAsync);

    public void Dispose() => oneAtATime.Dispose();

    private async Task<Answer> AloneAsync(Func<Task<Answer>> work)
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

    private Task<Answer> BeginAsync(Func<Person, Channel, Task<Answer>> load) => AloneAsync(async () =>
    {
        if (await client.SceneAsync() is { Run: { IsFinished: false } earlier } scene)
        {
            await client.TypeAsync(scene.Director, scene.Control, earlier.Stage == Stage.Ended ? "close" : "cancel Another rehearsal began.");
        }

        var (director, control) = store.Clear(Scene.DirectorName, "control");
        var answer = await load(director, control);
        if (answer is not Answer.Show { Card: var card })
        {
            return answer is Answer.Line { Refused: false } ? await SetUpAsync() : answer;
        }

        // How the plan was read, with its warnings, stays where the planner can come back to it.
        client.Keep(director, control, card);
        return await SetUpAsync();
    });

    private async Task<Answer> SetUpAsync()
    {
        if (await client.SceneAsync() is not { Run: { } run } scene)
        {
            return new Answer.Nothing();
        }

        if (run.RolesWithoutChannel().Any() && await client.TypeAsync(scene.Director, scene.Control, "setup") is Answer.Line { Refused: true } refusal)
        {
            return refusal;
        }

        Part[] officials =
            [Part.Controller, Part.Evaluator, Part.Observer, .. run.Plan.Injects.Any(inject => inject.Spoken) ? [Part.Actor] : Array.Empty<Part>()];
        var cast = officials.Select(part => (Name: $"{part}", Part: part, Role: ""))
            .Concat(run.RoleNames.Select((role, place) => (Name: Scene.PlayerName(role), Part: Part.Player, Role: $"{place}")));
        foreach (var (name, part, role) in cast)
        {
            var fields = new Dictionary<string, ImmutableArray<string>> { ["part"] = [Say.Part(part)], ["role"] = [role] };
            await client.SubmitAsync(scene.Director, scene.Control, new(run.Id, "assign"), new(fields, [store.Person(name)]));
        }

        return new Answer.Nothing();
    }
}
