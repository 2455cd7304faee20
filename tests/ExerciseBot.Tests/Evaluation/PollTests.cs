using ExerciseBot.Core.Polls;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Evaluation;

public sealed class PollTests
{
    [Theory]
    [InlineData("Is the pace right? Too slow / Right / Too fast", "Is the pace right?", "Too slow,Right,Too fast")]
    [InlineData("Ready? yes/no", "Ready?", "yes,no")]
    [InlineData("Ready? Yes / No / N/A", "Ready?", "Yes,No,N/A")]
    [InlineData("Lunch | Now | Later?", "Lunch", "Now,Later?")]
    [InlineData("Lunch at 12:30: now; later", "Lunch at 12:30", "now,later")]
    [InlineData("“Which way?” “North” \"South\"", "Which way?", "North,South")]
    [InlineData("Which way?\nNorth\r\nSouth", "Which way?", "North,South")]
    [InlineData("Which way? North, South", "Which way?", "North,South")]
    [InlineData("Shall we go on?", "Shall we go on?", "")]
    public void A_poll_is_read_as_people_type_it(string typed, string question, string options)
    {
        var read = PollText.Read(typed);

        Assert.Equal((question, options), (read.Question, string.Join(',', read.Options)));
    }

    [Fact]
    public async Task A_poll_counts_each_persons_latest_answer_until_it_is_closed()
    {
        await using var exercise = await Debrief.PlayingAsync();
        Assert.True((await exercise.TypeAsync("Ana", "Fire", "poll Lunch?")).IsRefusal());
        await exercise.DirectAsync("poll Pace? Slow / Fast");
        var slow = exercise.CardIn("Fire", "Poll 1").Card.Buttons().First().Claim;
        await exercise.PressAsync("Ana", "Fire", slow);
        await exercise.PressAsync("Ana", "Fire", "Fast");
        await exercise.PressAsync("Ben", "Health", "Fast");
        await exercise.PressAsync("Olga", "Health", "Slow");
        await exercise.DirectAsync("poll close");

        Assert.Contains("closed", (await exercise.PressAsync("Ana", "Fire", slow)).Text());
        await exercise.SettleAsync();
        Assert.All(
            ["Fire", "Health", Control],
            channel => Assert.Matches("Slow: 0\nFast: █+ 2\n2 answers; the poll is closed", exercise.CardIn(channel, "Poll 1").Text));
    }

    [Fact]
    public async Task A_poll_from_the_form_goes_only_to_the_roles_chosen()
    {
        await using var exercise = await Debrief.PlayingAsync();
        var back = await exercise.SubmitAsync(
            Director, Control, await exercise.DirectAsync("poll"), ("question", "Pumps?"), ("options", "Only one"), ("to", "Fire"));
        Assert.Contains("from 2 to 10", back.Field("options").Error);
        await exercise.SubmitAsync(Director, Control, back, ("options", "Working\nBroken"));

        Assert.Equal((1, 0), (exercise.Count("Fire", "Poll"), exercise.Count("Health", "Poll")));
        Assert.True((await exercise.PressAsync("Ben", "Health", exercise.CardIn("Fire", "Poll").Card.Buttons().First().Claim)).IsRefusal());
    }
}
