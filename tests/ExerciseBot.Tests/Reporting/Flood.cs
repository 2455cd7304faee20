using ExerciseBot.Core.Chat;
using ExerciseBot.Tests.Support;

namespace ExerciseBot.Tests.Reporting;

/// <summary>
/// A scripted run, whose figures follow from the script by plain arithmetic. In minutes from delivery to acknowledgement:
/// <code>
///          no. 1   no. 2   no. 3   median   slowest   late (over 10)
/// Fire       1       2       3       2         3         0
/// Health    14       7      12      12        14         2
/// Police                    never
/// Port      (is sent nothing)
/// </code>
/// All six in order are 1, 2, 3, 7, 12, 14, so their median is 5. Health's 14 spans a pause of 30, which does not count.
/// Fire's message to Health is no inject, and counts only in the warning chain and among the journal's entries.
/// </summary>
internal static class Flood
{
    public const string Ann = "Ann Okafor";
    public const string Ben = "Benedikt Þórsson";
    public const string Formula = "=1+1";
    public const string Script = "<script>alert(1)</script>";

    public const string Plan = """
        title: Flood in Riverside
        zone: Europe/Athens
        objectives:
          - { id: O1, text: Warn the town in time. }
          - { id: O2, text: Keep the roads open. }
        roles: [Fire, Health, Police, Port]
        injects:
          - { id: 1, time: T+0m, to: [Fire, Health], title: Warning, message: The river is rising., expected: Open the centre., objectives: O1 }
          - id: 2
            time: T+10m
            to: [Fire, Health]
            message: The gauge stands at 4.2 m.
            objectives: O1
            decision: { question: "What do you order?", options: [Evacuate, Stand by], right: Evacuate, within: 5m }
          - { id: 3, time: T+30m, to: [Fire, Health, Police], message: The bridge is closed., objectives: O2 }
          - { id: 4, time: T+5h, to: Port, message: The harbour wall gives way. }
        sops:
          - title: Flood drill
            role: Fire
            starts-with: 1
            steps:
              - { target: 5m, activity: Call the mayor }
              - { target: 15m, activity: Sound the sirens }
              - { target: 20m, activity: Launch the boats }
        responsibilities:
          - { role: Fire, tells: [Health, Police], within: 5m }
        questionnaires:
          - title: Evaluation
            for: player
            pages:
              - title: The warning
                objective: O1
                questions:
                  - { ref: "1.1", text: Did the warning reach you? }
                  - { ref: "1.2", text: Was it clear? }
        """;

    /// <summary>Up to ENDEX, with the hotwash and the questionnaire answered.</summary>
    public static async Task<Exercise> PlayAsync(params (string Key, string Value)[] settings)
    {
        var exercise = await Exercise.SetUpAsync(Plan, settings);
        await exercise.DirectAsync("assign @Cal player Police");
        await exercise.DirectAsync("assign @Eve evaluator");
        await exercise.DirectAsync("start");
        await RespondAsync(exercise);
        await EvaluateAsync(exercise);
        await exercise.DirectAsync("endex");
        await DebriefAsync(exercise);
        await exercise.SettleAsync();
        return exercise;
    }

    private static async Task RespondAsync(Exercise exercise)
    {
        var minute = 0;
        async Task AtAsync(int next, Func<Task> act)
        {
            await exercise.PassMinutesAsync(next - minute);
            minute = next;
            await act();
        }

        await AtAsync(1, () => exercise.PressAsync(Ann, "Fire", "Acknowledge", "Inject 1"));
        await AtAsync(3, () => exercise.PressAsync(Ann, "Fire", "Step 1 done"));
        await AtAsync(4, () => exercise.TypeAsync(Ann, "Fire", "msg Health: Move the care home."));
        await AtAsync(6, () => exercise.PressAsync(Ben, "Health", "Acknowledge", "Message M1"));
        await AtAsync(8, () => exercise.DirectAsync("pause Coffee"));
        await exercise.PassMinutesAsync(30);
        await exercise.DirectAsync("resume");
        await AtAsync(12, () => FillAsync(exercise, Ann, "Fire", "Decide", ("choice", "Evacuate")));
        await AtAsync(14, () => exercise.PressAsync(Ben, "Health", "Acknowledge", "Inject 1"));
        await AtAsync(17, () => FillAsync(exercise, Ben, "Health", "Decide", ("choice", "Stand by"), ("reason", Formula)));
        await AtAsync(19, () => exercise.PressAsync(Ann, "Fire", "Step 2 done"));
        await AtAsync(33, () => exercise.PressAsync(Ann, "Fire", "Acknowledge", "Inject 3"));
        await AtAsync(34, () => exercise.PressAsync("Abe", "Fire", "Acknowledge", "Inject 3"));
        await AtAsync(42, () => exercise.PressAsync(Ben, "Health", "Acknowledge", "Inject 3"));
        await AtAsync(45, () => exercise.DirectAsync("poll Is the pace right? Yes / No"));
        await exercise.PressAsync(Ann, "Fire", "Yes");
        await exercise.PressAsync("Abe", "Fire", "Yes");
        await exercise.PressAsync(Ben, "Health", "No");
    }

    private static async Task EvaluateAsync(Exercise exercise)
    {
        await exercise.TypeAsync("Eve", "@Eve", "observe The map was out of date.");
        await exercise.SubmitAsync("Eve", "@Eve", await exercise.TypeAsync("Eve", "@Eve", "rate objectives"), ("rating-0", "S"));
    }

    private static async Task DebriefAsync(Exercise exercise)
    {
        await FillAsync(exercise, Ann, "Fire", "Rate the exercise", ("grade-0", "Excellent"), ("grade-1", "Average"));
        await FillAsync(exercise, Ben, "Health", "Rate the exercise", ("grade-0", "Very good"), ("grade-1", "Insufficient"));
        await FillAsync(exercise, Ann, "Fire", "Add your points", ("not-well", "The radios were flat."));
        await exercise.SettleAsync();
        await FillAsync(exercise, Ben, "Health", "Vote on the points", ("not-well", "The radios were flat."));
        await FillAsync(exercise, Ann, "Fire", "My questionnaire", ("q0", "Y"));
        await FillAsync(exercise, "Abe", "Fire", "My questionnaire", ("q0", "NA"), ("q0-words", Formula));
        await FillAsync(exercise, Ben, "Health", "My questionnaire", ("q0", "N"), ("q0-words", Script));
        await exercise.DirectAsync("improve @Abe 2027-04-01 Charge the radios weekly");
    }

    private static async Task FillAsync(Exercise exercise, string who, string where, string button, params (string, string)[] answers)
    {
        var answer = await exercise.SubmitAsync(who, where, await exercise.PressAsync(who, where, button), answers);
        Assert.False(answer.IsRefusal() || (answer is Answer.Ask ask && ask.Form.Fields.Any(field => field.Error is not null)), answer.Text());
    }
}
