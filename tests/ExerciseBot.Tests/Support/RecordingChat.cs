using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Posting;
using ExerciseBot.Engine;
using ExerciseBot.Engine.Chat;

namespace ExerciseBot.Tests.Support;

/// <summary>A message as it stands. <see cref="History"/> has every version, the first as it was posted.</summary>
internal sealed record SeenCard(Channel Channel, Instant At, bool MayRepeat, List<Card> History)
{
    public Card Card => History[^1];
    public string Title => Card.Title;
    public string Text => Card.Text();
}

/// <summary>A platform that keeps what it is sent, and fails as a test tells it to.</summary>
internal sealed class RecordingChat(TimeProvider time) : IChatPlatform
{
    public const string Platform = "test";

    public List<SeenCard> Posts { get; } = [];

    /// <summary>Answers a post in the platform's place, where it returns anything.</summary>
    public Func<Post, SendResult?> Fault { get; set; } = _ => null;

    public Func<Card, bool> Room { get; set; } = _ => true;

    public string Name => Platform;

    public bool Fits(Card card) => Room(card);

    public TimeSpan Admit(Channel channel, Lane lane, bool isUpdate) => TimeSpan.Zero;

    public Task<SendResult> PostAsync(Post post, CancellationToken cancel)
    {
        if (Fault(post) is { } result)
        {
            return Task.FromResult(result);
        }

        lock (Posts)
        {
            Posts.Add(new(post.To, time.Now(), post.UnsureSince is not null, [post.Card]));
            return Task.FromResult<SendResult>(new SendResult.Sent($"{Posts.Count - 1}"));
        }
    }

    public Task<SendResult> UpdateAsync(Channel channel, string receipt, Card card, CancellationToken cancel)
    {
        lock (Posts)
        {
            Posts[int.Parse(receipt, System.Globalization.CultureInfo.InvariantCulture)].History.Add(card);
            return Task.FromResult<SendResult>(new SendResult.Sent(receipt));
        }
    }
}
