namespace ExerciseBot.Core.Improvements;

/// <summary>Shows the corrective actions, and marks them done. An owner need have no part in the run.</summary>
internal static class ActionList
{
    private const int ActionsOnCard = 8;

    public static Verb[] Verbs { get; } =
    [
        new("actions", Who.Anyone, During.Always, Show)
        {
            Usage = "actions",
            Help = "See the corrective actions, and what earlier runs left open.",
        },
        new("done", Who.Anyone, Improving.AfterEndex, MarkDone)
        {
            Usage = "done NUMBER [NOTE]",
            Help = "Mark a corrective action of yours as done.",
        },
    ];

    public static CorrectiveAction? Numbered(Run run, string text) =>
        int.TryParse(text.Trim('#', ':', '.', ','), out var number) ? run.Improvements.Actions.ElementAtOrDefault(number - 1) : null;

    public static string Standing(Run run, CorrectiveAction action, Instant now) =>
        action.Done is { } done ? $"✓ done on {TypedDays.Spelt(done.At.InZone(run.Zone).Date)}"
        : $"{(action.Due < now.InZone(run.Zone).Date ? "overdue since" : "due on")} {TypedDays.Spelt(action.Due)}";

    private static bool Oversees(Participant? who) => who is not null && (who.Controls || who.Holds(Part.Evaluator));

    private static bool Owns(Run run, Request request, CorrectiveAction action) => action.Owner is { } owner
        ? owner == request.Who?.Id
        : request.Who is { Parts.IsEmpty: false } who
        ? who.Roles.Contains(action.Role)
        : !run.Cast.Closed && run.Venue.RolesIn(request.Where).Contains(action.Role!);

    private static Outcome Show(Run run, Request request)
    {
        var (oversees, belongs) = (Oversees(request.Who), request.Who is { Parts.IsEmpty: false });
        var actions = run.Improvements.Actions.Where(action => belongs || Owns(run, request, action))
            .OrderBy(action => action.Done is not null).ThenBy(action => action.Due).ToList();
        var first = !request.IsTyped && int.TryParse(request.Argument, out var place) ? Math.Clamp(place, 0, actions.Count) : 0;
        Block?[] Item(CorrectiveAction action) =>
        [
            new Paragraph($"{action.Number}. {action.Text.Shortened(300)}\n{action.OwnerName(run)}, {Standing(run, action, request.Now)}"),
            action.Done is not null ? null : Draft.Buttons(
                oversees || Owns(run, request, action) ? run.Opener($"Mark {action.Number} done", "done", $"{action.Number}") : null,
                oversees ? run.Opener($"Change {action.Number}", "improve", $"{action.Number}") : null),
        ];
        var card = run.Card("Corrective actions",
        [
            actions.Count > 0 ? null : new Paragraph(belongs ? "This run has none yet." : "You own none in this run."),
            .. actions.Skip(first).Take(ActionsOnCard).SelectMany(Item),
            Draft.Buttons(
                first + ActionsOnCard < actions.Count ? run.Opener("More", "actions", $"{first + ActionsOnCard}") : null,
                oversees && Improving.AfterEndex.Contains(run.Stage) ? run.Opener("Add a corrective action", "improve") : null),
            .. Draft.Section("Left open by earlier runs, when this one was loaded", oversees ? CarryOver.Lines(run) : null),
        ]);
        return Outcome.Confide(run, request, card, $"{first}");
    }

    private static Outcome MarkDone(Run run, Request request)
    {
        var (number, note) = Spelling.FirstWord(request.Argument);
        if (number.Length == 0)
        {
            return Show(run, request with { Verb = "actions" });
        }

        if (Numbered(run, number) is not { } action || !(Oversees(request.Who) || Owns(run, request, action)))
        {
            return Outcome.Refuse($"You have no corrective action {Say.Quoted(number)}. “actions” shows them with their numbers and owners.");
        }

        return action.Done is not null ? Outcome.Done($"Action {action.Number} is already done.")
            : request is { IsTyped: false, Form: null }
            ? Outcome.Ask(run.Form("Mark as done", "done", $"{action.Number}", new TextField("note", "What was done?", Multiline: true))
                with
            { Intro = [new Paragraph(action.Text)], SubmitLabel = "It is done" })
            : Outcome.Done(
                $"Action {action.Number} is marked as done. Thank you.",
                new ActionDone(action.Number, Personal.OrNull(request.Form?.Text("note") ?? note)));
    }
}
