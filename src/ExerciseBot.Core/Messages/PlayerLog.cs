namespace ExerciseBot.Core.Messages;

/// <summary>Players write what they did into the exercise log.</summary>
internal static class PlayerLog
{
    public static Verb[] Verbs { get; } =
    [
        new("log", Who.Player | Who.Actor, During.Play, Log) { Usage = "log TEXT", Help = "Record an action that you took." },
    ];

    private static Outcome Log(Run run, Request request)
    {
        var form = run.Form("Log an action", "log", "", new TextField("text", "What did you do?", Multiline: true) { Required = true });
        return request.WantsForm ? Outcome.Ask(form)
            : request.Words("text").Length == 0 ? Outcome.Fault(request, form, "text", "Write what you did.")
            : Outcome.Done("Logged.", new ActionLogged(request.Who!.Roles.Contains(request.Role) ? request.Role : null, new(request.Words("text"))));
    }
}

[StoredAs("action.logged")]
internal sealed record ActionLogged(string? Role, Personal Text) : RunEvent
{
    public override string Describe(Run run) => $"{Role ?? "An actor"} logged: {Text}";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Dispatch.ToEach(entry, run.People(Part.Evaluator), Lane.Reply);

    public override Card Draw(Run run, Entry entry, CardView view) => run.Card(
        $"Logged by {Role ?? "an actor"}",
        new Paragraph(Text.Text),
        new Paragraph($"{run.Cast.NameOf(entry.By)}, at {Say.ExactTime(entry.At, run.Zone)}, real time", Tone.Quiet)).Toned(Tone.Quiet);
}
