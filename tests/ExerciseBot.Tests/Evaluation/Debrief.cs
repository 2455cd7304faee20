using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Evaluation;

/// <summary>A small exercise to evaluate, and shorthand for filling in its forms.</summary>
internal static class Debrief
{
    public const string Csv = """
        ID,Time,From,To,Title,Message,Expected action
        1,T+0s,Control,ALL,Earthquake,Strong shaking.,Open the centre
        2,T+7m,Police,Fire; Health,Collapse,A house has collapsed.,Send a rescue team
        """;

    public const string Plan = """
        title: Flood
        zone: Europe/Athens
        roles: [Fire, Health]
        objectives:
          - { id: O1, text: Warn in time. }
          - { id: O2, text: Work together. }
        injects:
          - { id: 1, time: T+3m, to: ALL, title: River rising, message: The river is rising., expected: Sound the siren, objectives: [O1] }
          - { id: 2, time: T+50m, to: Fire, title: Bridge down, message: The bridge is down., expected: Close the road }
        questionnaires:
          - title: Agency form
            for: [player]
            open-for: 21d
            pages:
              - title: Warning
                questions:
                  - { ref: "1.1", text: Did it arrive? }
                  - { ref: "1.2", text: When?, kind: time, arrival-of: 1, only-if: { question: "1.1", answer: Y } }
                  - { ref: "1.3", text: How?, kind: tick-all, options: [Fax, Email], other: yes }
              - title: Overall
                questions:
                  - { ref: "2.1", text: How useful?, kind: scale, options: [Very, Somewhat, Not] }
                  - { ref: "2.2", text: When did you finish?, kind: time }
                  - { ref: "2.3", text: Anything else?, kind: text }
                  - { ref: "F1", text: Did the pumps work?, role: Fire }
        """;

    /// <summary>Ana plays Fire, Ben plays Health, Eve evaluates and Olga observes. Ten minutes have been played.</summary>
    public static async Task<Exercise> PlayingAsync(string plan = Plan)
    {
        var exercise = await Exercise.SetUpAsync(plan);
        foreach (var command in new[] { "assign @Ana player Fire", "assign @Ben player Health", "assign @Eve evaluator", "assign @Olga observer", "start" })
        {
            await exercise.DirectAsync(command);
        }

        await exercise.PassMinutesAsync(10);
        return exercise;
    }

    public static async Task<Exercise> EndedAsync(string plan = Plan)
    {
        var exercise = await PlayingAsync(plan);
        await exercise.DirectAsync("endex");
        await exercise.SettleAsync();
        return exercise;
    }

    /// <summary>Presses a button, sends the form that it opens, and lets the cards catch up.</summary>
    public static async Task<Answer> FillAsync(
        this Exercise exercise, string who, string where, string button, params (string, string)[] answers)
    {
        var answer = await exercise.SubmitAsync(who, where, await exercise.PressAsync(who, where, button), answers);
        await exercise.SettleAsync();
        return answer;
    }

    public static Task<Answer> PressOnAsync(this Exercise exercise, string who, string where, Answer shown, string label) =>
        exercise.PressAsync(who, where, Assert.IsType<Answer.Show>(shown).Card.Buttons().Single(button => button.Label == label).Claim);

    public static Task PassDaysAsync(this Exercise exercise, double days) => exercise.PassAsync(Duration.FromDays(days));

    public static int Count(this Exercise exercise, string where, string title) =>
        exercise.In(where).Count(seen => seen.Title.StartsWith(title, StringComparison.Ordinal));

    public static Form Form(this Answer answer)
    {
        Assert.True(answer is Answer.Ask, $"No form, but: {answer.Text()}");
        return ((Answer.Ask)answer).Form;
    }

    public static Field Field(this Answer answer, string label) =>
        answer.Form().Fields.Single(field => field.Label == label || field.Id == label);
}
