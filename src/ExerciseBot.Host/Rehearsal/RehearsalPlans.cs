using System.Text.Json;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Plans;
using ExerciseBot.Engine.Loading;

namespace ExerciseBot.Host.Rehearsal;

/// <summary>A plan that can be read again, with further answers.</summary>
internal sealed record PlanOrigin(string Name, Func<IReadOnlyDictionary<string, string>, PlanReading> ReadWith)
{
    public PlanReading Read() => ReadWith(ImmutableDictionary<string, string>.Empty);

    public PlanOrigin Settling(IReadOnlyDictionary<string, string> settled) =>
        this with { ReadWith = more => ReadWith(settled.ToImmutableDictionary().SetItems(more)) };
}

/// <summary>The usual plans, and also the one named on the command line. It remembers where the last came from, for starting again.</summary>
internal sealed class RehearsalPlans(IPlanSource shelf) : IPlanSource
{
    private ImmutableDictionary<string, PlanOrigin> offered = ImmutableDictionary.Create<string, PlanOrigin>(StringComparer.OrdinalIgnoreCase);
    private (Plan Plan, PlanOrigin Origin)? last;

    public static bool AreAlike(Plan one, Plan other) =>
        JsonSerializer.Serialize(one, JournalJson.Options) == JsonSerializer.Serialize(other, JournalJson.Options);

    public void Offer(PlanOrigin origin) => ImmutableInterlocked.Update(ref offered, known => known.SetItem(origin.Name, origin));

    public PlanOrigin? OriginOf(Plan plan) => last is var (known, origin) && AreAlike(known, plan) ? origin : null;

    public IReadOnlyList<string> Names() => [.. offered.Keys.Union(shelf.Names(), StringComparer.OrdinalIgnoreCase).Order()];

    public PlanOrigin? Named(string name) => offered.GetValueOrDefault(name)
        ?? (shelf.Read(name, ImmutableDictionary<string, string>.Empty) is null ? null : new(name, settled => shelf.Read(name, settled) ?? Missing(name)));

    public PlanOrigin Uploaded(string fileName, byte[] content) => new(fileName, settled => shelf.Read(fileName, content, settled));

    public PlanReading? Read(string name, IReadOnlyDictionary<string, string> settled) => Named(name) is { } origin ? Read(origin.Settling(settled)) : null;

    public PlanReading Read(string fileName, byte[] content, IReadOnlyDictionary<string, string> settled) =>
        Read(Uploaded(fileName, content).Settling(settled));

    public PlanReading Read(PlanOrigin origin)
    {
        var reading = origin.Read();
        if (reading.CanRun)
        {
            last = (reading.Plan, origin);
        }

        return reading;
    }

    private static PlanReading Missing(string name) => new(new() { Title = name }, [new(Severity.Error, name, "That plan is no longer there.")]);
}
