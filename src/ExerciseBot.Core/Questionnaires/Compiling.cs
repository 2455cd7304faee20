namespace ExerciseBot.Core.Questionnaires;

/// <summary>The agencies' answers become one form. The director settles where they differ, and confirms it.</summary>
internal static class Compiling
{
    private const int QuestionsOnCard = 15;
    private const int SidesShown = 4;

    public static Verb[] Verbs { get; } =
    [
        new("compile", Who.Director, [Stage.Ended, Stage.Closed], Show)
        {
            Usage = "compile",
            Help = "See the agencies' answers as one form, settle where they differ, and confirm it.",
        },
        new("compile-settle", Who.Director, [Stage.Ended, Stage.Closed], OnResults(Settle)),
        new("compile-confirm", Who.Director, [Stage.Ended, Stage.Closed], OnResults(Confirm)),
    ];

    public static string Turnout(SurveyResults results) =>
        $"{results.Responded} of {Say.Count(results.Invited, "person", "people")} answered, and {results.Finished} finished.";

    private static Func<Run, Request, Outcome> OnResults(Func<Run, Request, SurveyResults, string, Outcome> rule) => (run, request) =>
        request.Argument.Split(':', 2) is var parts && run.Surveys.Picked(parts[0]) is { } survey
            ? rule(run, request, SurveyResults.Of(run, survey), parts.ElementAtOrDefault(1) ?? "")
            : Outcome.Refuse("There is no such questionnaire.");

    private static Outcome Show(Run run, Request request) =>
        !request.IsTyped && request.Argument.Length > 0 ? OnResults(Compiled)(run, request)
        : run.Surveys is [_] ? OnResults(Compiled)(run, request with { Argument = "0" })
        : Outcome.Confide(run, request, run.Card(
            "Which questionnaire?", Draft.Buttons(run.Surveys.Select(survey => run.Opener(survey.Title, "compile", $"{survey.Place}")))));

    private static Outcome Compiled(Run run, Request request, SurveyResults results, string from)
    {
        var (survey, differing) = (results.Survey, results.Disagreements.ToList());
        var first = int.TryParse(from, out var place) ? Math.Clamp(place, 0, results.Questions.Length) : 0;
        var (rest, unsettled) = (results.Questions.Length - first - QuestionsOnCard, differing.Count(question => question.Settled is null));
        var card = run.Card($"Compiled form: {survey.Title}",
        [
            new Paragraph(Turnout(results)),
            Draft.Text(
                differing.Count == 0
                    ? null
                    : $"Answers differ on {Say.List(differing.Select(question => question.Question.Ref))}; {unsettled} still to settle.",
                unsettled > 0 ? Tone.Warning : Tone.Plain),
            survey.Confirmed is not { } confirmed ? null
            : results.ChangedSinceConfirmed ? new Paragraph("Answers have changed since it was confirmed. Confirm it again.", Tone.Warning)
            : new Paragraph($"✓ Confirmed by {run.Cast.NameOf(confirmed.By)}, {Say.DateAndTime(confirmed.At, run.Zone)}", Tone.Good),
            .. results.Questions.Skip(first).Take(QuestionsOnCard).Select(question =>
                new Paragraph(
                    $"{question.Item.Label.Shortened(120)}\n{Spelt(run, question)}",
                    question is { Disagreed: true, Settled: null } ? Tone.Warning : Tone.Plain)),
            Draft.Buttons(
                rest > 0 ? run.Opener($"Next questions ({rest} more)", "compile", $"{survey.Place}:{first + QuestionsOnCard}") : null,
                differing.Count > 0 ? run.Opener("Settle the differences", "compile-settle", $"{survey.Place}", primary: unsettled > 0) : null,
                results.Responded > 0
                    ? run.Button("Confirm the form", "compile-confirm", $"{survey.Place}:{survey.LastAnswer}", primary: unsettled == 0)
                    : null),
        ]);
        return Outcome.Confide(run, request, card, $"{survey.Place}:{first}");
    }

    private static string Spelt(Run run, QuestionResult question) =>
        question.Positions.IsEmpty ? "→ no answer"
        : !question.Disagreed ? $"→ {Sides(run, question)}"
        : $"→ {question.Compiled?.Shortened(100) ?? "not settled"}. They differ: {Sides(run, question)}";

