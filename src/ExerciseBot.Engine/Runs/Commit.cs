using ExerciseBot.Engine.Outbox;
using ExerciseBot.Engine.Storage;

namespace ExerciseBot.Engine.Runs;

/// <summary>The rows that some turns of one run add to the database.</summary>
internal sealed class Commit(RunRow row, VerifiedJournal before, Entropy entropy)
{
    private readonly bool isNew = before.Run.Journal.IsEmpty;
    private readonly bool wasDormant = IsDormant(before.Run);
    private readonly List<object> rows = [];
    private readonly List<Action<ExerciseDb>> extras = [];

    public VerifiedJournal Journal { get; private set; } = before;
    public List<Entry> Entries { get; } = [];
    public List<Order> Orders { get; } = [];

    public bool IsEmpty => rows.Count == 0 && extras.Count == 0;

    /// <summary>Adds nothing if it throws.</summary>
    public void Add(Turn turn, Action<ExerciseDb>? alongside)
    {
        var (hash, added) = (Journal.Hash, new List<object>());
        foreach (var entry in turn.Entries)
        {
            (var line, hash) = JournalLine.Write(entry, hash, () => entropy.Hex(16));
            added.Add(new EntryRow { RunId = row.Id, Number = entry.Number, Line = line });
            if (PlaceOf(entry.Event) is { } place)
            {
                added.Add(new PlaceRow(row.Id, entry.Number, place.Key()));
            }
        }

        var orders = turn.Dispatches.Distinct()
            .Select((dispatch, place) => Order.Stored(dispatch, row.Id, turn.Run.Journal.Count, place)).ToList();
        Journal = new(turn.Run, hash);
        Entries.AddRange(turn.Entries);
        Orders.AddRange(orders);
        rows.AddRange([.. added, .. orders.SelectMany(order => order.Rows)]);
        extras.AddRange(alongside is null ? [] : [alongside]);
        extras.AddRange(turn.Entries.Select(entry => entry.Event).OfType<Core.Hotwash.PointRemoved>()
            .Select(removed => RemovedWords.From(row.Id, removed.EntryOfPoint(turn.Run))));
    }

    public void Stage(ExerciseDb db)
    {
        if (isNew)
        {
            db.Add(row);
        }
        else if (IsDormant(Journal.Run) != wasDormant)
        {
            db.Attach(new RunRow { Id = row.Id, Dormant = !wasDormant }).Property(run => run.Dormant).IsModified = true;
        }

        db.AddRange(rows);
        extras.ForEach(stage => stage(db));
    }

    private static Channel? PlaceOf(RunEvent happened) => happened switch
    {
        RunOpened opened => opened.Control,
        RoleBound bound => bound.Channel,
        ControlMoved moved => moved.Channel,
        _ => null,
    };

    private static bool IsDormant(Run run) => run.IsFinished && Agenda.Next(run) is null && !run.Reporting.IsDue;
}
