namespace ExerciseBot.Core.Messages;

/// <summary>A player's question to exercise control, and its answer.</summary>
internal sealed record Query(Entry Asked, Entry? Answered = null)
{
    public QueryAsked Question => (QueryAsked)Asked.Event;
}

/// <summary>Players ask what the story has not told them, and a controller or an actor answers in character.</summary>
internal static class Queries
{
    public static Verb[] Verbs { get; } =
    [
        new("ask", Who.Player | Who.Actor, During.Play, Ask) { Usage = "ask TEXT", Help = "Ask exercise control a question." },
        new("answer", Who.Controller | Who.Actor, During.Play, Reply) { Usage = "answer NUMBER TEXT", Help = "Answer a player's question, in character." },
    ];

    public static IEnumerable<Audience> Answerers(Run run) => run.People(Part.Actor).Prepend(Audience.Control);

    private static Outcome Ask(Run run, Request request)
    {
        var form = run.Form("Ask control", "ask", "", new TextField("text", "Your question", Multiline: true) { Required = true });
        return request.WantsForm ? Outcome.Ask(form)
            : request.Words("text").Length == 0 ? Outcome.Fault(request, form, "text", "Write your question.")
            : Outcome.Done(
                $"Question Q{run.Queries.Count + 1} is with exercise control.",
                new QueryAsked(run.Queries.Count + 1, request.Who!.Roles.Contains(request.Role) ? request.Role : null, new(request.Words("text"))));
    }

    private static Outcome Reply(Run run, Request request)
    {
        var (typed, rest) = Spelling.FirstWord(request.Argument);
        var query = typed.Length == 0 ? run.Queries.Find(open => open.Answered is null)
            : int.TryParse(typed.Trim('Q', 'q', ':'), out var number) ? run.Queries.ElementAtOrDefault(number - 1) : null;
        if (query is not { Answered: null })
        {
            return Outcome.Refuse(
                query is null
                    ? "No such question is waiting. Write “answer Q1 TEXT”."
                    : $"{run.Cast.NameOf(query.Answered!.By)} has already answered that.");
        }

        var form = run.Form(
            $"Answer Q{query.Question.Number}", "answer", $"{query.Question.Number}",
            new TextField("text", "Answer", Multiline: true) { Required = true },
            new TextField("as", "Speaking as") { Hint = "Such as Harbour master. Empty for exercise control." }) with
        { Intro = [new Paragraph(query.Question.Text.Text)] };
        var text = request.Form?.Text("text") ?? (request.IsTyped ? rest : "");
        return text.Length > 0
            ? Outcome.Done(
                "Your answer is on its way.", new QueryAnswered(query.Question.Number, new(text), Personal.OrNull(request.Form?.Text("as"))))
            : request.Form is null ? Outcome.Ask(form)
            : Outcome.Fault(request, form, "text", "Write the answer.");
    }
}

[StoredAs("query.asked")]
internal sealed record QueryAsked(int Number, string? Role, Personal Text) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) => run with { Queries = run.Queries.Add(new(entry)) };

    public override string Describe(Run run) => $"{Role ?? "An actor"} asked (Q{Number}): {Text}";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry) => Dispatch.ToEach(entry, Queries.Answerers(run), Lane.Reply);

    public override Card Draw(Run run, Entry entry, CardView view)
    {
        var answered = run.Queries[Number - 1].Answered;
        return run.Card(
            $"Question Q{Number} from {Role ?? run.Cast.NameOf(entry.By)}",
            new Paragraph(Text.Text),
            answered?.Event is QueryAnswered answer
                ? new Paragraph($"✓ {run.Cast.NameOf(answered.By)} answered: {answer.Text}", Tone.Good)
                : Draft.Buttons(run.Opener("Answer", "answer", $"{Number}", primary: true)));
    }
}

[StoredAs("query.answered")]
internal sealed record QueryAnswered(int Number, Personal Text, Personal? As) : RunEvent
{
    public override Run ApplyTo(Run run, Entry entry) =>
        run with { Queries = run.Queries.SetItem(Number - 1, run.Queries[Number - 1] with { Answered = entry }) };

    public override string Describe(Run run) => $"Q{Number} was answered{(As is null ? "" : $" as {As}")}: {Text}";

    public override IEnumerable<Dispatch> Dispatches(Run run, Entry entry)
    {
        var query = run.Queries[Number - 1];
        var asker = query.Question.Role is { } role ? Audience.Role(role) : Audience.Person(query.Asked.By!.Value);
        return [new(entry.Number, asker, Lane.Reply), .. Queries.Answerers(run).Select(answerer => Dispatch.Refresh(query.Asked.Number, answerer))];
    }

    public override Card Draw(Run run, Entry entry, CardView view) => run.Card(
        $"Answer from {As?.Text ?? "exercise control"}",
        new Paragraph($"You asked: {run.Queries[Number - 1].Question.Text}", Tone.Quiet),
        new Paragraph(Text.Text));
}