    private static string Sides(Run run, QuestionResult question) => string.Join(" · ", question.Positions.Take(SidesShown)
        .Select(position => $"{position.Answer.ReplaceLineEndings(" ").Shortened(60)} ({Say.List(position.Holders(run), most: 4)})"))
        + (question.Positions.Length > SidesShown ? $" · and {question.Positions.Length - SidesShown} more" : "");

    // The claim lists the questions shown, since answers may come in while the form is open.
    private static Outcome Settle(Run run, Request request, SurveyResults results, string listed)
    {
        var survey = results.Survey;
        Form FormOf(IReadOnlyList<QuestionResult> questions) => run.Form(
            "Settle the differences", "compile-settle", $"{survey.Place}:{string.Join(',', questions.Select(question => question.Item.Place))}",
            questions.SelectMany(question => QuestionFields.Of(run, question.Item, question.Settled?.Reply)
                .Select((field, index) => index == 0 ? field with { Hint = Sides(run, question) } : field))) with
        {
            Intro = [new Paragraph("Give the compiled form's answer, or leave it open. Each agency's own stays on record.", Tone.Quiet)],
            SubmitLabel = "Save",
        };
        Answer From(IEnumerable<QuestionResult> questions, string otherwise) =>
            questions.Where(question => question.Disagreed).Take(Sheet.MostQuestions).ToList() is [_, ..] next
                ? new Answer.Ask(FormOf(next))
                : new Answer.Line(otherwise);
        var shown = results.Questions.Where(question => listed.Split(',').Contains($"{question.Item.Place}")).Take(Sheet.MostQuestions).ToList();
        if (request.Form is not { } values || shown.Count == 0)
        {
            return new(From(results.Questions, "The answers do not differ on any question."), []);
        }

        var read = shown.Select(question =>
            (Before: question.Settled?.Reply ?? new(question.Item.Place, []), Now: QuestionFields.Read(run, question.Item, values))).ToList();
        var faults = read.Select(each => each.Now.Fault).OfType<(string, string)>().ToList();
        ImmutableArray<Reply> changed =
            [.. read.Where(each => each.Now.Fault is null && !each.Now.Reply.Says(each.Before)).Select(each => each.Now.Reply)];
        var answer = faults.Count > 0
            ? new Answer.Ask(QuestionFields.SentBack(FormOf(shown), values, faults))
            : From(results.Questions.Skip(results.Questions.IndexOf(shown[^1]) + 1), "Saved. “compile” shows the form, for you to confirm.");
        return new(answer, changed.IsEmpty ? [] : [new DifferencesSettled(survey.Place, changed)]);
    }

    private static Outcome Confirm(Run run, Request request, SurveyResults results, string lastSeen)
    {
        var unsettled = results.Disagreements.Count(question => question.Settled is null);
        return results.Responded == 0 ? Outcome.Refuse("No one has answered, so there is nothing to confirm.")
            : lastSeen != $"{results.Survey.LastAnswer}"
            ? Outcome.Refuse("Answers have come in since you opened this. Open “compile” again, and confirm what it shows.")
            : Outcome.Done(
                $"The compiled form is confirmed{(unsettled == 0 ? "" : $", with {Say.Count(unsettled, "difference")} shown as not settled")}.",
                results is { Survey.Confirmed: not null, ChangedSinceConfirmed: false }
                    ? []
                    : [new CompiledFormConfirmed(results.Survey.Place)]);
    }
}

/// <summary>The form is no longer the one that was confirmed.</summary>
[StoredAs("questionnaire.settled")]
internal sealed record DifferencesSettled(int Questionnaire, ImmutableArray<Reply> Replies) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.WithSurvey(Questionnaire, survey => survey with
    {
        Settled = survey.Settled.SetItems(Replies.Select(reply => KeyValuePair.Create(reply.Question, new SavedReply(reply, entry.Number)))),
        Confirmed = null,
    });

    public override string Describe(Run run) =>
        $"Differences in “{run.Surveys[Questionnaire].Title}” were settled. {AnswersSaved.Spelt(run.Surveys[Questionnaire], Replies)}";
}

[StoredAs("questionnaire.confirmed")]
internal sealed record CompiledFormConfirmed(int Questionnaire) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.WithSurvey(Questionnaire, survey => survey with { Confirmed = entry });

    public override string Describe(Run run) => $"The compiled form of “{run.Surveys[Questionnaire].Title}” was confirmed.";
}
