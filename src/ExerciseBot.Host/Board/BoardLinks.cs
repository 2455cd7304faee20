using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Commands;
using ExerciseBot.Core.Plans;
using ExerciseBot.Core.Runs;
using ExerciseBot.Core.Wording;
using ExerciseBot.Engine.Commands;
using ExerciseBot.Engine.Files;
using ExerciseBot.Engine.Runs;

namespace ExerciseBot.Host.Board;

/// <summary>Answers <c>board</c> with the links that the person's part may have.</summary>
internal sealed class BoardLinks(SignedLinks links) : IErrand
{
    public const string Route = "board";

    /// <summary>Long enough for a screen set up the evening before a two-day exercise.</summary>
    private const int Days = 3;

    public string Verb => "board";

    public Task<Answer> RunAsync(LiveRun run, Request request, CancellationToken cancel) => Task.FromResult(AnswerFor(run.Run, request));

    /// <summary>Null for a token that has expired, or that the bot did not sign.</summary>
    public (string RunId, BoardReader Reader)? Verify(string token) =>
        links.Verify(Route, token)?.Split(':', 2) is [var name, var runId] && Enum.TryParse<BoardReader>(name, out var reader) ? (runId, reader) : null;

    private Answer AnswerFor(Run run, Request request)
    {
        Uri? LinkFor(BoardReader reader) => links.Sign(Route, $"{reader}:{run.Id}", Duration.FromDays(Days));
        if (LinkFor(BoardReader.Observer) is not { } observers)
        {
            return new Answer.Line(
                "The live board is a web page, and I have no address to give. "
                + "Ask whoever runs ExerciseBot to set PublicUrl to the address that it is reached at.",
                Refused: true);
        }

        Block[] full = run.Cast.Find(request.From) is { } who && (who.Controls || who.Holds(Part.Evaluator))
            ? [new Paragraph("The full board shows injects before they are sent. Keep it from players."),
                new Link("Open the full board", LinkFor(BoardReader.Control)!)]
            : [];
        return Outcome.Confide(run, request, run.Card("Live board",
        [
            .. full,
            new Paragraph("The observers' board shows only what has happened." + (full.Length > 0 ? " You can pass its address on." : "")),
            new Link("Open the observers' board", observers),
            new Paragraph($"Anyone who has a link can read that board, for {Say.Count(Days, "day")}.", Tone.Quiet),
        ])).Answer;
    }
}
