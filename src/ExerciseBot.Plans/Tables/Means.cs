using System.Text.RegularExpressions;
using ExerciseBot.Plans.Text;

namespace ExerciseBot.Plans.Tables;

internal static partial class Means
{
    /// <summary>
    /// Whether a person must deliver it: by radio, by phone, or face to face. "Phone/Email" can be posted, and a broadcast is no call.
    /// </summary>
    public static bool IsSpoken(string means) =>
        means.Length is > 0 and < 200 && Words.Fold(means) is var text && Voice().IsMatch(text) && !Written().IsMatch(text);

    public static bool IsKnown(string means) =>
        means.Length < 40 && Words.Fold(means) is var text && (Voice().IsMatch(text) || Written().IsMatch(text));

    [GeneratedRegex(@"\b(?:radio|vhf|uhf|hf|tetra|walkie|(?:tele|cell|sat)?phone|tel|call|voice|verbal(?:ly)?|oral|actors?"
        + @"|role ?-?play(?:er)?|in[ -]person|face[ -]to[ -]face|f2f|runner|telephonique|appel|acteur|plastron|en personne|de vive voix"
        + @"|telefon\w*|llamada|en persona|presencial|τηλεφων\w*|ασυρματ\w*|προφορικ\w*|ηθοποιο\w*|δια ζωσησ|αυτοπροσωπωσ)\b")]
    private static partial Regex Voice();

    [GeneratedRegex(@"\b(?:e?-?mail|sms|text|chat|teams|slack|fax|courriel|mel|correo|news|broadcast|tv)\b")]
    private static partial Regex Written();
}
