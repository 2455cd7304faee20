using ExerciseBot.Core.Polls;

namespace ExerciseBot.Core.Questionnaires;

/// <summary>
/// A questionnaire's answers by question, which is also its compiled form. Of the people <paramref name="Invited"/>,
/// <paramref name="Responded"/> answered at least one question and <paramref name="Finished"/> also went through them all.
/// </summary>
internal sealed record SurveyResults(Survey Survey, int Invited, int Responded, int Finished, ImmutableArray<QuestionResult> Questions)
{
    public IEnumerable<QuestionResult> Disagreements => Questions.Where(question => question.Disagreed);

    /// <summary>Someone answered or changed an answer after the lead confirmed the form.</summary>
    public bool ChangedSinceConfirmed => Survey.Confirmed is { } confirmed && Survey.LastAnswer > confirmed.Number;

    public static SurveyResults Of(Run run, Survey survey)
    {
        var invited = survey.Invited(run).ToList();
        ImmutableArray<QuestionResult> questions = [.. survey.InOrder.Select(question => QuestionResult.Of(survey, question, invited))];
        var responded = questions.SelectMany(question => question.Answers).Select(answer => answer.By).ToHashSet();
        var finished = invited.Count(response => responded.Contains(response.By) && survey.IsFinished(response));
        return new(survey, invited.Count, responded.Count, finished, questions);
    }
}

/// <summary><paramref name="Asked"/> leaves out those who are not asked it: other agencies, and those whom a follow-up does not concern.</summary>
internal sealed record QuestionResult(
    SurveyQuestion Item, QuestionPage Page, int Asked, ImmutableArray<GivenAnswer> Answers, SavedReply? Settled)
{
    public const string Other = "Other";

    public Question Question => Item.Question;

    /// <summary>Each answer that was given, with who gave it, the commonest first. C and NA take no side where anyone said Y or N.</summary>
    public ImmutableArray<Position> Positions { get; private init; } = [];

    /// <summary>Free texts differ by nature, and are all kept.</summary>
    public bool Disagreed =>
        Question.Kind != QuestionKind.Text && Positions.Length > 1 && !Positions.Any(position => TakesNoSide(position.Answer));

    /// <summary>The compiled form's answer: the one that all gave, or else the lead's. Null where there is neither.</summary>
    public string? Compiled =>
        Disagreed ? Settled?.Reply.Spelt(Item)
        : Positions.IsEmpty ? null
        : Question.Kind == QuestionKind.Text ? string.Join('\n', Positions.Select(position => position.Answer))
        : Positions.Length > 1 ? "C"
        : Positions[0].Answer;

    /// <summary>No options for a time or a text. People tick several, so a tick-all question's shares are of <see cref="Answers"/>.</summary>
    public Tally Tally() => Polls.Tally.Of(
        Question.Text,
        Question.Other ? Item.Options.Add(Other) : Item.Options,
        Answers.SelectMany(answer => answer.Reply.Words is null ? answer.Reply.Picks : answer.Reply.Picks.Add(Item.Options.Length)));

    public static QuestionResult Of(Survey survey, SurveyQuestion question, IReadOnlyList<Response> invited)
    {
        var asked = invited.Where(response => survey.Asks(response, question)).ToList();
        ImmutableArray<GivenAnswer> answers =
        [
            .. from response in asked
               let saved = response.Replies.GetValueOrDefault(question.Place)
               where saved is { Reply.IsBlank: false }
               select new GivenAnswer(response.By, response.Roles.FirstOrDefault(), saved.Reply.Spelt(question), saved.Reply, saved.Entry),
        ];
        var settled = survey.Settled.GetValueOrDefault(question.Place);
        var result = new QuestionResult(
            question, survey.Form.Pages[question.Page], asked.Count, answers, settled is { Reply.IsBlank: false } ? settled : null);
        var sided = answers.Where(answer => !result.TakesNoSide(answer.Text)).ToList();
        var positions = (sided.Count > 0 ? sided : [.. answers]).GroupBy(answer => answer.Text)
            .Select(same => new Position(same.Key, [.. same]));
        return result with { Positions = [.. positions.OrderByDescending(position => position.Given.Length)] };
    }

    private bool TakesNoSide(string answer) => Question.Kind == QuestionKind.YesNo && answer is "C" or "NA";
}

/// <summary><paramref name="Agency"/> is null for someone who is posted to no role.</summary>
internal sealed record GivenAnswer(ParticipantId By, string? Agency, string Text, Reply Reply, int Entry)
{
    public string? Comment => Reply.Comment?.Text;
}

internal sealed record Position(string Answer, ImmutableArray<GivenAnswer> Given)
{
    /// <summary>The agencies that hold it, and by name those who answer for none.</summary>
    public IEnumerable<string> Holders(Run run) => Given.Select(answer => answer.Agency ?? run.Cast.NameOf(answer.By)).Distinct();
}
