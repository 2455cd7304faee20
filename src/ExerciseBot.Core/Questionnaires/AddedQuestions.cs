using ExerciseBot.Core.Polls;

namespace ExerciseBot.Core.Questionnaires;

/// <summary>An agency adds a question of its own at the end of a page. It gets a reference of its own, so no other changes.</summary>
internal static class AddedQuestions
{
    private const int MostForOneAgency = 30;
    private const int MostOptions = 20;
    private const int LongestText = 500;
    private const int MostPagesOffered = 90;
    private const string Everyone = "all";

    private static readonly ImmutableArray<(QuestionKind Kind, Choice Choice)> Kinds =
    [
        (QuestionKind.YesNo, new("yes-no", "Yes, no, comment or not applicable")),
        (QuestionKind.Scale, new("scale", "One of the answers below")),
        (QuestionKind.TickAll, new("tick-all", "Any of the answers below, or another")),
        (QuestionKind.TimeOfDay, new("time", "A time of day")),
        (QuestionKind.Text, new("text", "Free text")),
    ];

    public static Verb[] Verbs { get; } =
    [
        new("addquestion", Who.Staff | Who.Player, During.OpenRun, Add)
        {
            Usage = "addquestion TEXT",
            Help = "Add a question of your agency's own to the questionnaire.",
        },
    ];

    private static Outcome Add(Run run, Request request)
    {
        var who = request.Who!;
        var own = who.Parts.Select(held => held.Role).OfType<string>().OrderBy(role => role != request.Role).Distinct().ToList();
        var agencies = own.Select(role => new Choice($"{run.PlaceOf(role)}", role)).ToList();
        agencies = who.Controls ? [new(Everyone, "Every agency"), .. Draft.Numbered(run.RoleNames)] : agencies;
        var pages = PagesFor(run, who);
        if (agencies.Count == 0 || pages.Count == 0)
        {
            return Outcome.Refuse(pages.Count == 0
                ? "There is no open questionnaire for your part to add to. A controller can add your question."
                : "You are posted to no role, so you have no agency to add a question for. A controller can add one for everyone.");
        }

        var form = Form(run, agencies, pages);
        if (request.WantsForm)
        {
            return Outcome.Ask(form);
        }

        string Chosen(string id) =>
            request.Form?.Text(id) is { Length: > 0 } value ? value : form.Fields.First(field => field.Id == id).Value[0];
        var (text, options) = (request.Words("text"), PollText.Options(request.Form?.Text("options") ?? ""));
        var kind = Kinds.FirstOrDefault(known => known.Choice.Value == Chosen("kind")).Kind;
        if (!agencies.Exists(agency => agency.Value == Chosen("agency"))
            || pages.Find(page => page.Choice.Value == Chosen("page")) is not { } page)
        {
            return Outcome.Refuse("That agency or page is not one that you can add to. Open “addquestion” again.");
        }

        var role = run.Plan.Roles.Picked(Chosen("agency"))?.Name;
        var reference = Enumerable.Range(1, MostForOneAgency).Select(number => $"{role ?? "Added"}-{number}")
            .FirstOrDefault(free => page.Survey.Find(free) is null);
        return text.Length is 0 or > LongestText
            ? Outcome.Fault(request, form, "text", $"Write the question, in at most {LongestText} characters.")
            : kind is QuestionKind.Scale or QuestionKind.TickAll
                && (options.Length is < 2 or > MostOptions || options.Any(option => option.Length > LongestText))
            ? Outcome.Fault(request, form, "options", $"Give from 2 to {MostOptions} short answers, one to a line.")
            : kind is not (QuestionKind.Scale or QuestionKind.TickAll) && !options.IsEmpty
            ? Outcome.Fault(request, form, "kind", "This kind has no list of answers. Choose one that has, or empty the list.")
            : page.Survey.Questions.Find(known => known.Question.Text == text && known.Question.Role == role) is { } same
            ? Outcome.Done($"That question is already there, as {same.Question.Ref}.")
            : reference is null ? Outcome.Refuse($"{MostForOneAgency} questions have been added for {role ?? "everyone"}, which is the most.")
            : Outcome.Done(
                $"Added to “{page.Survey.Title}” as {reference}, for {role ?? "every agency"}.",
                new QuestionAdded(
                    page.Survey.Place, page.Place, reference, role, kind, new(text), [.. options.Select(option => new Personal(option))]));
    }

    private static List<OfferedPage> PagesFor(Run run, Participant who) =>
    [
        .. run.Surveys.Where(survey => !survey.Expired && (who.Controls || survey.IsFor(who)))
            .SelectMany(survey => survey.Form.Pages.Select((page, place) =>
            new OfferedPage(
                survey,
                place,
                new($"{survey.Place}-{place}", $"{survey.Title.Shortened(30)}: {(page.Title.Length > 0 ? page.Title : $"page {place + 1}")}"))))
            .TakeLast(MostPagesOffered),
    ];

    private static Form Form(Run run, List<Choice> agencies, List<OfferedPage> pages) => run.Form(
        "Add a question", "addquestion", "",
        new TextField("text", "Question", Multiline: true) { Required = true },
        new ChoiceField("kind", "Answered with", [.. Kinds.Select(kind => kind.Choice)]) { Value = [Kinds[0].Choice.Value] },
        new TextField("options", "Answers, one to a line", Multiline: true),
        new ChoiceField("agency", "Asked of", [.. agencies]) { Value = [agencies[0].Value] },
        new ChoiceField("page", "At the end of", [.. pages.Select(page => page.Choice)])
        {
            Value = [pages.Last(page => page.Survey.Place == pages[0].Survey.Place).Choice.Value],
        });

    private sealed record OfferedPage(Survey Survey, int Place, Choice Choice);
}

[StoredAs("questionnaire.question-added")]
internal sealed record QuestionAdded(
    int Questionnaire, int Page, string Ref, string? Role, QuestionKind Kind, Personal Text, ImmutableArray<Personal> Options) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run.WithSurvey(Questionnaire, survey => survey.With(
        Page, new(Ref, Text.Text, Kind) { Role = Role, Options = [.. Options.Select(option => option.Text)], Other = Kind == QuestionKind.TickAll }));

    public override string Describe(Run run) => $"Question {Ref} was added to “{run.Surveys[Questionnaire].Title}”: {Text}";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) =>
        SurveyCards.Invitations(run, run.Surveys[Questionnaire], Lane.Refresh);
}
