using System.Text.RegularExpressions;
using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Tables;

/// <summary>Makes an inject of a row: what players get, and apart from it what only controllers see.</summary>
internal sealed partial class RowInjects(Recipients recipients, PlanOptions options, Findings findings)
{
    private readonly OrderedDictionary<string, Objective> objectives = new(StringComparer.OrdinalIgnoreCase);

    public ImmutableArray<Objective> Objectives => [.. objectives.Values];

    /// <summary>Whether the row has something to tell its recipients.</summary>
    public static bool IsSent(MselRow row) => !IsForControllers(row)
        && row[MselField.Message].Length + row[MselField.Title].Length + row[row.Table.Summary].Length > 0;

    public Inject Of(MselRow row, string id)
    {
        var (title, text) = (Words.OneLine(row[MselField.Title]), row[MselField.Message]);
        text = row[row.Table.Summary].Length > 0 && Cells.IsNotApplicable(text) ? "" : text;
        var to = !IsSent(row) ? [] : row.Table.Has(MselField.To) ? recipients.Of(row[MselField.To]) : recipients.All;
        if (text.Length + title.Length == 0 && row[row.Table.Summary] is { Length: > 0 } summary)
        {
            text = summary;
            WarnIf(to.Length > 0, row, $"Inject {Words.Quote(id)} has no {row.Table.Heading(MselField.Message)}, so players get its "
                + $"{row.Table.Heading(row.Table.Summary)}: {Words.Quote(summary)}. Check that they may see it.");
        }

        WarnIf(to.IsEmpty && row[MselField.From].Length + row[MselField.To].Length > 0 && !IsForControllers(row), row,
            $"Inject {Words.Quote(id)} has no {(IsSent(row) ? "recipient" : "message")}, so only controllers see it.");
        WarnIf(row.Row.Hidden, row,
            $"Inject {Words.Quote(id)} is on a hidden row, and is played all the same. To leave it out, delete it or strike it out.");
        WarnIf(row.Table.Sheet.Name.Length == 0 && row.Row.Cells.Count > row.Table.Headings.Count, row,
            $"{Words.Quote(row.Row.Cells[^1])} stands beyond the last "
            + "heading, and is kept as a note. If a cell holds the separator, put it in quotation marks: the cells after it have moved along.");

        var means = Words.OneLine(row[MselField.Means]);
        return new()
        {
            Id = id,
            From = Words.OneLine(row[MselField.From]),
            To = to,
            Title = title,
            Text = text,
            Means = means,
            Spoken = !options.PostAll && to.Length > 0 && Means.IsSpoken(means),
            Phase = row.Phase,
            Decision = to.IsEmpty ? null : DecisionOf(row, title, id),
            NeedsApproval = to.Length > 0 && Kinds(row).Any(ContingencyKind().IsMatch),
            Expected = row[MselField.Expected],
            Objectives = ObjectivesOf(row[MselField.Objective]),
            Notes = NotesOf(row, sent: to.Length > 0),
        };
    }

    /// <summary>A row that says what players or controllers should do, rather than tell players anything.</summary>
    private static bool IsForControllers(MselRow row) => Kinds(row).Any(ControllersKind().IsMatch);

    private static IEnumerable<string> Kinds(MselRow row) =>
        new[] { row[MselField.Type], row[MselField.Means] }.Where(kind => kind.Length is > 0 and < 60).Select(Words.Fold);

    private static ImmutableArray<ControllerNote> NotesOf(MselRow row, bool sent) =>
    [
        .. Enumerable.Range(0, row.More.Append(row.Row).Max(part => part.Cells.Count))
            .Where(column => row[column].Length > 0 && row.Table.FieldOf(column) switch
            {
                MselField.Notes or MselField.Type or MselField.Status => true,
                MselField.To => !sent,
                MselField.Poll => !sent || !row[column].Contains('|'),
                _ => false,
            })
            .Select(column => new ControllerNote(row.Table.Heading(column), row[column])),
    ];

    private Decision? DecisionOf(MselRow row, string title, string id)
    {
        var poll = row[MselField.Poll];
        ImmutableArray<string> choices = [.. poll.Split('|').Select(Words.OneLine).Where(choice => choice.Length > 0).Distinct()];
        WarnIf(choices.Length == 1, row,
            $"The poll {Words.Quote(poll)} of inject {Words.Quote(id)} has only one answer, and is not asked. Write it as: Yes | No.");
        return choices.Length > 1 ? new(title.EndsWith('?') ? title : "What do you decide?", choices) : null;
    }

    // "1, 3" names two objectives, and "Warn, then evacuate" one.
    private ImmutableArray<string> ObjectivesOf(string cell) =>
    [
        .. cell.Split([';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(part => part.Split([',', '&'], StringSplitOptions.TrimEntries) is var codes && codes.All(IsCode) ? codes : [part])
            .Take(100)
            .Select(text => (objectives.GetValueOrDefault(text)
            ?? (objectives[text] = new(text.Length <= 40 ? text : $"O-{objectives.Count + 1}", text))).Id)
            .Distinct(),
    ];

    private static bool IsCode(string text) => text.Length == 1 || (text.Length <= 12 && text.Any(char.IsAsciiDigit));

    private void WarnIf(bool condition, MselRow row, string message)
    {
        if (condition)
        {
            findings.Warn(row.Where, message);
        }
    }

    [GeneratedRegex(@"^(?:e\.?p?a\.?|expected(?: event)?|milestone)$"
        + @"|\b(?:expected|anticipated|player|participant|controller"
        + @"|control)(?:'?s)? (?:\w+ )?(?:actions?|responses?|notes?|tasks?)\b|\b(?:re)?actions? attendue|\b(?:accion|respuesta) esperada"
        + @"|αναμενομεν")]
    private static partial Regex ControllersKind();

    [GeneratedRegex(@"contingen")]
    private static partial Regex ContingencyKind();
}
