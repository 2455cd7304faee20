using System.Diagnostics;

namespace ExerciseBot.Tests.Support;

/// <summary>Waits on a condition that another thread or process will make true, with patience enough for a busy machine.</summary>
internal static class Eventually
{
    public static async Task<T> FoundAsync<T>(Func<T?> find, Func<string> otherwise)
        where T : class
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            if (find() is { } found)
            {
                return found;
            }

            if (waited.Elapsed > TimeSpan.FromSeconds(90))
            {
                Assert.Fail(otherwise());
            }

            await Task.Delay(25);
        }
    }

    /// <summary>The channel's first message that holds all these texts.</summary>
    public static Task<ChatMessage> SeesAsync(this IChatDriver chat, string channel, params string[] texts) => FoundAsync(
        () => chat.Messages(channel).FirstOrDefault(message => texts.All(message.Text.Contains)),
        () => $"No message in {channel} holds {string.Join(" and ", texts)}:\n{string.Join("\n--\n", chat.Messages(channel).Select(m => m.Text))}");
}
