using System.Text.RegularExpressions;

namespace ExerciseBot.Core.Injects;

/// <summary>The inject that a controller named by number, button or form, and what they wrote after it.</summary>
internal sealed partial record InjectChoice(LiveInject? Inject, string After, Outcome? Instead = null)
{
    private const int MostOffered = 90;

    /// <summary>Where a number repeats, the first inject that the verb <paramref name="suits"/> is meant.</summary>
    public static InjectChoice Of(Run run, Request request, Func<LiveInject, bool> suits, Func<ChoiceField, Form> formWith)
    {
        if (request.Form is { } values && values.Text("inject").Length > 0)
        {
            return Claimed(run, values.Text("inject"), values.Text("why"));
        }

        if (request.Argument.Length == 0)
        {
            var field = Field(run, suits);
            return new(null, "", field.Options.IsEmpty ? Outcome.Refuse($"There is no inject to {request.Verb}.") : Outcome.Ask(formWith(field)));
        }

        return request.IsTyped ? Typed(run, request.Argument, suits) : Claimed(run, request.Argument, request.Words("why"));
    }

    public static ChoiceField Field(Run run, Func<LiveInject, bool> suits)
    {
        var suitable = run.Msel.All.Where(suits).ToList();
        var nearest = suitable.OrderBy(inject => inject.State != InjectState.Waiting).ThenByDescending(inject => inject.Released?.At)
            .ThenBy(inject => inject.Due ?? Duration.MaxValue).Take(MostOffered);
        return new("inject", "Inject", [.. nearest.Select(inject => new Choice(inject.Key.Claimed, inject.Headline))])
        {
            Required = true,
            Hint = suitable.Count > MostOffered ? $"The nearest {MostOffered} of {suitable.Count}. For another, type the command with its number." : null,
        };
    }

    private static InjectChoice Claimed(Run run, string claimed, string after) =>
        run.Msel.All.Picked(claimed) is { } inject ? new(inject, after) : new(null, "", Outcome.Refuse("There is no such inject."));

    // Numbers can hold spaces, as in “PTWC 5”, so the longest that the text begins with is taken.
    public static InjectChoice Typed(Run run, string text, Func<LiveInject, bool> suits)
    {
        foreach (var typed in new[] { text, Label().Replace(text, "") })
        {
            var named = run.Msel.All
                .Where(inject => typed.StartsWith(inject.Inject.Id, StringComparison.OrdinalIgnoreCase)
                    && EndOfNumber().IsMatch(typed.AsSpan(inject.Inject.Id.Length)))
                .OrderByDescending(inject => inject.Inject.Id.Length).ThenByDescending(suits).FirstOrDefault();
            if (named is not null)
            {
                return new(named, EndOfNumber().Replace(typed[named.Inject.Id.Length..], "").TrimStart(':', ' ').Trim());
            }
        }

        return new(null, "", Outcome.Refuse($"There is no inject {Say.Quoted(Spelling.FirstWord(text).First)}. “timeline” shows the numbers."));
    }

    [GeneratedRegex(@"^(?:inject\s+)?(?:no\.?\s*|number\s+|#)?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();

    // A full stop within a number, as in 3.1, does not end it.
    [GeneratedRegex(@"^(?::|[.,]?(?:\s|$))")]
    private static partial Regex EndOfNumber();
}
