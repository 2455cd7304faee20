using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;
using ExerciseBot.Plans.Yaml;

namespace ExerciseBot.Plans.Review;

/// <summary>Finds facts that no row of a criteria table covers, and facts for which two rows disagree. Boundaries count exactly.</summary>
internal sealed class CriteriaReview(CriteriaTable table)
{
    private const int MostGaps = 5;
    private const int MostSteps = 200_000;

    private readonly List<string> facts = [.. table.Rows.SelectMany(row => row.When).Select(range => range.Fact).Distinct()];
    private int steps;

    public static IEnumerable<Problem> Of(CriteriaTable table)
    {
        var (review, where) = (new CriteriaReview(table), $"criteria table {Words.Brief(table.Name)}");
        var gaps = review.Gaps([.. table.Rows], []).Take(MostGaps)
            .Select(gap => $"There is a gap: no row covers {Describe(gap)}. Widen a row, or add one.").ToList();
        if (review.steps > MostSteps)
        {
            gaps.Add("The table is too intricate to search for every gap. End it with a row that has only an answer.");
        }

        return gaps.Concat(review.Overlaps()).Select(message => PlanReview.Warning(where, message));
    }

    /// <summary>A last row with no conditions is the table's "otherwise", and is meant to lie under the rest.</summary>
    private IEnumerable<string> Overlaps() =>
        from later in table.Rows.Index().SkipLast(table.Rows is [.., { When.IsEmpty: true }] ? 1 : 0)
        from earlier in table.Rows.Index().Take(later.Index)
        where earlier.Item.Answer != later.Item.Answer
        let shared = earlier.Item.When.Concat(later.Item.When).GroupBy(range => range.Fact)
            .Select(ranges => ranges.Aggregate(Intersect)).ToList()
        where !shared.Exists(IsEmpty)
        select $"Rows {earlier.Index + 1} and {later.Index + 1} overlap: for {Describe(shared)}, "
            + $"one gives {Words.Quote(earlier.Item.Answer)} and the other {Words.Quote(later.Item.Answer)}. "
            + "The first counts. Narrow one of them.";

    /// <summary>Cuts the next fact's values into stretches that the same rows cover, and looks for gaps within each.</summary>
    private IEnumerable<ImmutableList<FactRange>> Gaps(List<Criterion> rows, ImmutableList<FactRange> within)
    {
        if (rows.Count == 0)
        {
            return [within];
        }

        var open = facts.Skip(within.Count).ToList();
        if ((steps += rows.Count) > MostSteps || rows.Exists(row => !row.When.Any(range => open.Contains(range.Fact))))
        {
            return [];
        }

        return Stretches(open[0], rows).SelectMany(stretch => Gaps(stretch.Rows, within.Add(stretch.Range)));
    }

    private List<(FactRange Range, List<Criterion> Rows)> Stretches(string fact, List<Criterion> rows)
    {
        var stretches = new List<(FactRange Range, List<Criterion> Rows)>();
        foreach (var piece in Pieces(fact, rows))
        {
            var covering = rows.FindAll(row => row.When.All(range => range.Fact != fact || !IsEmpty(Intersect(range, piece))));
            steps += rows.Count / 10;
            if (stretches is [.., var last] && last.Rows.SequenceEqual(covering))
            {
                stretches[^1] = (last.Range with { Max = piece.Max, IncludesMax = piece.IncludesMax }, covering);
            }
            else
            {
                stretches.Add((piece, covering));
            }
        }

        return stretches;
    }

    /// <summary>Each boundary by itself, and the values between. Heights and hours are not negative unless the table says that they can be.</summary>
    private static IEnumerable<FactRange> Pieces(string fact, List<Criterion> rows)
    {
        decimal? last = null;
        foreach (var bound in rows.SelectMany(row => row.When).Where(range => range.Fact == fact)
            .SelectMany(range => new[] { range.Min, range.Max }).OfType<decimal>().Distinct().Order())
        {
            if (last is not null || bound != 0)
            {
                yield return new(fact, last, false, bound, false);
            }

            yield return new(fact, bound, true, bound, true);
            last = bound;
        }

        yield return new(fact, last, false, null, false);
    }

    private static FactRange Intersect(FactRange one, FactRange other)
    {
        var lower = other.Min is null || one.Min > other.Min || (one.Min == other.Min && !one.IncludesMin) ? one : other;
        var upper = other.Max is null || one.Max < other.Max || (one.Max == other.Max && !one.IncludesMax) ? one : other;
        return lower with { Max = upper.Max, IncludesMax = upper.IncludesMax };
    }

    private static bool IsEmpty(FactRange range) =>
        range.Min > range.Max || (range.Min is { } only && only == range.Max && !range.Holds(only));

    private static string Describe(IEnumerable<FactRange> ranges) =>
        string.Join(" with ", ranges.Where(range => (range.Min ?? range.Max) is not null)
        .Select(range => $"{Words.Brief(range.Fact)} {RangeText.Format(range)}").DefaultIfEmpty("any facts"));
}
