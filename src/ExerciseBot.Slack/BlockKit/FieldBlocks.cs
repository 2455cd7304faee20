using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;

namespace ExerciseBot.Slack.BlockKit;

/// <summary>A form's field as an input block. Whatever is too long for the input is written out above it.</summary>
internal static class FieldBlocks
{
    public static IEnumerable<JsonObject> Of(Field field, string blockId)
    {
        List<JsonObject> above = [];
        JsonObject input = new()
        {
            ["type"] = "input",
            ["block_id"] = blockId,
            ["optional"] = !field.Required,
            ["label"] = PlainText.Of(field.Label, BlockLimits.InputLabel),
        };
        if (PlainText.Escape(field.Label).Length > BlockLimits.InputLabel)
        {
            above.AddRange(CardBlocks.Text(field.Label, "bold"));
            input["label"] = PlainText.Of(field.Label, BlockLimits.Label);
        }

        if (field.Hint is { Length: > 0 } hint)
        {
            if (PlainText.Holds(hint, BlockLimits.InputLabel))
            {
                input["hint"] = PlainText.Of(hint, BlockLimits.InputLabel);
            }
            else
            {
                above.AddRange(CardBlocks.Text(hint, "italic"));
            }
        }

        var element = field switch
        {
            TextField text => TextInput(text, above),
            ChoiceField choice => Options(choice, above),
            _ => PeoplePicker(field),
        };
        if (element is null)
        {
            return CardBlocks.Of([new Heading(field.Label), new Paragraph("There is nothing to choose from.")]);
        }

        element["action_id"] = field.Id;
        input["element"] = element;
        return [.. above, input, .. CardBlocks.Of([new Paragraph(field.Error ?? "", Tone.Warning)])];
    }

    private static JsonObject TextInput(TextField field, List<JsonObject> above)
    {
        JsonObject element = new() { ["type"] = "plain_text_input", ["multiline"] = field.Multiline, ["max_length"] = TextField.MaxLength };
        if (field.Value is [{ Length: > TextField.MaxLength } tooLong, ..])
        {
            above.AddRange(CardBlocks.Text($"This is too long for the box below, which starts empty:\n{tooLong}"));
        }
        else if (field.Value is [{ Length: > 0 } text, ..])
        {
            element["initial_value"] = text;
        }

        return element;
    }

    private static JsonObject PeoplePicker(Field field)
    {
        JsonObject element = new() { ["type"] = "multi_users_select", ["placeholder"] = PlainText.Of("Choose people", BlockLimits.Label) };
        if (!field.Value.IsEmpty)
        {
            element["initial_users"] = new JsonArray([.. field.Value.Select(id => JsonValue.Create(id))]);
        }

        return element;
    }

    private static JsonObject? Options(ChoiceField field, List<JsonObject> above)
    {
        if (field.Options.IsEmpty)
        {
            return null;
        }

        var choices = field.Options;
        if (choices.Any(choice => !PlainText.Holds(choice.Label, BlockLimits.Label)))
        {
            choices = [.. choices.Select((choice, index) => choice with { Label = CardBlocks.Numbered(choice.Label, index) })];
            above.AddRange(CardBlocks.Text(string.Join('\n', choices.Select(choice => choice.Label))));
        }

        var few = choices.Length <= BlockLimits.RadioButtons;
        JsonObject element = new()
        {
            ["type"] = few ? (field.Many ? "checkboxes" : "radio_buttons") : (field.Many ? "multi_static_select" : "static_select"),
        };
        if (choices.Length <= BlockLimits.SelectOptions)
        {
            element["options"] = List(choices);
        }
        else
        {
            element["option_groups"] = new JsonArray([.. choices.Chunk(BlockLimits.SelectOptions).Select(Group)]);
        }

        var chosen = choices.Where(choice => field.Value.Contains(choice.Value)).ToList();
        if (chosen.Count > 0)
        {
            element[field.Many ? "initial_options" : "initial_option"] = field.Many ? List(chosen) : Option(chosen[0]);
        }

        return element;
    }

    private static JsonObject Group(Choice[] choices, int index)
    {
        var before = index * BlockLimits.SelectOptions;
        return new() { ["label"] = PlainText.Of($"{before + 1} to {before + choices.Length}", BlockLimits.Label), ["options"] = List(choices) };
    }

    private static JsonArray List(IEnumerable<Choice> choices) => [.. choices.Select(Option)];

    private static JsonObject Option(Choice choice) =>
        new() { ["text"] = PlainText.Of(choice.Label, BlockLimits.Label), ["value"] = choice.Value };
}
