using System.Text.Json.Nodes;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Files;
using ExerciseBot.Teams.Cards;

namespace ExerciseBot.Teams.Inbound;

/// <summary>Shows an answer in a dialog, the one private place that a channel has.</summary>
internal sealed class Dialogs(IFileLinks links)
{
    /// <summary>Null closes the dialog.</summary>
    public JsonObject? Show(Answer answer) => answer switch
    {
        Answer.Line line => InvokeAnswers.LastLine(line.Text),
        Answer.Show { Card: var card } => InvokeAnswers.Dialog(card.Title, TeamsCards.Dialog(card, links.LinkTo), tall: card.Blocks.Length > 3),
        Answer.Ask { Form: var form } =>
            InvokeAnswers.Dialog(form.Title, TeamsCards.Dialog(form, links.LinkTo), tall: form.Fields.Length + form.Intro.Length > 2),
        _ => null,
    };
}
