using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Runs;
using ExerciseBot.Engine;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Jobs;
using ExerciseBot.Engine.Runs;
using Microsoft.Extensions.Time.Testing;

namespace ExerciseBot.Host.Simulating;

/// <summary>What simulated people can do: type, press and fill in through the inbox as real ones do, and wait.</summary>
internal sealed class SimulatedStage(FakeTimeProvider clock, SimulatedChat chat, Random dice, IChatInbox inbox, RunKeeper runs, Workers workers)
{
    private const int MostPages = 200;

    private int requests;

    public SimulatedChat Chat => chat;
    public Random Dice => dice;
    public Instant Now => clock.Now();
    public Run Run => Live.Run;

    private LiveRun Live => field ??= runs.Open.Single();

    public static Person Someone(string name) => new(SimulatedChat.Platform, "simulation", name, $"Simulated {name}");

    public static Channel Room(string id, string name) => new(SimulatedChat.Platform, "simulation", id, name, ChannelKind.Private);

    public Task<Answer> TypeAsync(Person who, Channel where, string text, params Person[] mentions) =>
        inbox.HandleAsync(new Typed($"{++requests}", who, where, text, [.. mentions]), default);

    /// <summary>Presses, and fills in each form that follows with <paramref name="fill"/>.</summary>
    public async Task<Answer> PressAsync(Person who, Channel where, Claim claim, Func<Field, ImmutableArray<string>>? fill = null)
    {
        var answer = await inbox.HandleAsync(new Pressed($"{++requests}", who, where, claim), default);
        for (var page = 0; page < MostPages && answer is Answer.Ask { Form: var form } && form.Fields.All(field => field.Error is null); page++)
        {
            var values = form.Fields.Select(field => (field.Id, Value: (fill ?? AnyAnswer)(field))).Where(field => !field.Value.IsEmpty);
            answer = await inbox.HandleAsync(new Submitted($"{++requests}", who, where, form.Claim, new(values.ToDictionary(), [])), default);
        }

        return answer;
    }

    /// <summary>What the field opens with; or else any option, or words that say that they are simulated.</summary>
    public ImmutableArray<string> AnyAnswer(Field field) => field switch
    {
        { Value.IsEmpty: false } => field.Value,
        ChoiceField { Options.IsEmpty: false } choice => [choice.Options[dice.Next(choice.Options.Length)].Value],
        TextField { Required: true } => ["(simulated)"],
        _ => [],
    };

    /// <summary>Does something after a while of between <paramref name="soonest"/> and <paramref name="latest"/> seconds.</summary>
    public void Later(int soonest, int latest, Func<Task> act) => workers.At(Now + Duration.FromSeconds(dice.Next(soonest, latest + 1)), act);

    public Task WaitAsync(Duration wait) => ((SteppedWorkers)workers).AdvanceAsync(Now + wait, clock.SetUtcNow);
}
