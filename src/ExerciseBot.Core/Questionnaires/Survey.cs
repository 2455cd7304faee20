namespace ExerciseBot.Core.Questionnaires;

/// <summary>A questionnaire as it stands in a run. <paramref name="Place"/> is its place among the run's.</summary>
internal sealed record Survey(int Place, Questionnaire Form)
{
    /// <summary>The plan's questions, then those added during the run. A question's place here never changes.</summary>
    public ImmutableList<SurveyQuestion> Questions { get; private init; } = [];

    /// <summary>The entry that opened it, whose card is the invitation. Null before ENDEX, and in a cancelled run.</summary>
    public Entry? Opened { get; init; }

    public Instant? Deadline { get; init; }

    /// <summary>The deadline has passed.</summary>
    public bool Expired { get; init; }

    public Instant? NextReminder { get; init; }
    public ImmutableDictionary<ParticipantId, Response> Responses { get; init; } = ImmutableDictionary<ParticipantId, Response>.Empty;

    /// <summary>The entry of the latest change to anyone's answers.</summary>
    public int LastAnswer { get; init; }

    /// <summary>The lead's answers where agencies differed, by the question's place.</summary>
    public ImmutableDictionary<int, SavedReply> Settled { get; init; } = ImmutableDictionary<int, SavedReply>.Empty;

    /// <summary>The entry by which the lead last confirmed the compiled form.</summary>
    public Entry? Confirmed { get; init; }

    public string Title => Form.Title;

    /// <summary>As people meet them: an added question comes at the end of its page.</summary>
    public IEnumerable<SurveyQuestion> InOrder => Questions.OrderBy(question => question.Page);

    private ImmutableDictionary<string, int> ByRef { get; init; } = ImmutableDictionary.Create<string, int>(StringComparer.OrdinalIgnoreCase);

    public static ImmutableList<Survey> AllOf(Plan plan) =>
        plan.Questionnaires.IsEmpty ? [Of(0, StandardQuestionnaire.Form)] : [.. plan.Questionnaires.Select((form, place) => Of(place, form))];

    public static Survey Of(int place, Questionnaire form) =>
        form.Pages.SelectMany((page, index) => page.Questions.Select(question => (Page: index, Question: question)))
            .Aggregate(new Survey(place, form), (survey, next) => survey.With(next.Page, next.Question));

    public Survey With(int page, Question question) => this with
    {
        Questions = Questions.Add(new(Questions.Count, page, question)),
        ByRef = ByRef.SetItem(question.Ref, Questions.Count),
    };

    public SurveyQuestion? Find(string reference) => ByRef.TryGetValue(reference, out var place) ? Questions[place] : null;

    public bool IsOpen(Run run) => run.Stage == Stage.Ended && Opened is not null && !Expired;

    public bool IsFor(Participant who) => Form.For.Any(who.Holds);

    /// <summary>What the person has saved, which may be nothing yet.</summary>
    public Response ResponseOf(Participant who)
    {
        var saved = Responses.GetValueOrDefault(who.Id) ?? new(who.Id, [], ImmutableDictionary<int, SavedReply>.Empty);
        return saved with { Roles = [.. saved.Roles.Union(who.Parts.Select(held => held.Role).OfType<string>())] };
    }

    /// <summary>Everyone who holds one of its parts, and anyone who answered before losing theirs.</summary>
    public IEnumerable<Response> Invited(Run run) =>
        Opened is null ? [] : run.Cast.People.Where(who => IsFor(who) || Responses.ContainsKey(who.Id)).Select(ResponseOf);

    /// <summary>Whether this person is asked the question: it is for their agency, and the answer that it follows up stands.</summary>
    public bool Asks(Response response, SurveyQuestion question)
    {
        while (response.MayBeAsked(question))
        {
            if (question.Question.OnlyIf is not { } condition)
            {
                return true;
            }

            if (Find(condition.Ref) is not { } earlier || earlier.Place >= question.Place
                || response.Replies.GetValueOrDefault(earlier.Place)?.Reply.Picked(earlier).Contains(condition.Answer) != true)
            {
                return false;
            }

            question = earlier;
        }

        return false;
    }

    /// <summary>They have been through every question that they are asked, whether or not they answered it.</summary>
    public bool IsFinished(Response response) =>
        !response.Replies.IsEmpty && Questions.All(question => response.Replies.ContainsKey(question.Place) || !Asks(response, question));
}

internal sealed record SurveyQuestion(int Place, int Page, Question Question)
{
    public static ImmutableArray<string> YesNo { get; } = ["Y", "N", "C", "NA"];

    /// <summary>What can be picked. Empty for a time or a text.</summary>
    public ImmutableArray<string> Options => Question.Kind == QuestionKind.YesNo ? YesNo : Question.Options;

    public string Label => $"{Question.Ref} {Question.Text}";
}

/// <summary>One person's answers, by the question's place. The first of <paramref name="Roles"/> is the agency that they answer for.</summary>
internal sealed record Response(ParticipantId By, ImmutableArray<string> Roles, ImmutableDictionary<int, SavedReply> Replies)
{
    public bool MayBeAsked(SurveyQuestion question) => question.Question.Role is not { } role || Roles.Contains(role);

    public Response With(Reply reply, int entry) => this with { Replies = Replies.SetItem(reply.Question, new(reply, entry)) };
}

internal sealed record SavedReply(Reply Reply, int Entry);

internal static class SurveyChanges
{
    public static Run WithSurvey(this Run run, int place, Func<Survey, Survey> change) =>
        run with { Surveys = run.Surveys.SetItem(place, change(run.Surveys[place])) };
}
