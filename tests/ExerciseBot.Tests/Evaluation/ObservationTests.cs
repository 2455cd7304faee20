using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Observations;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Evaluation;

public sealed class ObservationTests
{
    [Theory]
    [InlineData("They were slow", "Observed: They were slow")]
    [InlineData("fire: slow", "Observed (Fire): slow")]
    [InlineData("+ O1, Health, inject 1: quick", "Observed (a strength, objective O1, Health, inject 1): quick")]
    [InlineData("- #1: no siren", "Observed (to improve, inject 1): no siren")]
    [InlineData("Note to self: ask Fire", "Observed: Note to self: ask Fire")]
    [InlineData("1:30 passed before the siren", "Observed: 1:30 passed before the siren")]
    [InlineData("Fire, Health: both slow", "Observed: Fire, Health: both slow")]
    public async Task A_typed_observation_is_filed_under_what_it_begins_with_and_loses_no_word(string typed, string logged)
    {
        await using var exercise = await Debrief.PlayingAsync();
        var answer = await exercise.TypeAsync("Eve", "Fire", $"observe {typed}");

        Assert.Equal("Observation 1 is recorded.", answer.Text());
        Assert.Equal(logged, exercise.Run.Journal[^1].Event.Describe(exercise.Run));
    }

    [Fact]
    public async Task An_evaluator_observes_from_their_copy_of_an_inject_and_players_see_nothing_of_it()
    {
        await using var exercise = await Debrief.PlayingAsync();
        var form = await exercise.PressAsync("Eve", "@Eve", "Observe", "Copy");
        await exercise.SubmitAsync("Eve", "@Eve", form, ("text", "Siren forgotten"), ("role", "Fire"));
        await exercise.SettleAsync();

        var seen = Assert.Single(exercise.Run.Evaluation.Observations);
        Assert.Equal(("O1", "Fire", 0), (seen.Objective, seen.Role, seen.Inject?.Index));
        Assert.True((await exercise.PressAsync("Ana", "Fire", form.Form().Claim)).IsRefusal());
        Assert.True((await exercise.TypeAsync("Ana", "Fire", "rate 1")).IsRefusal());
        foreach (var (who, where) in new[] { ("Ana", "Fire"), ("Olga", "@Olga") })
        {
            Assert.DoesNotContain("Siren forgotten", exercise.TextIn(where) + (await exercise.TypeAsync(who, where, "status")).Text());
        }
    }

    [Fact]
    public async Task Each_evaluators_latest_rating_of_each_action_and_objective_is_kept()
    {
        await using var exercise = await Debrief.PlayingAsync();
        await exercise.DirectAsync("assign @Fay evaluator Health");
        await exercise.FillAsync("Eve", "@Eve", "Rate", ("Fire", "Unable to be performed"), ("Health", "P"));
        await exercise.FillAsync("Eve", "@Eve", "Rate", ("Fire", "M"), ("Note on Fire", "Late"));
        var form = await exercise.TypeAsync("Fay", "@Fay", "rate 1");
        Assert.Contains("Sound the siren", form.Text());
        var back = await exercise.SubmitAsync("Fay", "@Fay", form, ("Health", "S"), ("Note on Fire", "Did not see"));
        Assert.NotNull(back.Field("Fire").Error);
        Assert.True((await exercise.TypeAsync("Eve", "@Eve", "rate 2")).IsRefusal());
        await exercise.DirectAsync("endex");
        await exercise.FillAsync("Eve", "@Eve", "Rate the objectives", ("O2: Work together.", "S"));

        var ratings = VerifiedJournal.Replay(await exercise.JournalAsync()).Run.Evaluation.Ratings();
        Assert.Equal(
            ["Health P", "Fire M Late", "Health S", "O2 S"],
            ratings.Select(rating => $"{rating.Thing.Role ?? rating.Thing.Objective} {rating.Performance.Letter()} {rating.Note}".Trim()));
    }
}
