namespace ExerciseBot.Core.Questionnaires;

/// <summary>People fill in their questionnaires a page at a time, and each page is saved as it is sent.</summary>
internal static class Answering
{
    private const int MostPagesOffered = 100;

    public static Verb[] Verbs { get; } =
    [
        new("questionnaire", Who.Participant, [Stage.Ended], Begin)
        {
            Usage = "questionnaire",
            Help = "Fill in your questionnaire, or change an answer.",
        },
        new("questionnaire-page", Who.Participant, [Stage.Ended], OnOwnSurvey(Page)),
        new("questionnaire-change", Who.Participant, [Stage.Ended], OnOwnSurvey(Change)),
    ];

    private static Outcome Begin(Run run, Request request)
    {
        var who = request.Who!;
        var partsAsked = run.Surveys.SelectMany(survey => survey.Form.For).Distinct().Select(part => $"{Say.Part(part)}s");
        return run.Surveys.Where(survey => survey.IsFor(who)).ToList() switch
        {
            [] => Outcome.Done($"There is no questionnaire for you: only {Say.List(partsAsked)} are asked."),
            [var only] when !only.Responses.ContainsKey(who.Id) =>
                OnOwnSurvey(Page)(run, request with { Argument = $"{only.Place}", Form = null }),
            var several => Outcome.Confide(run, request, run.Card("Your questionnaires", several.SelectMany(survey =>
                SurveyCards.Progress(run, survey, who).Prepend(new Heading(survey.Title))))),
        };
    }

    private static Func<Run, Request, Outcome> OnOwnSurvey(Func<Run, Request, Survey, Response, Outcome> rule) => (run, request) =>
        run.Surveys.Picked(request.Argument.Split(':')[0]) is not { } survey || !survey.IsFor(request.Who!)
            ? Outcome.Refuse("That questionnaire is not for your part. “questionnaire” opens yours, if you have one.")
        : !survey.IsOpen(run) || request.Now >= survey.Deadline
            ? Outcome.Refuse($"The deadline for “{survey.Title}” has passed. What you saved before it is kept, and the director can move it.")
        : rule(run, request, survey, survey.ResponseOf(request.Who!));

    // The claim is SURVEY, or SURVEY:SHEET:QUESTIONS. It lists the questions shown, since one may be added while the form is open.
    private static Outcome Page(Run run, Request request, Survey survey, Response response)
    {
        var sheets = Sheet.AllOf(survey, response);
        if (request.Form is { } values && request.Argument.Split(':') is [_, var number, var listed]
            && int.TryParse(number, out var place) && sheets.ElementAtOrDefault(place - 1) is { } sheet)
        {
            var shown = listed.Split(',').Distinct().Select(survey.Questions.Picked).OfType<SurveyQuestion>().Where(response.MayBeAsked);
            return Save(run, survey, response, sheet, [.. shown.Take(Sheet.MostQuestions)], values);
        }

        var asked = sheets.Where(each => !each.Asked(survey, response).IsEmpty).ToList();
        return (asked.Find(each => !each.IsDone(survey, response)) ?? asked.FirstOrDefault()) is { } next
            ? Outcome.Ask(FormOf(run, survey, response, next, next.Asked(survey, response)))
            : Outcome.Done($"“{survey.Title}” has no question for you.");
    }

    private static Outcome Change(Run run, Request request, Survey survey, Response response)
    {
        var sheets = Sheet.AllOf(survey, response).Where(sheet => !sheet.Asked(survey, response).IsEmpty).Take(MostPagesOffered).ToList();
        var choices = sheets.Select(
            sheet => new Choice($"{sheet.Number}", $"{sheet.Number}. {sheet.Title.Shortened(45)} (from {sheet.Questions[0].Question.Ref})"));
        return sheets.Find(sheet => sheets.Count == 1 || $"{sheet.Number}" == request.Form?.Text("page")) is { } chosen
            ? Outcome.Ask(FormOf(run, survey, response, chosen, chosen.Asked(survey, response)))
            : Outcome.Ask(
                run.Form(
                    "Change an answer",
                    "questionnaire-change",
                    $"{survey.Place}",
                    new ChoiceField("page", "Page", [.. choices]) { Required = true })
                with
                { SubmitLabel = "Open" });
    }

