using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Runs;
using ExerciseBot.Host.Rehearsal.Chat;

namespace ExerciseBot.Host.Rehearsal.Guide;

/// <summary>The guide after ENDEX. It presses the buttons on the cards that have arrived.</summary>
internal static class AfterPlay
{
    public static bool QuestionnaireIsAnswered(Run run) => run.Surveys.Exists(survey => survey.Responses.Values.Any(survey.IsFinished));

    public static Advice For(Step step, Scene scene, Run run)
    {
        var skip = Move.Pass("Skip this step", step);
        return step switch
        {
            Step.Hotwash => new(
                "Play is over. Every role now has the hotwash: a quick, anonymous debrief.",
                scene.Columns().Where(column => column.Kind == ColumnKind.Role)
                    .Select(column => Pressing(scene, run, "Answer the hotwash", column.Local, column.Channel, "hotwash-rate"))
                    .FirstOrDefault(move => move is not null),
                skip),
            Step.Questionnaire => new(
                "The questionnaire comes in a direct chat. Each page is saved as it is sent, and any question may be left out.",
                scene.Room.People.Select(person => Pressing(scene, run, $"Answer as {person.Name}", person, Room.DirectChatOf(person), "questionnaire-page"))
                    .FirstOrDefault(move => move is not null),
                skip),
            Step.Summary => new(
                "Exercise control got a summary at ENDEX, unasked. It changes as the answers come in.",
                Move.Pass("Show the summary", step) with { Reveals = scene.Latest(scene.Control, card => card.Title == "Summary")?.Id }),
            _ => Report(scene, run),
        };
    }

    private static Advice Report(Scene scene, Run run)
    {
        var posted = scene.Latest(scene.Control, card => card.Title == "Final report");
        var page = posted?.Card.Blocks.OfType<Attachment>().FirstOrDefault(attachment => attachment.File.Name.EndsWith(".html", StringComparison.Ordinal));
        return !run.IsFinished
            ? new("Closing the run ends the hotwash and the questionnaire, and makes the final report.", scene.Command("Close the run", "close"))
            : run.Reporting.IsDue ? new("The final report is being written…")
            : page is null ? new("The final report goes to the control channel.", Move.Pass("Skip this step", Step.Report))
            : new("The final report is in the control channel, as a web page, a Word document and a workbook.",
                Move.Pass("Open the report", Step.Report) with { Opens = page.File, Reveals = posted?.Id });
    }

    private static Move? Pressing(Scene scene, Run run, string label, Person person, Channel channel, string verb)
    {
        bool Fits(Button button) => button.Claim.Run == run.Id && button.Claim.Verb == verb;
        return scene.Latest(channel, card => card.Buttons().Any(Fits)) is var (found, _)
            ? Move.Press(label, person, channel, found.Buttons().First(Fits))
            : null;
    }
}
