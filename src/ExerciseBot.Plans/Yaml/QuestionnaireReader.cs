using ExerciseBot.Core.Plans;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Yaml;

/// <summary>Reads one questionnaire. Questions are read in order, since a follow-up looks back to an earlier one.</summary>
internal sealed class QuestionnaireReader(PlanRoles roles, References references)
{
    private readonly Dictionary<string, Question> earlier = new(StringComparer.OrdinalIgnoreCase);

    public static HotwashPlan Hotwash(Section? hotwash)
    {
        var usual = new HotwashPlan();
        var (criteria, grades) = (hotwash?.Texts("criteria") ?? [], hotwash?.Texts("grades") ?? []);
        if (grades.Length == 1)
        {
            hotwash!.Error("grades", $"{Words.Quote(grades[0])} is the only grade. Give at least two, as in [Good, Fair, Poor].");
        }

        return new()
        {
            Criteria = criteria.IsEmpty ? usual.Criteria : [.. criteria.Distinct()],
            Grades = grades.IsEmpty ? usual.Grades : [.. grades.Distinct()],
        };
    }

    public Questionnaire Read(Section form)
    {
        var parts = new Names("the parts", Enum.GetNames<Part>().Select(Words.Fold), form.Findings);
        var named = form.Values("for").SelectMany(parts.Split)
            .Select(part => parts.Find(part.Text.TrimEnd('s')) ?? parts.Resolve(part)).OfType<string>()
            .Select(part => Enum.Parse<Part>(part, ignoreCase: true)).Distinct();
        return new(form["title"], [.. named.DefaultIfEmpty(Part.Evaluator)], [.. form.Children("pages").Select(PageOf)],
            form.Length("open-for"));
    }

    private QuestionPage PageOf(Section page, int pageIndex) => new(
        page["title"],
        [.. page.Children("questions")
            .Select((question, index) => QuestionOf(question, question.Optional("ref") ?? $"{pageIndex + 1}.{index + 1}"))],
        references.Objective(page.Value("objective")));

    private Question QuestionOf(Section written, string reference)
    {
        var kind = written.Choice("kind") switch
        {
            "scale" => QuestionKind.Scale,
            "tick-all" => QuestionKind.TickAll,
            "time" => QuestionKind.TimeOfDay,
            "text" => QuestionKind.Text,
            _ => QuestionKind.YesNo,
        };
        var question = new Question(reference, written["text"], kind)
        {
            Options = [.. written.Texts("options").Distinct()],
            Other = written.YesOrNo("other") ?? false,
            OnlyIf = written.Child("only-if") is { } condition ? FollowUpOf(condition) : null,
            Role = roles.One(written, "role"),
            ArrivalOf = references.Inject(written.Value("arrival-of")),
        };
        var (key, fault) = question switch
        {
            _ when !earlier.TryAdd(reference, question) => ("ref", "has the same ref as an earlier one. Give it another"),
            { Kind: QuestionKind.Scale or QuestionKind.TickAll, Options.Length: < 2 } =>
                ("kind", "needs at least two \"options\". Add them"),
            _ when kind == QuestionKind.YesNo && written.Optional("kind") is { } unread && Words.Key(unread) != "yesno" => ("", null),
            { Kind: not (QuestionKind.Scale or QuestionKind.TickAll), Options.IsEmpty: false } =>
                ("options", "has options. Make its kind scale or tick-all"),
            { Kind: not QuestionKind.TickAll, Other: true } => ("other", "takes another answer. Make its kind tick-all"),
            { Kind: not QuestionKind.TimeOfDay, ArrivalOf: not null } => ("arrival-of", "asks when an inject arrived. Make its kind time"),
            _ => ("", (string?)null),
        };
        if (fault is not null)
        {
            written.Error(key, $"Question {Words.Quote(reference)} {fault}.");
        }

        return question;
    }

    private FollowUp? FollowUpOf(Section condition)
    {
        if (!earlier.TryGetValue(condition["question"], out var before))
        {
            condition.Error("question",
                $"{Words.Quote(condition["question"])} is not the ref of an earlier question in this questionnaire. "
                + "Correct it, or move the follow-up below that question.");
            return null;
        }

        if (before.Kind is QuestionKind.Text or QuestionKind.TimeOfDay)
        {
            condition.Error("question", $"Question {Words.Quote(before.Ref)} has no set answers to follow up. "
                + "Name a yes-no, scale or tick-all question.");
            return null;
        }

        var possible = before.Kind == QuestionKind.YesNo ? ["Y", "N", "C", "NA"] : before.Options;
        var answers = new Names($"the answers to question {Words.Brief(before.Ref)}", possible, condition.Findings);
        var spelt = before.Kind != QuestionKind.YesNo ? null : Words.Key(condition["answer"]) switch
        {
            "yes" => "Y",
            "no" => "N",
            "comment" => "C",
            "na" or "notapplicable" => "NA",
            _ => null,
        };
        return (spelt ?? answers.Resolve(condition.Value("answer"))) is { } answer ? new(before.Ref, answer) : null;
    }
}
