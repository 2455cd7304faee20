namespace ExerciseBot.Core.Questionnaires;

/// <summary>When a questionnaire closes, and the reminders before that.</summary>
internal static class Deadlines
{
    private static readonly Duration Day = Duration.FromDays(1);
    private static readonly int[] RemindAfterDays = [1, 7, 14];

    public static Verb[] Verbs { get; } =
    [
        new("deadline", Who.Director, [Stage.Ended], Set)
        {
            Usage = "deadline TIME",
            Help = "Set or move the questionnaires' deadline. “deadline none” lifts it.",
        },
    ];

    public static IEnumerable<Alarm> Alarms(Run run) => run.Surveys.Where(survey => survey.IsOpen(run)).Select(survey =>
        survey.NextReminder is { } reminder ? new Alarm(reminder, new QuestionnaireReminded(survey.Place))
        : survey.Deadline is { } deadline ? new Alarm(deadline, new DeadlinePassed(survey.Place))
        : null).OfType<Alarm>();

    /// <summary>The survey with this deadline and its next reminder. The last reminder is a day before, or else halfway.</summary>
    public static Survey Due(this Survey survey, Instant? deadline, Instant now)
    {
        var opened = survey.Opened!.At;
        var last = deadline - (deadline - opened is { } span ? Duration.Min(Day, span / 2) : null);
        var reminders = RemindAfterDays.Select(days => (Instant?)(opened + (Day * days))).Where(at => last is null || at + Day <= last)
            .Append(last);
        return survey with { Deadline = deadline, Expired = false, NextReminder = reminders.FirstOrDefault(at => at > now) };
    }

    private static Outcome Set(Run run, Request request)
    {
        var when = new TextField("when", "Deadline")
        {
            Required = true,
            Hint = $"A day {TypedDays.Example}, with or without a time. “none” lifts it.",
        };
        var which = new ChoiceField("which", "For", Draft.Numbered(run.Surveys.Select(survey => survey.Title)), Many: true)
        {
            Hint = "Leave it empty for all.",
        };
        var form = run.Form("Set the deadline", "deadline", "", run.Surveys.Count > 1 ? [when, which] : [when]);
        if (request.WantsForm)
        {
            return Outcome.Ask(form);
        }

        var picked = request.Form?.All("which") ?? [];
        var surveys = run.Surveys.Where(survey => picked.IsEmpty || picked.Contains($"{survey.Place}")).ToList();
        if (request.Words("when").Equals("none", StringComparison.OrdinalIgnoreCase))
        {
            return Outcome.Done(
                "There is no deadline now: answers are taken until you close the run.",
                surveys.Select(survey => new DeadlineSet(survey.Place, null)));
        }

        var moment = TypedDays.Moment(request.Words("when"), request.Now, run.Zone, dayAlone: new LocalTime(23, 59));
        return moment.Fault is not null || moment.After.Length > 0
            ? Outcome.Fault(
                request,
                form,
                "when",
                moment.Fault ?? $"I cannot read {Say.Quoted(moment.After)}. Write only the day, {TypedDays.Example}, and a time if you like.")
            : Outcome.Done(
                $"Answers are taken until {Say.DateAndTime(moment.At, run.Zone)}, unless you close the run first.",
                surveys.Select(survey => new DeadlineSet(survey.Place, moment.At)));
    }
}

/// <summary>It also reopens a questionnaire whose deadline had passed.</summary>
[StoredAs("questionnaire.deadline-set")]
internal sealed record DeadlineSet(int Questionnaire, Instant? Deadline) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.WithSurvey(Questionnaire, survey => survey.Due(Deadline, entry.At));

    public override string Describe(Run run) =>
        $"The deadline of “{run.Surveys[Questionnaire].Title}” was {(Deadline is { } at ? $"set to {Say.DateAndTime(at, run.Zone)}" : "lifted")}.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        SurveyCards.Invitations(run, run.Surveys[Questionnaire], Lane.Refresh);
}

[StoredAs("questionnaire.reminded")]
internal sealed record QuestionnaireReminded(int Questionnaire) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.WithSurvey(Questionnaire, survey => survey.Due(survey.Deadline, entry.At));

    public override string Describe(Run run) => $"A reminder fell due for anyone who had not finished “{run.Surveys[Questionnaire].Title}”.";

    // Whoever has no direct chat is reminded, unnamed, in their role's channel.
    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry)
    {
        var survey = run.Surveys[Questionnaire];
        var late = run.Cast.People.Where(who => who.Address is not null && survey.IsFor(who)).Select(survey.ResponseOf)
            .Where(response => !survey.IsFinished(response) && survey.Questions.Any(response.MayBeAsked));
        var audiences = late.Select(response =>
            !run.Unreachable.Contains(response.By) ? Audience.Person(response.By)
            : response.Roles is [var role, ..] ? Audience.Role(role)
            : Audience.ControlChannel);
        return Dispatch.ToEach(entry, audiences.Distinct(), Lane.Questionnaire);
    }

    public override Card? Draw(Run run, Entry entry, CardView view)
    {
        var survey = run.Surveys[Questionnaire];
        return !survey.IsOpen(run) ? null : run.Card($"Reminder: {survey.Title}", view.Audience is Audience.OfPerson person
            ?
            [
                new Paragraph($"Your questionnaire about “{run.Plan.Title}” is waiting."),
                .. SurveyCards.Progress(run, survey, run.Cast[person.Participant]),
            ]
            :
            [
                new Paragraph($"Someone whom I cannot write to directly has not finished it. It is open {SurveyCards.Until(run, survey)}."),
                Draft.Buttons(run.Opener("My questionnaire", "questionnaire", primary: true)),
            ]);
    }
}

[StoredAs("questionnaire.deadline-passed")]
internal sealed record DeadlinePassed(int Questionnaire) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        run.WithSurvey(Questionnaire, survey => survey with { Expired = true, NextReminder = null });

    public override string Describe(Run run) => $"The deadline of “{run.Surveys[Questionnaire].Title}” passed.";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        [new(entry.Number, Audience.Control, Lane.Reply), .. SurveyCards.Invitations(run, run.Surveys[Questionnaire], Lane.Refresh)];

    public override Card Draw(Run run, Entry entry, CardView view) => run.Card(
        $"Deadline passed: {run.Surveys[Questionnaire].Title}",
        new Paragraph(Compiling.Turnout(SurveyResults.Of(run, run.Surveys[Questionnaire]))),
        Draft.Buttons(
            run.Opener("Compile the answers", "compile", $"{Questionnaire}", primary: true), run.Opener("Move the deadline", "deadline")));
}
