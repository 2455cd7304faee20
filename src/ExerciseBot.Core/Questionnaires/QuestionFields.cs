using System.Globalization;
using System.Text.RegularExpressions;

namespace ExerciseBot.Core.Questionnaires;

/// <summary>A question as fields of a form, and those fields as an answer.</summary>
internal static partial class QuestionFields
{
    private static readonly ImmutableArray<Choice> YesNo =
        [new("Y", "Yes"), new("N", "No"), new("C", "Comment only"), new("NA", "Not applicable")];

    /// <summary>The question's own field comes first.</summary>
    public static IEnumerable<Field> Of(Run run, SurveyQuestion item, Reply? saved)
    {
        var (id, reference) = (AnswerId(item), item.Question.Ref);
        static ImmutableArray<string> Filled(string? text) => text is null ? [] : [text];
        ImmutableArray<string> picks = [.. (saved?.Picks ?? []).Select(pick => ChoicesOf(item)[pick].Value)];
        var comment = new TextField(WordsId(item), $"Comment on {reference}") { Value = Filled(saved?.Comment?.Text) };
        return item.Question.Kind switch
        {
            QuestionKind.YesNo or QuestionKind.Scale => [new ChoiceField(id, item.Label, ChoicesOf(item)) { Value = picks }, comment],
            QuestionKind.TickAll =>
            [
                new ChoiceField(id, item.Label, ChoicesOf(item), Many: true) { Value = picks, Hint = "Tick all that apply." },
                .. item.Question.Other
                    ? [new TextField(WordsId(item), $"Other, for {reference}") { Value = Filled(saved?.Words?.Text) }]
                    : Array.Empty<Field>(),
            ],
            QuestionKind.TimeOfDay =>
            [
                new TextField(id, item.Label)
                {
                    Value = Filled(saved?.Time is { } time ? Reply.Spelt(time) : null),
                    Hint = $"Such as 14:35, in {run.Zone.Id}.",
                },
            ],
            _ => [new TextField(id, item.Label, Multiline: true) { Value = Filled(saved?.Words?.Text) }],
        };
    }

    /// <summary>The answer, or else the field at fault and why.</summary>
    public static (Reply Reply, (string Field, string Error)? Fault) Read(Run run, SurveyQuestion item, FormValues values)
    {
        var (id, kind) = (AnswerId(item), item.Question.Kind);
        var (text, words) = (values.Text(id), Personal.OrNull(values.Text(WordsId(item))));
        ImmutableArray<int> picks =
            [.. ChoicesOf(item).Index().Where(choice => values.All(id).Contains(choice.Item.Value)).Select(choice => choice.Index)];
        var blank = new Reply(item.Place, []);
        if (new[] { id, WordsId(item) }.FirstOrDefault(field => values.Text(field).Length > TextField.MaxLength) is { } tooLong)
        {
            return (blank, (tooLong, $"Keep this to {TextField.MaxLength} characters."));
        }

        var commentOnly = SurveyQuestion.YesNo.IndexOf("C");
        return kind switch
        {
            QuestionKind.Text => (blank with { Words = Personal.OrNull(text) }, null),
            QuestionKind.TimeOfDay when text.Length == 0 => (blank, null),
            QuestionKind.TimeOfDay => TimeOf(run, text) is { } time
                ? (blank with { Time = time }, null)
                : (blank, (id, $"I cannot read {Say.Quoted(text)} as a time of day. Write one such as 14:35, in {run.Zone.Id}.")),
            _ when picks.Length != values.All(id).Distinct().Count() || (kind != QuestionKind.TickAll && picks.Length > 1) =>
                (blank, (id, "Choose from the answers offered.")),
            QuestionKind.TickAll => (blank with { Picks = picks, Words = item.Question.Other ? words : null }, null),
            QuestionKind.YesNo when words is null && picks.Contains(commentOnly) =>
                (blank, (WordsId(item), "You chose to comment. Write the comment here, or choose another answer.")),
            QuestionKind.Scale when words is not null && picks.IsEmpty => (blank, (id, "Choose the answer that your comment goes with.")),
            _ => (blank with { Picks = picks.IsEmpty && words is not null ? [commentOnly] : picks, Comment = words }, null),
        };
    }

    /// <summary>The form as it was sent, with each fault beside its field.</summary>
    public static Form SentBack(Form form, FormValues values, IEnumerable<(string Field, string Error)> faults) =>
        faults.Aggregate(form, (marked, fault) => marked.SentBack(values, fault.Field, fault.Error));

    private static string AnswerId(SurveyQuestion item) => $"q{item.Place}";

    private static string WordsId(SurveyQuestion item) => $"q{item.Place}-words";

    private static ImmutableArray<Choice> ChoicesOf(SurveyQuestion item) =>
        item.Question.Kind == QuestionKind.YesNo ? YesNo : Draft.Numbered(item.Options);

    // A time in UTC is turned into the plan's zone, so that agencies' answers can be compared.
    private static LocalTime? TimeOf(Run run, string text)
    {
        var match = TimePattern().Match(text);
        int Number(string group) => match.Groups[group].Success ? int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;
        var (half, zone) = (match.Groups["half"].Value.ToUpperInvariant(), match.Groups["zone"].Value.ToUpperInvariant());
        if (!match.Success || Number("hour") > (half.Length == 0 ? 23 : 12) || Number("minute") > 59)
        {
            return null;
        }

        var time = new LocalTime(half.Length == 0 ? Number("hour") : (Number("hour") % 12) + (half == "P" ? 12 : 0), Number("minute"));
        var local = run.Zone.GetZoneInterval(run.Clock.Startex!.Value);
        return zone is "" or "H" or "HRS" or "LOCAL" || Spelling.Match(zone, [local.Name, run.Zone.Id]) is not null ? time
            : zone is "UTC" or "GMT" or "Z" ? time.PlusSeconds(local.WallOffset.Seconds)
            : null;
    }

    [GeneratedRegex("""
        ^(?:(?<hour>[0-9]{1,2})(?:[:.](?<minute>[0-9]{2}))?\s?(?<half>[ap])\.?m\.?
          |(?<hour>[0-9]{1,2})[:.h](?<minute>[0-9]{2})(?::[0-5][0-9])?
          |(?<hour>[0-9]{2})(?<minute>[0-9]{2}))
        \s*(?<zone>[a-z+-][a-z0-9/_+-]*)?$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex TimePattern();
}
