namespace ExerciseBot.Core.Questionnaires;

/// <summary>How far someone has got with a questionnaire. No card shows their answers.</summary>
internal static class SurveyCards
{
    public const string Terms = "Each page is saved as you send it, and you may leave a question out. Your answers go into the report under your name.";

    public static string Until(Run run, Survey survey) =>
        survey.Deadline is { } deadline ? $"until {Say.DateAndTime(deadline, run.Zone)}" : "until the director closes the run";

    public static IEnumerable<Block?> Progress(Run run, Survey survey, Participant who)
    {
        var response = survey.ResponseOf(who);
        var sheets = Sheet.AllOf(survey, response);
        var (begun, finished, open) = (!response.Replies.IsEmpty, survey.IsFinished(response), survey.IsOpen(run));
        var saved = sheets.Count(sheet => sheet.IsDone(survey, response));
        return
        [
            finished ? new Paragraph("✓ Finished. Thank you.", Tone.Good)
            : new Paragraph(begun ? $"{saved} of {Say.Count(sheets.Length, "page")} saved." : $"{Say.Count(sheets.Length, "page")}, not begun."),
            new Paragraph(open ? $"Open {Until(run, survey)}." : "It is closed. What you saved is kept.", Tone.Quiet),
            !open ? null : Draft.Buttons(
                finished
                    ? null
                    : run.Opener(begun ? "Continue" : "Begin the questionnaire", "questionnaire-page", $"{survey.Place}", primary: true),
                begun ? run.Opener("Change an answer", "questionnaire-change", $"{survey.Place}") : null),
        ];
    }

    /// <summary>Posts the invitation to those who have none, or only refreshes those that are there.</summary>
    public static IEnumerable<Dispatch> Invitations(Run run, Survey survey, Lane lane) =>
        survey.Opened is { } opened ? Dispatch.ToEach(opened, run.People([.. survey.Form.For]), lane) : [];
}
