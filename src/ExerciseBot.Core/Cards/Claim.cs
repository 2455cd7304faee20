namespace ExerciseBot.Core.Cards;

/// <summary>
/// What a button or a form says that it does. It proves nothing: who pressed comes from the platform, and what they
/// may do from the run. Cards outlive releases, so the encoding is a stored format. It stays under 300 characters.
/// </summary>
internal sealed record Claim(string Run, string Verb, string Argument = "")
{
    public string Encode() => $"1|{Run}|{Verb}|{Argument}";

    public static Claim? Decode(string? text) =>
        text?.Split('|', 4) is ["1", var run, { Length: > 0 } verb, var argument] ? new Claim(run, verb, argument) : null;
}
