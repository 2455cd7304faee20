using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using ExerciseBot.Core.Cards;
using ExerciseBot.Core.Chat;
using ExerciseBot.Core.Posting;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Slack.BlockKit;
using ExerciseBot.Teams.Cards;

namespace ExerciseBot.Host.Simulating;

/// <summary>A platform that writes each card to a file, as Teams and as Slack would be sent it.</summary>
internal sealed class SimulatedChat : IChatPlatform
{
    public const string Platform = "simulation";

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly Dictionary<string, Func<Card, JsonObject>> Renderers = new()
    {
        ["teams"] = card => TeamsCards.Message(card),
        ["slack"] = card => SlackCards.Message(card),
    };

    private readonly string folder;
    private readonly HashSet<string> updated = [];
    private readonly Dictionary<string, Card> messages = [];

    public SimulatedChat(string folder)
    {
        this.folder = folder;
        foreach (var earlier in Renderers.Keys.SelectMany(name => Directory.CreateDirectory(Path.Combine(folder, name)).GetFiles("card-*.json")))
        {
            earlier.Delete();
        }
    }

    /// <summary>Raised for each new message, with a way to read it as it stands later.</summary>
    public event Action<Channel, Func<Card>>? Posted;

    public string Name => Platform;

    public bool Fits(Card card) => TeamsCards.Fits(card) && SlackCards.Fits(card);

    public TimeSpan Admit(Channel channel, Lane lane, bool isUpdate) => TimeSpan.Zero;

    public Task<SendResult> PostAsync(Post post, CancellationToken cancel)
    {
        var channel = string.Concat(post.To.Id.Take(40).Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '-'));
        var receipt = $"card-{messages.Count + 1:00000}-{channel}";
        messages[receipt] = post.Card;
        Write(receipt, post.Card);
        Posted?.Invoke(post.To, () => messages[receipt]);
        return Task.FromResult<SendResult>(new SendResult.Sent(receipt));
    }

    public Task<SendResult> UpdateAsync(Channel channel, string receipt, Card card, CancellationToken cancel)
    {
        messages[receipt] = card;
        updated.Add(receipt);
        return Task.FromResult<SendResult>(new SendResult.Sent(receipt));
    }

    /// <summary>Writes each card that was changed in place once more, as it ended up.</summary>
    public void WriteUpdates()
    {
        foreach (var receipt in updated)
        {
            Write($"{receipt}-updated", messages[receipt]);
        }
    }

    private void Write(string name, Card card)
    {
        foreach (var (platform, render) in Renderers)
        {
            File.WriteAllText(Path.Combine(folder, platform, $"{name}.json"), render(card).ToJsonString(Indented));
        }
    }
}
