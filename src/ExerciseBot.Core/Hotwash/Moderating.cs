using ExerciseBot.Core.Improvements;

namespace ExerciseBot.Core.Hotwash;

/// <summary>A controller takes out an anonymous point that names someone. No one can erase it as their own, since it is no one's.</summary>
internal static class Moderating
{
    private const int MostOffered = 60;

    public static Verb[] Verbs { get; } =
    [
        new("moderate", Who.Controller, [Stage.Ended, Stage.Closed], Remove)
        {
            Usage = "moderate NUMBER",
            Help = "Remove a hotwash point for good, such as one that names someone.",
        },
    ];

    private static Outcome Remove(Run run, Request request)
    {
        if (request.WantsForm)
        {
            return run.Hotwash.Points.Any(point => !point.Removed) ? Outcome.Ask(Form(run)) : Outcome.Refuse("There is no point to remove.");
        }

        var named = request.Form?.All("points") ?? [.. request.Argument.Split([' ', ',', '#'], StringSplitOptions.RemoveEmptyEntries)];
        var points = named.Select(
            text => int.TryParse(text.TrimEnd('.'), out var number) ? run.Hotwash.Points.ElementAtOrDefault(number - 1) : null).ToList();
        return points.Count == 0 || points.Contains(null)
            ? Outcome.Refuse("Give the number that the point has on the hotwash card, as in “moderate 4”. “moderate” alone lists the points.")
            : Outcome.Done(
                "Removed from the cards and the journal. A report that was already posted keeps it: “report” makes a new one.",
                points.Distinct().Where(point => !point!.Removed).Select(point => new PointRemoved(point!.Number)));
    }

    private static Form Form(Run run)
    {
        var standing = run.Hotwash.Points.Where(point => !point.Removed).ToList();
        var choices = standing.TakeLast(MostOffered)
            .Select(point => new Choice($"{point.Number}", $"{point.Number}. {point.Text.Shortened(150)}"));
        return run.Form("Remove a point", "moderate", "", new ChoiceField("points", "Points to remove for good", [.. choices], Many: true)
        {
            Required = true,
            Hint = standing.Count > MostOffered ? $"The latest {MostOffered}. For another, type “moderate” with its number." : null,
        }) with
        { SubmitLabel = "Remove" };
    }
}

/// <summary>Explains the words that are missing from the entry that made the point.</summary>
[StoredAs("hotwash.point-removed")]
internal sealed record PointRemoved(int Number) : RunEvent
{
    public int EntryOfPoint(Run run) => run.Hotwash.Points[Number - 1].Entry;

    public override Run ApplyTo(Run run, Entry entry)
    {
        var made = run.EntryAt(EntryOfPoint(run));
        var removed = run.Hotwash.Points[Number - 1] with { Removed = true, Text = "[removed by a moderator]" };
        return run with
        {
            Journal = run.Journal.SetItem(made.Number - 1, made with { Event = (PointMade)made.Event with { Text = Personal.Erased } }),
            Hotwash = run.Hotwash with { Points = run.Hotwash.Points.SetItem(Number - 1, removed) },
        };
    }

    public override string Describe(Run run) => $"Point {Number} was removed from the hotwash.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
    [
        .. HotwashOpened.Refreshes(run),
        .. run.Improvements.Actions.Where(action => action.Origin?.Point == Number).SelectMany(action => action.Refreshes()),
    ];
}
