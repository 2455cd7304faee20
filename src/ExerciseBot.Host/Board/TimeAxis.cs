using System.Globalization;

namespace ExerciseBot.Host.Board;

/// <summary>Exercise time across the board, from STARTEX, in round steps.</summary>
internal sealed record TimeAxis(Duration Step, int Steps)
{
    private const int MostSteps = 8;
    private const int FewestSteps = 5;
    private const int MostRows = 3;

    /// <summary>The share of the narrowest lane, in per cent, that one character of a mark takes.</summary>
    private const double CharacterWidth = 1.15;

    private static readonly int[] RoundMinutes = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];

    public IEnumerable<Duration> Ticks => Enumerable.Range(0, Steps + 1).Select(tick => Step * tick);

    public static TimeAxis Reaching(Duration end)
    {
        var minutes = RoundMinutes.FirstOrDefault(step => step * MostSteps > end.TotalMinutes, 1440 * (1 + (int)(end.TotalDays / MostSteps)));
        return new(Duration.FromMinutes(minutes), Math.Max(FewestSteps, 1 + (int)(end.TotalMinutes / minutes)));
    }

    public string Percent(Duration at) => string.Create(CultureInfo.InvariantCulture, $"{Share(at):0.##}%");

    /// <summary>Stacks marks that would overlap. One for which there is no room has no row, and is drawn as a stroke.</summary>
    public IEnumerable<(Mark Mark, int? Row)> Stacked(IEnumerable<Mark> inOrder, Func<Mark, int> characters)
    {
        var freeFrom = new double[MostRows];
        foreach (var mark in inOrder)
        {
            var row = Array.FindIndex(freeFrom, free => free <= Share(mark.At));
            if (row >= 0)
            {
                freeFrom[row] = Share(mark.At) + ((characters(mark) + 1) * CharacterWidth);
            }

            yield return (mark, row < 0 ? null : row);
        }
    }

    private double Share(Duration at) => 100 * (at / (Step * Steps));
}
