using System.Globalization;

namespace ExerciseBot.Core.Questionnaires;

/// <summary>
/// An answer to the question at place <paramref name="Question"/>. <paramref name="Picks"/> are places among its options,
/// <paramref name="Time"/> is in the plan's zone, and <paramref name="Words"/> are free text or a tick-all question's "other".
/// </summary>
internal sealed record Reply(int Question, ImmutableArray<int> Picks, LocalTime? Time = null, Personal? Words = null, Personal? Comment = null)
{
    /// <summary>The question was seen and left out.</summary>
    public bool IsBlank => Picks.IsEmpty && Time is null && Words is null && Comment is null;

    public static string Spelt(LocalTime time) => time.ToString("HH:mm", CultureInfo.InvariantCulture);

    public IEnumerable<string> Picked(SurveyQuestion question) => Picks.Select(pick => question.Options[pick]);

    /// <summary>The answer without its comment, such as "Y", "14:35" or "Fax; Other: radio".</summary>
    public string Spelt(SurveyQuestion question) => question.Question.Kind switch
    {
        QuestionKind.TimeOfDay => Time is { } time ? Spelt(time) : "",
        QuestionKind.Text => Words?.Text ?? "",
        _ => string.Join("; ", Words is null ? Picked(question) : Picked(question).Append($"Other: {Words}")),
    };

    public bool Says(Reply other) => Picks.SequenceEqual(other.Picks) && (Time, Words, Comment) == (other.Time, other.Words, other.Comment);
}