    private static Outcome Save(Run run, Survey survey, Response before, Sheet sheet, ImmutableArray<SurveyQuestion> shown, FormValues values)
    {
        var (after, changed, faults) = (before, new List<Reply>(), new List<(string, string)>());
        foreach (var question in shown)
        {
            // An answer above may just have withdrawn this follow-up.
            if (!survey.Asks(after, question))
            {
                continue;
            }

            var (reply, fault) = QuestionFields.Read(run, question, values);
            if (fault is not null)
            {
                faults.Add(fault.Value);
            }
            else if (after.Replies.GetValueOrDefault(question.Place)?.Reply.Says(reply) != true)
            {
                changed.Add(reply);
                after = after.With(reply, run.Journal.Count + 1);
            }
        }

        var answer = faults.Count > 0
            ? new Answer.Ask(QuestionFields.SentBack(FormOf(run, survey, before, sheet, shown), values, faults))
            : WhatFollows(run, survey, before, after, sheet, shown);
        return new(answer, changed.Count == 0 ? [] : [new AnswersSaved(survey.Place, [.. changed])]);
    }

    private static Answer WhatFollows(Run run, Survey survey, Response before, Response after, Sheet sheet, ImmutableArray<SurveyQuestion> shown)
    {
        ImmutableArray<SurveyQuestion> followUps =
        [
            .. sheet.Asked(survey, after).Except(shown)
                .Where(question => !after.Replies.ContainsKey(question.Place) || !survey.Asks(before, question)),
        ];
        if (!followUps.IsEmpty)
        {
            return new Answer.Ask(FormOf(run, survey, after, sheet, followUps, continued: true));
        }

        var sheets = Sheet.AllOf(survey, after);
        return sheets.Skip(sheet.Number).Concat(sheets).FirstOrDefault(each => !each.IsDone(survey, after)) is { } next
            ? new Answer.Ask(FormOf(run, survey, after, next, next.Asked(survey, after)))
            : new Answer.Line(
                $"Thank you. “{survey.Title}” is finished and saved. You can change your answers {SurveyCards.Until(run, survey)}.");
    }

    private static Form FormOf(
        Run run, Survey survey, Response response, Sheet sheet, ImmutableArray<SurveyQuestion> questions, bool continued = false)
    {
        var claim = $"{survey.Place}:{sheet.Number}:{string.Join(',', questions.Select(question => question.Place))}";
        var fields = questions.SelectMany(question =>
            response.Replies.GetValueOrDefault(question.Place) is { } saved ? QuestionFields.Of(run, question, saved.Reply)
            : Arrival(run, question, response) is { } time
            ? QuestionFields.Of(run, question, new(question.Place, [], time))
                .Select(field =>
                    field with { Hint = $"From the journal: when I delivered it, in {run.Zone.Id}. Correct it if you got it at another time." })
            : QuestionFields.Of(run, question, null));
        return run.Form(survey.Title, "questionnaire-page", claim, fields) with
        {
            Intro = Draft.Filled(
                new Heading(continued ? $"{sheet.Label} (continued)" : sheet.Label),
                response.Replies.IsEmpty ? new Paragraph(SurveyCards.Terms, Tone.Quiet) : null),
            SubmitLabel = sheet.Number == sheet.Of || survey.IsFinished(response) ? "Save" : "Save and go on",
        };
    }

    /// <summary>When the inject that a question asks about first reached this person's role or, where they have none, anyone.</summary>
    private static LocalTime? Arrival(Run run, SurveyQuestion question, Response response) => question.Question.ArrivalOf is not { } id ? null
        : run.Msel.All.Where(live => live.Inject.Id.Equals(id, StringComparison.OrdinalIgnoreCase)).SelectMany(live => live.Receipts)
            .Where(receipt => response.Roles.IsEmpty || response.Roles.Contains(receipt.Key))
            .Min(receipt => receipt.Value.Delivered?.At)?.InZone(run.Zone).TimeOfDay;
}
