namespace ExerciseBot.Core.Questionnaires;

/// <summary>As much of a plan's page as is comfortable on a phone, for one person. It is numbered from 1.</summary>
internal sealed record Sheet(int Number, int Of, string Title, ImmutableArray<SurveyQuestion> Questions)
{
    /// <summary>A question has two fields at most, so a sheet is well within a form's limit.</summary>
    public const int MostQuestions = 6;

    /// <summary>Follow-ups have their place whether or not they show, so that an answer never renumbers the pages.</summary>
    public static ImmutableArray<Sheet> AllOf(Survey survey, Response response)
    {
        var parts = survey.InOrder.Where(response.MayBeAsked).GroupBy(question => question.Page).SelectMany(page =>
        {
            var sheets = Math.Ceiling((double)page.Count() / MostQuestions);
            return page.Chunk((int)Math.Ceiling(page.Count() / sheets));
        }).ToList();
        return [.. parts.Select((part, index) => new Sheet(index + 1, parts.Count, survey.Form.Pages[part[0].Page].Title, [.. part]))];
    }

    public string Label => Title.Length == 0 ? $"Page {Number} of {Of}" : $"Page {Number} of {Of}: {Title}";

    public ImmutableArray<SurveyQuestion> Asked(Survey survey, Response response) =>
        [.. Questions.Where(question => survey.Asks(response, question))];

    public bool IsDone(Survey survey, Response response) =>
        Asked(survey, response).All(question => response.Replies.ContainsKey(question.Place));
}
