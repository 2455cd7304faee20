using ExerciseBot.Core.Polls;

namespace ExerciseBot.Core.Hotwash;

/// <summary>The hotwash of the whole run. It knows neither who answered nor in which role, since a role may be one person.</summary>
internal sealed record HotwashState
{
    /// <summary>The entry that opened it, whose card carries it. Null before ENDEX, and in a cancelled run.</summary>
    public int? Opened { get; init; }

    /// <summary>Each person's latest ratings, by their alias.</summary>
    public ImmutableDictionary<string, Grading> Gradings { get; init; } = ImmutableDictionary<string, Grading>.Empty;

    /// <summary>By number, removed ones too. Whatever is shown comes from <see cref="Ranked"/>.</summary>
    public ImmutableList<Point> Points { get; init; } = [];

    /// <summary>The numbers of the points that each person agrees with, by their alias.</summary>
    public ImmutableDictionary<string, ImmutableSortedSet<int>> Votes { get; init; } = ImmutableDictionary<string, ImmutableSortedSet<int>>.Empty;

    /// <summary>The number of the point made under each alias. No alias is used twice.</summary>
    public ImmutableDictionary<string, int> PointAliases { get; init; } = ImmutableDictionary<string, int>.Empty;

    public ColdDebrief? ColdDebrief { get; init; }

    public int Raters => Gradings.Count;

    public int Voters => Votes.Values.Count(points => !points.IsEmpty);

    /// <summary>One tally for each criterion, with its grades from best to worst.</summary>
    public ImmutableArray<Tally> Ratings(HotwashPlan plan) =>
    [
        .. plan.Criteria.Select((criterion, place) =>
            Tally.Of(criterion, plan.Grades, Gradings.Values.Select(grading => grading.Grades[place]).OfType<int>())),
    ];

    /// <summary>The entries of the ratings that count.</summary>
    public IEnumerable<int> RatingEntries() => Gradings.Values.Select(grading => grading.Entry).Order();

    /// <summary>The points that stand, most votes first.</summary>
    public IEnumerable<Point> Ranked(PointKind? kind = null) =>
        Points.Where(point => !point.Removed && (kind is null || point.Kind == kind)).OrderByDescending(point => point.Votes);
}

/// <summary>For each criterion, the place of its grade, or null where it was left out.</summary>
internal sealed record Grading(ImmutableArray<int?> Grades, int Entry);

internal enum PointKind { WentWell, DidNotGoWell, ToImprove }

/// <summary>Something that someone said in the hotwash or, where <paramref name="Cold"/>, at the cold debrief.</summary>
internal sealed record Point(int Number, int Entry, PointKind Kind, string Text, bool Cold)
{
    public int Votes { get; init; }

    /// <summary>A moderator took it out, and its text is gone.</summary>
    public bool Removed { get; init; }

    public static string Heading(PointKind kind) => kind switch
    {
        PointKind.WentWell => "What went well",
        PointKind.DidNotGoWell => "What did not go well",
        _ => "What to improve",
    };
}

/// <summary>The formal debrief, days after ENDEX. <paramref name="Scheduled"/> is the entry that set its time.</summary>
internal sealed record ColdDebrief(Instant At, string? Note, Entry Scheduled)
{
    public bool Reminded { get; init; }
    public Entry? Began { get; init; }
}
