using ExerciseBot.Core.AfterAction;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Commands;
using ExerciseBot.Core.Journal;
using ExerciseBot.Core.Posting;
using ExerciseBot.Core.Runs;
using ExerciseBot.Slack.BlockKit;
using ExerciseBot.Teams.Cards;
using ExerciseBot.Tests.Slack;
using ExerciseBot.Tests.Support;
using ExerciseBot.Tests.Teams;

namespace ExerciseBot.Tests.Evaluation;

/// <summary>People type, press and fill in at random, sensibly and not, for some weeks after ENDEX.</summary>
public sealed class RandomUseTests
{
    private static readonly string[] Words =
    [
        "", "", "1", "2", "-1", "0:1:0,1,99", "2147483647", "0:0", "objectives", "in 9 days", "in 9 days", "14:35", "none", "cancel", "close",
        "Fire: slow", "Ready? A / B", "<script>*_`", "A\nB\nC", "::", new('w', 3000),
    ];

    private static readonly (string Who, string Where)[] Users =
        [("Director", "control"), ("Director", "control"), ("Ana", "Fire"), ("Ben", "Health"), ("Eve", "@Eve"), ("Olga", "Fire"), ("Stranger", "Fire")];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task Every_card_and_form_has_the_banner_and_the_journal_replays_to_the_same_log(int seed)
    {
        var (run, cards, forms) = await UseAsync(seed);

        Assert.All(cards, card => Assert.Equal(run.Plan.Banner, card.Banner));
        Assert.All(forms, form =>
        {
            Assert.Equal(run.Plan.Banner, form.Banner);
            Assert.InRange(form.Fields.Length, 1, 25);
            Assert.Distinct(form.Fields.Select(field => field.Id));
        });
        var hash = "";
        var lines = run.Journal.Select(entry =>
        {
            (var line, hash) = JournalLine.Write(entry, hash, () => new('0', 32));
            return line;
        });
        var replayed = VerifiedJournal.Replay([.. lines]).Run;
        Assert.Equal(run.Journal.Select(entry => entry.Event.Describe(run)), replayed.Journal.Select(entry => entry.Event.Describe(replayed)));
        Assert.Equal(Review.Of(run).Findings.Select(finding => finding.Text), Review.Of(replayed).Findings.Select(finding => finding.Text));
    }

    [Fact]
    public async Task Every_kind_of_card_and_form_passes_the_vendors_checks()
    {
        var (_, cards, forms) = await UseAsync(seed: 1);
        var kindsOfCard = cards.Where(SlackCards.Fits).Reverse().DistinctBy(card => string.Concat(card.Title.Where(char.IsLetter))).ToList();
        var kindsOfForm = forms.AsEnumerable().Reverse().DistinctBy(form => (form.Claim.Verb, form.Fields.Length)).ToList();

        Assert.Superset(
            new HashSet<string> { "observe", "rate", "poll", "hotwash-vote", "questionnaire-page", "addquestion", "improve" },
            kindsOfForm.Select(form => form.Claim.Verb).ToHashSet());
        Assert.Empty(await TeamsVendor.FaultsInCardsAsync(
            [.. kindsOfCard.Select(card => TeamsCards.Message(card)["attachments"]![0]!["content"]!), .. kindsOfForm.Select(form => TeamsCards.Dialog(form))]));
        await SlackVendor.CheckTypesAsync(
            [.. kindsOfCard.Select(card => SlackCards.Message(card)), .. kindsOfForm.Select(form => SlackForms.View(form))]);
    }

    private static async Task<(Run Run, List<Card> Cards, List<Form> Forms)> UseAsync(int seed)
    {
        await using var exercise = await Debrief.EndedAsync();
        var (run, now, dice) = (exercise.Run, exercise.Now, new Random(seed));
        var (cards, forms, claims) = (new List<Card>(), new List<Form>(), new HashSet<Claim>());
        T Any<T>(IEnumerable<T> items) => items.ElementAt(dice.Next(items.Count()));
        Answer? Send(Request request)
        {
            var turn = new Turn(run, now += Duration.FromMinutes(dice.Next(20)));
            turn.CatchUp(Duration.FromMinutes(1));
            var answer = Referee.Decide(turn, request with { Secret = [1, 2, 3] });
            run = turn.Run;
            var drawn = turn.Dispatches.Select(dispatch => run.EntryAt(dispatch.Entry).Event
                .Draw(run, run.EntryAt(dispatch.Entry), new CardView(dispatch.To, request.Where, now, false)));
            foreach (var card in drawn.Append((answer as Answer.Show)?.Card).OfType<Card>())
            {
                cards.Add(card);
                claims.UnionWith(
                    card.Buttons().Select(button => button.Claim).Where(claim => Debriefing.Verbs.Any(verb => verb.Name == claim.Verb)));
            }

            return answer;
        }

        for (var step = 0; step < 1000; step++)
        {
            var (who, where) = Any(Users);
            var claim = claims.Count > 0 && dice.Next(3) == 0
                ? Any(claims)
                : new(run.Id, Any(Debriefing.Verbs).Name, dice.Next(2) == 0 ? "" : Any(Words));
            var request = new Request(claim.Verb, claim.Argument, Exercise.Person(who), Exercise.Channel(where), now);
            var answer = Send(
                step == 850
                    ? Request.Typed("close", Exercise.Person("Director"), Exercise.Channel("control"), now)
                    : request with { IsTyped = dice.Next(4) == 0 });
            for (var page = 0; page < 4 && answer is Answer.Ask { Form: var form }; page++)
            {
                forms.Add(form);
                var values = form.Fields.ToDictionary(
                    field =>
                        field.Id, field =>
                            ImmutableArray.Create(field is ChoiceField choice && dice.Next(10) > 0 ? Any(choice.Options).Value : Any(Words)));
                answer = Send(
                    request with
                    {
                        Verb = form.Claim.Verb,
                        Argument = form.Claim.Argument,
                        Form = new(values, dice.Next(2) == 0 ? [] : [Exercise.Person("Mayor")]),
                    });
            }
        }

        return (run, cards, forms);
    }
}
