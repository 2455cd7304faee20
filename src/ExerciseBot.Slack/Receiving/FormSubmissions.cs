using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack.BlockKit;

namespace ExerciseBot.Slack.Receiving;

internal sealed class FormSubmissions(SlackInbox inbox, SlackDirectory directory, SlackAnswers answers)
{
    /// <summary>Long enough for Slack to have shown the waiting view, which would otherwise replace the answer.</summary>
    private static readonly TimeSpan WaitingViewShown = TimeSpan.FromMilliseconds(400);

    /// <summary>The answer to a submission that is still being handled at the deadline.</summary>
    public static JsonObject Waiting() => Action("update", SlackForms.Notice("One moment…"));

    public async Task HandleAsync(JsonObject submission, Acknowledgement ack)
    {
        if (FormContext.Of(submission) is not { Asker: var asker } context)
        {
            return;
        }

        var inputs = InputsOf(submission);
        var who = directory.PersonAsync(asker.Workspace, asker.UserId, submission.Text("user", "name"));
        var where = directory.PlaceAsync(asker.Workspace, asker.ChannelId, asker.ChannelName);
        var people = await Task.WhenAll(inputs.SelectMany(input => input.People).Select(id => directory.PersonAsync(asker.Workspace, id)));
        var filled = inputs.Where(input => !input.Values.IsEmpty).ToDictionary(input => input.FieldId, input => input.Values);
        var answer = await inbox.HandleAsync(
            new Submitted(SlackInbox.RequestIdOf(submission), await who, (await where).Channel, context.Claim, new(filled, [.. people])));
        if (answer is Answer.Show show)
        {
            await answers.TellAsync(asker, show.Card);
            answer = new Answer.Nothing();
        }

        var response = answer switch
        {
            Answer.Ask ask => ErrorsOf(ask.Form, context, inputs) ?? Action("update", FormContext.View(ask.Form, asker, context.Page + 1)),

            // On top of the form, so that nothing typed is lost.
            Answer.Line { Refused: true } line => Action("push", SlackForms.Notice(line.Text, refused: true, close: "Back")),
            Answer.Line line when ack.Given.IsCompleted || !await answers.WhisperAsync(asker, SlackCards.Line(line.Text)) =>
                Action("update", SlackForms.Notice(line.Text)),
            _ => null,
        };
        if (!ack.TryGive(response))
        {
            await Task.Delay(WaitingViewShown);
            await answers.FillAsync(submission.Text("view", "id"), asker, WithWhatWasTyped(answer, inputs), context.Page + 1);
        }
    }

    /// <summary>Where the form is the one on the screen, Slack can mark its fields and keep what is in them.</summary>
    private static JsonObject? ErrorsOf(Form form, FormContext context, List<Input> inputs)
    {
        var faulty = form.Fields.Where(field => field.Error is not null).ToList();
        var isOnScreen = form.Claim == context.Claim && form.Fields.All(field => inputs.Exists(input => input.FieldId == field.Id));
        return faulty.Count == 0 || !isOnScreen ? null : new()
        {
            ["response_action"] = "errors",
            ["errors"] =
                new JsonObject(faulty.Select(field => KeyValuePair.Create(SlackForms.BlockId(field, context.Page), (JsonNode?)field.Error))),
        };
    }

    /// <summary>The waiting view took the form away, so a refusal hands the words back.</summary>
    private static Answer WithWhatWasTyped(Answer answer, List<Input> inputs)
    {
        var typed = string.Join("\n\n", inputs.Select(input => input.State.Text("value")).OfType<string>());
        return answer is Answer.Line { Refused: true } line && typed.Length > 0
            ? line with { Text = $"{line.Text}\n\nYou wrote:\n{typed}" }
            : answer;
    }

    private static JsonObject Action(string action, JsonObject view) => new() { ["response_action"] = action, ["view"] = view };

    private static List<Input> InputsOf(JsonObject submission) =>
    [
        .. (submission.At("view", "state", "values") as JsonObject ?? [])
            .SelectMany(block => block.Value as JsonObject ?? [])
            .Select(element => new Input(element.Key, element.Value))
            .DistinctBy(input => input.FieldId),
    ];

    private sealed record Input(string FieldId, JsonNode? State)
    {
        public IEnumerable<string> People => State.Items("selected_users").Select(user => user.Text()).OfType<string>();

        public ImmutableArray<string> Values =>
        [
            .. State.Items("selected_options").Append(State.At("selected_option")).Append(State)
                .Select(holder => holder.Text("value")).OfType<string>().Where(value => !string.IsNullOrWhiteSpace(value)),
            .. People,
        ];
    }
}
