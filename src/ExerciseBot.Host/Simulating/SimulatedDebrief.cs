using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Observations;
using ExerciseBot.Core.Questionnaires;

namespace ExerciseBot.Host.Simulating;

/// <summary>The simulated people's part in evaluation. Their opinions are drawn by lot, and all their words say that they are simulated.</summary>
internal sealed class SimulatedDebrief(SimulatedStage stage, Person director, Channel control, Person evaluator)
{
    private const int MostObservations = 5;
    private const int MostActions = 2;

    private static readonly Dictionary<string, string[]> Points = new()
    {
        ["well"] = ["Everyone knew whom to call first.", "The messages were short and clear.", "We kept one shared picture of events."],
        ["not-well"] = ["Several messages came at once, and one was overlooked.", "It was unclear who could take the decision."],
        ["improve"] = ["Name a deputy for each duty officer.", "Keep the contact list up to date.", "Agree on one form for situation reports."],
    };

    private int observations;

    /// <summary>The evaluator rates what each inject expected, from how the roles answered it, and notes the first few lapses.</summary>
    public void Listen() => stage.Chat.Posted += (_, read) =>
    {
        foreach (var button in SimulatedPlayer.ButtonsOn(read()).Where(button => button.Claim.Verb == "rate" && stage.Run.IsInPlay))
        {
            stage.Later(800, 840, () => JudgeAsync(button.Claim));
        }
    };

    /// <summary>From ENDEX until the run can be closed.</summary>
    public async Task DebriefAsync()
    {
        var players = stage.Run.Venue.Roles.OrderBy(role => stage.Run.PlaceOf(role.Key))
            .Select(role => (Who: SimulatedStage.Someone($"player ({role.Key})"), Where: role.Value.Channel)).ToList();
        foreach (var (who, where) in players)
        {
            stage.Later(20, 180, () => PressAsync(who, where, "hotwash-rate", fill: Opinion));
            stage.Later(180, 420, () => PressAsync(who, where, "hotwash-points", fill: Point));
            stage.Later(480, 660, () => PressAsync(who, where, "hotwash-vote", fill: Opinion));
        }

        stage.Later(60, 300, () => PressAsync(evaluator, evaluator.DirectChat(), "rate", "objectives", Opinion));

        // Not everyone answers a questionnaire, and a report must be seen to cope with that.
        var willing = players.Where((_, place) => place % 4 != 3).Append((evaluator, evaluator.DirectChat())).Append((director, control));
        foreach (var (who, where) in willing)
        {
            stage.Run.Surveys.ForEach(
                survey => stage.Later(700, 1500, () => PressAsync(who, where, "questionnaire-page", $"{survey.Place}", Opinion)));
        }

        await stage.WaitAsync(Duration.FromMinutes(28));
        foreach (var survey in stage.Run.Surveys.Where(survey => SurveyResults.Of(stage.Run, survey).Responded > 0))
        {
            await PressAsync(director, control, "compile-confirm", $"{survey.Place}:{survey.LastAnswer}");
        }

        for (var action = 0; action < MostActions; action++)
        {
            await PressAsync(director, control, "improve", fill: field => Action(field, action));
        }

        await stage.WaitAsync(Duration.FromMinutes(2));
    }

    private async Task JudgeAsync(Claim claim)
    {
        var inject = stage.Run.Msel.All.Picked(claim.Argument)!;
        Performance? Judged(string role) => inject.Receipts.GetValueOrDefault(role) is not { Delivered: not null } receipt ? null
            : receipt.TimeToAcknowledge is not { } took ? Performance.Unable
            : took > stage.Run.Plan.AlertAfter ? Performance.MajorChallenges
            : took > stage.Run.Plan.RemindAfter ? Performance.SomeChallenges
            : Performance.WithoutChallenges;
        if (inject.Inject.Expected.Length == 0)
        {
            return;
        }

        await PressAsync(evaluator, evaluator.DirectChat(), "rate", claim.Argument, field =>
            field is ChoiceField && Judged(field.Label) is { } performance ? [performance.Letter()] : []);
        if (inject.Inject.To.FirstOrDefault(role => Judged(role) >= Performance.MajorChallenges) is { } slow
            && observations++ < MostObservations)
        {
            await PressAsync(evaluator, evaluator.DirectChat(), "observe", claim.Argument, field => field.Id switch
            {
                "text" => [Simulated($"No one at {slow} was watching the channel when this came in.")],
                "kind" => [$"{(int)ObservationKind.AreaForImprovement}"],
                "role" => [$"{stage.Run.PlaceOf(slow)}"],
                _ => field.Value,
            });
        }
    }

    /// <summary>Leans towards the first options, which are the good ones.</summary>
    private ImmutableArray<string> Opinion(Field field) => field switch
    {
        { Value.IsEmpty: false } => field.Value,
        ChoiceField { Many: true } choice => [.. choice.Options.Where(_ => stage.Dice.Next(100) < 45).Select(option => option.Value)],
        ChoiceField { Options: [{ Value: "Y" }, ..] } => [stage.Dice.Next(100) switch { < 78 => "Y", < 93 => "N", _ => "NA" }],
        ChoiceField choice => [choice.Options[Math.Min(stage.Dice.Next(choice.Options.Length), stage.Dice.Next(choice.Options.Length))].Value],
        TextField { Multiline: true } when stage.Dice.Next(2) == 0 => [Simulated("An answer in the person's own words.")],
        TextField { Multiline: false, Hint: not null } =>
            [Reply.Spelt((stage.Run.Clock.Startex!.Value + Duration.FromMinutes(stage.Dice.Next(8, 12))).InZone(stage.Run.Zone).TimeOfDay)],
        _ => [],
    };

    /// <summary>No one repeats a point that has been made.</summary>
    private ImmutableArray<string> Point(Field field) =>
        Points[field.Id].Select(Simulated).FirstOrDefault(text => stage.Run.Hotwash.Points.All(point => point.Text != text)) is { } fresh
            ? [fresh]
            : [];

    private ImmutableArray<string> Action(Field field, int place)
    {
        var text = Simulated(Points["improve"][place]);
        return field.Id switch
        {
            "finding" => [.. stage.Run.Hotwash.Points.Where(point => point.Text == text).Take(1).Select(point => $"point-{point.Number}")],
            "text" => [text],
            "role" => stage.AnyAnswer(field),
            "due" => [$"in {4 * (place + 1)} weeks"],
            _ => [],
        };
    }

    private static string Simulated(string words) => $"(Simulated) {words}";

    private Task<Answer> PressAsync(
        Person who, Channel where, string verb, string argument = "", Func<Field, ImmutableArray<string>>? fill = null) =>
        stage.PressAsync(who, where, new(stage.Run.Id, verb, argument), fill);
}
