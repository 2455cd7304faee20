using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Questionnaires;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Evaluation;

public sealed class QuestionnaireTests
{
    private const string Begin = "Begin the questionnaire";

    [Fact]
    public async Task A_plan_with_no_questionnaire_asks_its_evaluators_ours_even_one_assigned_after_endex()
    {
        await using var exercise = await Debrief.EndedAsync(Debrief.Csv);
        await exercise.DirectAsync("assign @Late evaluator");

        Assert.Equal([1, 1, 0, 0], new[] { "@Eve", "@Late", "@Ana", "@Olga" }.Select(chat => exercise.Count(chat, "Questionnaire")));
        Assert.Contains("finished", (await exercise.FillAsync("Late", "@Late", Begin, ("q0", "Yes"), ("q1", "NA"))).Text());
        Assert.Contains("only evaluators", (await exercise.PressAsync("Ana", "Fire", "My questionnaire")).Text());
        Assert.Equal((2, 1, 1), (Results(exercise).Invited, Results(exercise).Responded, Results(exercise).Finished));
    }

    [Fact]
    public async Task A_follow_up_shows_only_after_its_answer_with_the_time_from_the_journal()
    {
        await using var exercise = await Debrief.EndedAsync();
        var first = await exercise.PressAsync("Ana", "@Ana", Begin);
        Assert.DoesNotContain("1.2", first.Text());

        var followUp = await exercise.SubmitAsync("Ana", "@Ana", first, ("1.1 Did it arrive?", "Yes"));
        Assert.Equal(["11:03"], Assert.Single(followUp.Form().Fields).Value);
        Assert.Contains("Page 2 of 2", (await exercise.SubmitAsync("Ana", "@Ana", followUp)).Text());
        Assert.Contains("Page 2 of 2", (await exercise.FillAsync("Ben", "@Ben", Begin, ("1.1 Did it arrive?", "No"))).Text());
        Assert.Equal((1, "11:03"), (Result(exercise, "1.2").Asked, Result(exercise, "1.2").Compiled));
    }

    [Fact]
    public async Task Changing_an_answer_withdraws_its_follow_up()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.SubmitAsync("Ana", "@Ana", await exercise.FillAsync("Ana", "@Ana", Begin, ("q0", "Yes"), ("q0-words", "Late")));
        var page = await exercise.FillAsync("Ana", "@Ana", "Change an answer", ("page", "1"));
        Assert.Equal(["Y", "Late", "11:03"], page.Form().Fields.SelectMany(field => field.Value));

