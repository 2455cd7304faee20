using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Posting;
using ExerciseBot.Engine;
using ExerciseBot.Engine.Chat;

namespace ExerciseBot.Host.Rehearsal.Chat;

/// <summary>The rehearsal room as the outbox sees it: a chat platform with no limit of size or rate.</summary>
internal sealed class RoomPlatform(RoomStore store, TimeProvider time) : IChatPlatform, ICreatesChannels
{
    public string Name => Room.Platform;

    public bool Fits(Card card) => true;

    public TimeSpan Admit(Channel channel, Lane lane, bool isUpdate) => TimeSpan.Zero;

    // The delivery key is the message's own, so a post that is tried again takes the place of the first.
    public Task<SendResult> PostAsync(Post post, CancellationToken cancel) => Write(post.To, post.DeliveryKey, post.Card);

    public Task<SendResult> UpdateAsync(Channel channel, string receipt, Card card, CancellationToken cancel) => Write(channel, receipt, card);

    public Task<Channel> CreateChannelAsync(Channel near, string name, CancellationToken cancel) => Task.FromResult(store.AddChannel(name));

    // Whoever rehearses sees every channel, and may act in it as anyone.
    public Task InviteAsync(Channel channel, IReadOnlyList<Person> people, CancellationToken cancel) => Task.CompletedTask;

    private Task<SendResult> Write(Channel channel, string key, Card card)
    {
        try
        {
            var posted = new RoomMessage(key, channel.Id, time.Now());
            store.Change(channel.Workspace, room => new(Message: (room.Message(channel.Id, key) ?? posted) with { Card = card }));
            return Task.FromResult<SendResult>(new SendResult.Sent(key));
        }
        catch (IOException)
        {
            return Task.FromResult<SendResult>(new SendResult.Later("The rehearsal room could not write to its data folder."));
        }
    }
}
