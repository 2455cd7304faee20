using ExerciseBot.Core.Questionnaires;

namespace ExerciseBot.Reports.Sections;

internal static class QuestionnaireSection
{
    private const int MostQuotes = 12;

    public static Section Of(Review review) => Section.Of(
        "Questionnaire results",
        review.Surveys.IsEmpty
            ? [new Note("No questionnaire was sent.")]
            : review.Surveys.SelectMany(results => Questionnaire(review.Run, results)));

    private static Piece?[] Questionnaire(Run run, SurveyResults results)
    {
        var yesNo = results.Questions.Where(question => question.Question.Kind == QuestionKind.YesNo && question.Asked > 0).ToList();
        Piece?[] opening = [new Subheading(results.Survey.Title), new Prose(Response(run, results))];
        return results.Responded == 0 ? opening :
        [
            .. opening,
            yesNo.Count == 0
                ? null
                : new Note("Y is yes, N no, C a comment in place of either, and NA not applicable. "
                    + "The share of Yes leaves out NA and those who gave no answer."),
            .. BarChart.OfCounts(
                "Answers by question",
                [("Yes", Colours.Blue), ("No", Colours.Amber), ("Comment", Colours.Mist),
                    ("Not applicable", Colours.Grey), ("No answer", Colours.Pale)],
                yesNo.Select(
                    question => (
                        question.Item.Label,
                        (int[])[.. SurveyQuestion.YesNo.Select(question.Count), question.Asked - question.Answers.Length]))),
            .. results.Questions.GroupBy(question => question.Item.Page).SelectMany(page => new Piece?[]
            {
                new Subheading(page.First().Page.Title, Minor: true),
                Table.Of(
                    [new("Ref.", 8), new("Question", 44), new("Answered", 12, Numeric: true), new("Answers", 36)],
                    page.SelectMany(question => Rows(run, question))),
            }),
        ];
    }

    private static string Response(Run run, SurveyResults results)
    {
        var parts = Say.List(results.Survey.Form.For.Select(part => $"{Say.Part(part)}s"));
        if (results.Responded == 0)
        {
            return results.Invited == 0
                ? $"It is for {parts}, and the run had none, so no one was asked."
                : $"It went to {Say.Count(results.Invited, "person", "people")}: {Share.NoAnswer}.";
        }

        var differing = results.Disagreements.Count();
        return $"Of the {parts} asked, {new Share(results.Responded, results.Invited).WithPercent} answered, "
            + $"and {results.Finished} reached the end."
            + (differing == 0 ? "" : $" Their answers differ on {Say.Count(differing, "question")}.")
            + (results.Survey.Confirmed is not { } confirmed ? ""
                : $" {run.Cast.NameOf(confirmed.By)} confirmed the compiled form on {Spell.Date(confirmed.At.InZone(run.Zone).Date)}"
                  + (results.ChangedSinceConfirmed ? ", and answers have changed since." : "."));
    }

    private static IEnumerable<Cell[]> Rows(Run run, QuestionResult question)
    {
        var dissenters = question.Positions.Where(position => position.Answer == "N").SelectMany(position => position.Holders(run));
        string?[] lines =
        [
            question is { Question.Kind: QuestionKind.TickAll or QuestionKind.Scale, Answers.IsEmpty: false }
                ? string.Join('\n', question.Tally().Counts.Where(option => option.Count > 0).Select(option => $"{option.Option}: {option.Count}"))
                : question.Spelt() + (question.Yes().Percent is { } percent ? $" ({percent}% Yes)" : ""),
            question is { Disagreed: true, Question.Kind: QuestionKind.YesNo }
                ? $"No from {Say.List(dissenters, most: 5)}"
                : null,
            question is { Disagreed: true, Compiled: { } settled } ? $"Settled by the lead: {settled}" : null,
        ];
        var quotes = question.Answers.SelectMany(answer => new[] { answer.Reply.Words, answer.Reply.Comment }.OfType<Personal>()
            .Select(words => $"“{words}” ({answer.Agency ?? run.Cast.NameOf(answer.By)})")).ToList();
        var more = quotes.Count > MostQuotes ? $"\nThe workbook has {quotes.Count - MostQuotes} more." : "";
        yield return
        [
            question.Question.Ref,
            new Cell(question.Question.Text + (question.Question.Role is { } role ? $" (asked only of {role})" : "")),
            question.Asked == 0 ? "–" : $"{question.Answers.Length} of {question.Asked}",
            question.Asked == 0 ? new Cell("not asked", Mark.Quiet) : string.Join('\n', lines.OfType<string>()),
        ];
        if (quotes.Count > 0)
        {
            yield return ["", new Cell(string.Join('\n', quotes.Take(MostQuotes)) + more, Mark.Quiet) { Span = 3 }];
        }
    }
}