        await exercise.SubmitAsync("Ana", "@Ana", page, ("q0", "No"), ("q1", "nonsense"));
        Assert.Equal("N", Result(exercise, "1.1").Compiled);
        Assert.Empty(Result(exercise, "1.2").Answers);
    }

    [Fact]
    public async Task Faults_are_pointed_out_beside_their_questions_and_the_other_answers_are_saved()
    {
        await using var exercise = await Debrief.EndedAsync();
        var second = await exercise.FillAsync("Ana", "@Ana", Begin, ("q0", "No"));
        var back = await exercise.SubmitAsync("Ana", "@Ana", second, ("q3", "Very"), ("q4", "25:70"), ("q5", "=1+1"), ("q6", "C"));

        Assert.Equal(["q4", "q6-words"], back.Form().Fields.Where(field => field.Error is not null).Select(field => field.Id));
        Assert.Equal(["25:70"], back.Field("q4").Value);
        Assert.Equal(second.Form().Claim, back.Form().Claim);
        await exercise.RestartAsync();
        Assert.Equal(
            ["Very", null, "=1+1", null], new[] { "2.1", "2.2", "2.3", "F1" }.Select(reference => Result(exercise, reference).Compiled));
        Assert.Equal(0, Results(exercise).Finished);

        await exercise.SubmitAsync("Ana", "@Ana", back, ("q4", "12:10"), ("q6-words", "One of two"));
        Assert.Equal((1, "One of two"), (Results(exercise).Finished, Result(exercise, "F1").Answers[0].Comment));
    }

    [Fact]
    public async Task Times_are_read_as_people_write_them_and_kept_in_the_plans_zone()
    {
        await using var exercise = await Debrief.EndedAsync();
        var page = await exercise.FillAsync("Ana", "@Ana", Begin, ("q0", "No"));
        foreach (var typed in new[] { "14:35", "14.35", "1435", "14h35", "2:35 pm", "14:35:20", "12:35 UTC", "1235Z", "14:35 EET", "1435 hrs" })
        {
            await exercise.SubmitAsync("Ana", "@Ana", page, ("q4", "00:00"));
            await exercise.SubmitAsync("Ana", "@Ana", page, ("q4", typed));
            Assert.Equal((typed, "14:35"), (typed, Result(exercise, "2.2").Compiled));
        }

        foreach (var typed in new[] { "24:00", "14", "13 pm", "soon", "14:35 PST" })
        {
            Assert.NotNull((await exercise.SubmitAsync("Ana", "@Ana", page, ("q4", typed))).Field("q4").Error);
        }
    }

    [Fact]
    public async Task Someone_whose_direct_chat_is_refused_answers_and_is_reminded_in_their_channel()
    {
        await using var exercise = await Debrief.PlayingAsync();
        exercise.Chat.Fault = post => post.To.Id == "Ana" ? new SendResult.Refused("No personal chat.", RefusalScope.Channel) : null;
        await exercise.DirectAsync("endex");
        await exercise.PassDaysAsync(1.5);

        Assert.DoesNotContain("Ana", exercise.CardIn("Fire", "Reminder: Agency form").Text);
        await exercise.SubmitAsync("Ana", "Fire", await exercise.TypeAsync("Ana", "Fire", "questionnaire"), ("q0", "No"));
        await exercise.FillAsync("Newcomer", "Health", "My questionnaire", ("q0", "No"));
        Assert.Equal(["Fire", "Health"], Result(exercise, "1.1").Answers.Select(answer => answer.Agency));
    }

    [Fact]
    public async Task Only_those_who_have_not_finished_are_reminded_and_the_deadline_closes_it_until_it_is_moved()
    {
        await using var exercise = await Debrief.EndedAsync();
        var endex = exercise.Run.Clock.Endex!.Value;
        var open = await exercise.FillAsync("Ana", "@Ana", Begin, ("q0", "No"));
        await exercise.SubmitAsync("Ben", "@Ben", await exercise.FillAsync("Ben", "@Ben", Begin, ("q0", "No")));
        await exercise.RestartAsync();
        await exercise.PassDaysAsync(22);

        Assert.Equal(
            [1, 7, 14, 20],
            exercise.In("@Ana").Where(seen => seen.Title == "Reminder: Agency form").Select(seen => (seen.At - endex).TotalDays));
        Assert.Equal(0, exercise.Count("@Ben", "Reminder: Agency"));
        Assert.Contains("2 of 2 people answered, and 1 finished", exercise.CardIn(Control, "Deadline passed").Text);
        Assert.Contains("deadline", (await exercise.SubmitAsync("Ana", "@Ana", open, ("q3", "Very"))).Text());
        Assert.Empty(exercise.CardIn("@Ana", "Questionnaire").Card.Buttons());

        Assert.Contains("Thu 1 Apr 2027, 23:59", (await exercise.DirectAsync("deadline 1 April")).Text());
        Assert.Contains("finished", (await exercise.SubmitAsync("Ana", "@Ana", open, ("q3", "Very"))).Text());
    }

    [Fact]
    public async Task A_questionnaire_is_still_reached_by_typing_once_the_next_run_has_the_channel()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.LoadAsync(Debrief.Csv);

        Assert.Equal("Agency form", (await exercise.TypeAsync("Ana", "Fire", "questionnaire")).Form().Title);
    }

    [Fact]
    public async Task An_agencys_question_is_asked_of_it_alone_and_changes_no_reference_or_open_form()
    {
        await using var exercise = await Debrief.EndedAsync();
        var open = await exercise.FillAsync("Ben", "@Ben", Begin, ("q0", "No"));
        Assert.Contains("Health-1", (await exercise.TypeAsync("Ben", "Health", "addquestion Were there beds?")).Text());
        var form = await exercise.DirectAsync("addquestion");
        await exercise.SubmitAsync(
            Director, Control, form, ("text", "Which maps?"), ("kind", "tick-all"), ("options", "Paper\nScreen"), ("page", "0-0"));

        Assert.Equal(
            ["1.1", "1.2", "1.3", "Added-1", "2.1", "2.2", "2.3", "F1", "Health-1"],
            Results(exercise).Questions.Select(result => result.Question.Ref));
        var added = await exercise.SubmitAsync("Ben", "@Ben", open, ("q3", "Not"));
        Assert.Equal("Health-1 Were there beds?", added.Form().Fields[0].Label);
        Assert.Contains("Which maps?", (await exercise.SubmitAsync("Ben", "@Ben", added)).Text());
        Assert.DoesNotContain("beds", (await exercise.FillAsync("Ana", "@Ana", Begin, ("q0", "No"))).Text());
    }

    [Fact]
    public async Task The_compiled_form_shows_who_disagrees_until_the_lead_settles_and_confirms_it()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.FillAsync("Ana", "@Ana", Begin, ("q0", "Yes"), ("q2", "Fax"));
        await exercise.FillAsync("Ben", "@Ben", Begin, ("q0", "No"), ("q2", "Fax"));
        await exercise.FillAsync("Cleo", "Health", "My questionnaire", ("q0", "NA"));
        Assert.True((await exercise.TypeAsync("Ana", "Fire", "compile")).IsRefusal());

        var card = await exercise.DirectAsync("compile");
        Assert.Contains("not settled. They differ: Y (Fire) · N (Health)", card.Text());
        Assert.Contains("Fax (Fire and Health)", card.Text());
        Assert.Null(Result(exercise, "1.1").Compiled);

        await exercise.SubmitAsync(
            Director, Control, await exercise.PressOnAsync(Director, Control, card, "Settle the differences"), ("q0", "No"));
        await exercise.PressOnAsync(Director, Control, card, "Confirm the form");
        Assert.Equal(("N", true), (Result(exercise, "1.1").Compiled, Result(exercise, "1.1").Disagreed));
        Assert.Contains("✓ Confirmed by Director", (await exercise.DirectAsync("compile")).Text());

        await exercise.FillAsync("Ben", "@Ben", "Continue", ("q3", "Not"));
        Assert.True(Results(exercise).ChangedSinceConfirmed);
        Assert.True((await exercise.PressOnAsync(Director, Control, card, "Confirm the form")).IsRefusal());
    }

    [Fact]
    public async Task The_whole_pacwave_form_comes_in_short_pages_and_replays_from_the_journal()
    {
        await using var exercise = await Exercise.PlayingAsync("pacwave17");
        await exercise.DirectAsync("assign @Eve evaluator");
        await exercise.PassMinutesAsync(10);
        await exercise.DirectAsync("endex");
        var answer = await exercise.PressAsync("Eve", "@Eve", Begin);
        for (var pages = 0; answer is Answer.Ask { Form: var form } && pages < 20; pages++)
        {
            Assert.InRange(form.Fields.Length, 1, 12);
            Assert.NotNull(form.Banner);
            answer = await exercise.SubmitAsync(
                "Eve", "@Eve", answer, [.. form.Fields.Select(field => (field.Id, (field as ChoiceField)?.Options[0].Value ?? "01:10"))]);
        }

        var replayed = VerifiedJournal.Replay(await exercise.JournalAsync()).Run;
        var results = SurveyResults.Of(replayed, replayed.Surveys[0]);
        Assert.Equal((1, 46), (results.Finished, results.Questions.Count(question => question.Answers.Length == 1)));
    }

    private static SurveyResults Results(Exercise exercise) => SurveyResults.Of(exercise.Run, exercise.Run.Surveys[0]);

    private static QuestionResult Result(Exercise exercise, string reference) =>
        Results(exercise).Questions.Single(result => result.Question.Ref == reference);
}
