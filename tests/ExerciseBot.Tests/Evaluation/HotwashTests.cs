using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Hotwash;
using ExerciseBot.Core.Journal;
using ExerciseBot.Slack.BlockKit;
using ExerciseBot.Teams.Cards;
using ExerciseBot.Tests.Support;
using static ExerciseBot.Tests.Support.Exercise;

namespace ExerciseBot.Tests.Evaluation;

public sealed class HotwashTests
{
    [Fact]
    public async Task Endex_posts_one_hotwash_card_in_each_roles_channel_and_in_one_that_is_bound_later()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.DirectAsync("bind Fire", "new-fire");

        Assert.All(["Fire", "Health", "new-fire", "@Eve"], channel =>
        {
            var card = Assert.Single(exercise.In(channel), seen => seen.Title == "Hotwash").Card;
            Assert.Contains("ENDEX", card.Text());
            Assert.Equal("EXERCISE - EXERCISE - EXERCISE", card.Banner);
        });
    }

    [Fact]
    public async Task Roles_that_share_a_channel_get_one_card_which_stays_current()
    {
        await using var exercise = await Debrief.PlayingAsync();
        await exercise.DirectAsync("endex");
        await exercise.DirectAsync("bind Fire", "Health");
        await exercise.FillAsync("Ben", "Health", "Rate the exercise", ("Scenario", "Average"));

        Assert.Contains("Scenario: Average 1", Assert.Single(exercise.In("Health"), seen => seen.Title == "Hotwash").Text);
    }

    [Fact]
    public async Task Endex_during_a_real_emergency_still_reaches_every_role()
    {
        await using var exercise = await Debrief.PlayingAsync();
        await exercise.TypeAsync("Ana", "Fire", "real A fire");
        await exercise.DirectAsync("endex");

        Assert.Contains("ENDEX", exercise.CardIn("Health", "Hotwash").Text);
    }

    [Fact]
    public async Task A_second_rating_replaces_the_first_even_after_a_restart()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.FillAsync("Ana", "Fire", "Rate the exercise", ("Scenario", "Insufficient"));
        await exercise.FillAsync("Ben", "Health", "Rate the exercise", ("Scenario", "Excellent"));
        await exercise.RestartAsync();
        await exercise.FillAsync("Ana", "Fire", "Rate the exercise", ("Scenario", "Excellent"));

        var card = exercise.CardIn("Health", "Hotwash").Text;
        Assert.Contains("Ratings from 2 people", card);
        Assert.Contains("Scenario: Excellent 2\n", card);
        Assert.Contains("Working together: no answer", card);
    }

    [Fact]
    public async Task Nothing_in_the_journal_names_or_links_someone_who_answers()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.DirectAsync("poll Tired?");
        var before = (await exercise.JournalAsync()).Count;
        foreach (var who in new[] { "Ana", "Stranger" })
        {
            await exercise.FillAsync(who, "Fire", "Rate the exercise", ("Scenario", "Average"));
            await exercise.FillAsync(who, "Fire", "Add your points", ("well", "Radios"), ("improve", "Maps"));
            await exercise.FillAsync(who, "Fire", "Vote on the points", ("well", "1"));
            await exercise.PressAsync(who, "Fire", "Yes");
        }

        var lines = (await exercise.JournalAsync()).Skip(before).ToList();
        Assert.Equal(10, lines.Count);
        Assert.All(lines, line => Assert.DoesNotMatch("Ana|Stranger|Fire|\"by\"|\"of\":[0-9]", line));
        Assert.Equal(10, lines.Select(line => (string)JsonNode.Parse(line)!["data"]!["alias"]!).Distinct().Count());
        Assert.Null(exercise.Run.Cast.Find(Person("Stranger")));
    }

    [Fact]
    public async Task Observers_only_read_and_a_closed_cast_keeps_others_out()
    {
        await using var exercise = await Debrief.EndedAsync();
        Assert.Contains("only read", (await exercise.PressAsync("Olga", "Fire", "Rate the exercise")).Text());
        Assert.IsType<Answer.Show>(await exercise.TypeAsync("Olga", "Fire", "hotwash"));
        Assert.True((await exercise.PressAsync("Stranger", "elsewhere", new Claim(exercise.Run.Id, "hotwash-rate"))).IsRefusal());

        await exercise.DirectAsync("cast close");
        Assert.True((await exercise.PressAsync("Stranger", "Fire", "Rate the exercise")).IsRefusal());
    }

    [Fact]
    public async Task Votes_rank_the_points_and_can_be_changed()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.FillAsync("Ana", "Fire", "Add your points", ("improve", "Maps"));
        await exercise.FillAsync("Ana", "Fire", "Add your points", ("improve", "Maps"));
        await exercise.FillAsync("Ben", "Health", "Add your points", ("improve", "Radios"));
        await exercise.FillAsync("Ana", "Fire", "Vote on the points", ("improve", "Maps"));
        await exercise.FillAsync("Ben", "Health", "Vote on the points", ("improve", "Radios"));
        await exercise.FillAsync("Ana", "Fire", "Vote on the points", ("improve", "Radios"));

        Assert.Contains("What to improve\n2. Radios (2 votes)\n1. Maps\n[", exercise.CardIn("Fire", "Hotwash").Text);
    }

    [Fact]
    public async Task Many_long_points_are_voted_on_in_pages_and_the_card_stays_one_message()
    {
        await using var exercise = await Debrief.EndedAsync();
        for (var person = 0; person < 7; person++)
        {
            var text = $"{person}{new string('津', 499)}";
            await exercise.FillAsync($"P{person}", "Fire", "Add your points", ("well", text), ("not-well", text), ("improve", text));
        }

        var second = await exercise.FillAsync("Ana", "Fire", "Vote on the points", ("well", "1"));
        await exercise.FillAsync("Ben", "Health", "Add your points", ("well", "A late one"));
        var third = await exercise.SubmitAsync("Ana", "Fire", second, ("improve", "21"));
        await exercise.SubmitAsync("Ana", "Fire", third, ("well", "A late one"));

        Assert.Equal([1, 21, 22], exercise.Run.Hotwash.Ranked().Where(point => point.Votes == 1).Select(point => point.Number));
        var card = exercise.CardIn("Fire", "Hotwash").Card;
        Assert.True(SlackCards.Fits(card) && TeamsCards.Fits(card));
    }

    [Fact]
    public async Task A_point_that_is_too_long_is_sent_back_with_everything_typed()
    {
        await using var exercise = await Debrief.EndedAsync();
        var back = await exercise.FillAsync("Ana", "Fire", "Add your points", ("well", "Fine"), ("improve", new string('x', 501)));

        Assert.Contains("501 characters", back.Field("improve").Error);
        Assert.Equal(["Fine"], back.Field("well").Value);
        Assert.Empty(exercise.Run.Hotwash.Points);
    }

    [Fact]
    public async Task A_removed_point_leaves_the_cards_and_the_stored_journal_which_still_verifies()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.FillAsync("Ana", "Fire", "Add your points", ("well", "Radios"), ("not-well", "Kostas was asleep"));
        await exercise.FillAsync("Ben", "Health", "Vote on the points", ("not-well", "2"));
        var form = await exercise.DirectAsync("improve");
        Assert.Single(((ChoiceField)form.Field("finding")).Options, finding => finding.Label.Contains("Kostas", StringComparison.Ordinal));
        await exercise.SubmitAsync(
            Director, Control, form, ("finding", "point-2"), ("text", "Plan shifts"), ("role", "Fire"), ("due", "in 4 weeks"));
        Assert.True((await exercise.TypeAsync("Ana", "Fire", "moderate 2")).IsRefusal());
        Assert.Contains("Kostas", string.Concat(await exercise.JournalAsync()));

        await exercise.DirectAsync("moderate 2");
        await exercise.SettleAsync();

        var lines = await exercise.JournalAsync();
        Assert.DoesNotContain("Kostas", string.Concat(lines));
        Assert.DoesNotContain(exercise.Chat.Posts, seen => seen.Text.Contains("Kostas", StringComparison.Ordinal));
        Assert.Equal(["Radios"], VerifiedJournal.Replay(lines).Run.Hotwash.Ranked().Select(point => point.Text));

        var other = exercise.Run.Hotwash.Points[0].Entry - 1;
        Assert.Throws<JournalException>(
            () => VerifiedJournal.Replay(lines.Select((line, place) => place == other ? JournalLine.WithoutWords(line) : line)));
    }

    [Fact]
    public async Task Closing_takes_the_buttons_away_and_an_old_one_gets_a_polite_answer()
    {
        await using var exercise = await Debrief.EndedAsync();
        var buttons = exercise.CardIn("Fire", "Hotwash").Card.Buttons().ToList();
        await exercise.DirectAsync("close");
        await exercise.SettleAsync();

        Assert.Empty(exercise.CardIn("Fire", "Hotwash").Card.Buttons());
        Assert.Equal(4, buttons.Count);
        foreach (var button in buttons)
        {
            Assert.Contains("Thank you", Assert.IsType<Answer.Line>(await exercise.PressAsync("Ana", "Fire", button.Claim)).Text);
        }
    }

    [Fact]
    public async Task A_cold_debrief_is_announced_recalled_and_held_after_closing_and_a_restart()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.FillAsync("Ana", "Fire", "Add your points", ("improve", "Maps"));
        await exercise.DirectAsync("close");
        await exercise.DirectAsync("debrief 2027-03-09 10:00 Town hall");
        await exercise.DirectAsync("debrief 11 March 10:00 Fire station");
        await exercise.RestartAsync();
        await exercise.PassDaysAsync(8);

        Assert.DoesNotContain("Town hall", exercise.TextIn("Health"));
        Assert.Equal(Instant.FromUtc(2027, 3, 10, 8, 0), exercise.CardIn("Health", "Reminder of the cold debrief").At);
        Assert.Equal(Instant.FromUtc(2027, 3, 11, 8, 0), exercise.CardIn("Health", "Cold debrief now").At);
        await exercise.FillAsync("Ben", "Health", "Add your points", ("improve", "Fuel"));
        Assert.Contains("1. Maps\n2. Fuel", exercise.CardIn("Fire", "Cold debrief now").Text);
        Assert.Equal([false, true], exercise.Run.Hotwash.Ranked(PointKind.ToImprove).Select(point => point.Cold));

        await exercise.PassDaysAsync(7);
        Assert.True((await exercise.PressAsync("Ben", "Health", "Add your points")).IsRefusal());
    }

    [Fact]
    public async Task A_cold_debrief_that_was_called_off_does_not_begin()
    {
        await using var exercise = await Debrief.EndedAsync();
        await exercise.DirectAsync("debrief in 5 days");
        await exercise.DirectAsync("debrief cancel");
        await exercise.PassDaysAsync(6);

        Assert.Equal((1, 0), (exercise.Count("Fire", "Cold debrief called off"), exercise.Count("Fire", "Cold debrief now")));
    }
}
