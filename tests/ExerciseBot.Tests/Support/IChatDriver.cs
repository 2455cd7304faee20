using System.Text.Json.Nodes;

namespace ExerciseBot.Tests.Support;

/// <summary>
/// A local chat platform and the people in it, so that one scenario plays on each. People and channels are known by name,
/// and exist from their first use. Every act is a signed request to the bot, and returns once the bot has answered it.
/// </summary>
internal interface IChatDriver : IAsyncDisposable
{
    /// <summary>What points the bot at this platform, by configuration key, such as <c>Teams:AppId</c>.</summary>
    IReadOnlyDictionary<string, string> Settings { get; }

    /// <summary>Where the bot listens. Set it again after a restart.</summary>
    Uri Bot { get; set; }

    /// <summary>Types a command, without the bot's name. Each of <paramref name="mentions"/> stands in it as <c>@Name</c>.</summary>
    Task<ChatReply> TypeAsync(string person, string channel, string command, params string[] mentions);

    /// <summary>Presses the first button with this label, on a message or on a private card that a reply held.</summary>
    Task<ChatReply> PressAsync(string person, ChatMessage message, string label);

    /// <summary>
    /// Submits a form as whoever opened it. Answers go by the field's whole label: text, the labels of options, or people's names.
    /// A field that is not named keeps the value that it opened with.
    /// </summary>
    Task<ChatReply> SubmitAsync(ChatForm form, params (string Label, string[] Values)[] answers);

    /// <summary>Gives the bot a file in the person's own chat with it.</summary>
    Task<ChatReply> UploadAsync(string person, string fileName, byte[] content);

    /// <summary>What the bot has posted for all in the channel to see, oldest first, each as it now stands.</summary>
    IReadOnlyList<ChatMessage> Messages(string channel);

    IReadOnlyList<ChatMessage> DirectMessages(string person);

    /// <summary>Fails if the bot broke a rule of the platform, or if the vendor's packages refuse anything that it sent. Skips without them.</summary>
    Task CheckWithVendorAsync();
}

/// <summary>
/// <paramref name="Text"/> is all that a reader sees but the buttons, a line to each element. <paramref name="Origin"/> is
/// whatever the driver needs to press a button on it.
/// </summary>
internal sealed record ChatMessage(string Text, string Notification, IReadOnlyList<string> Buttons, JsonNode Json, object Origin);

internal sealed record ChatForm(string Title, string Text, IReadOnlyList<ChatField> Fields, JsonNode Json, object Origin);

/// <summary>A field for text or people has no options.</summary>
internal sealed record ChatField(string Label, IReadOnlyList<string> Options);

/// <summary>
/// What the person got back: a line or a card (<paramref name="Text"/> is the text of either, or empty), or a form. Where the
/// platform answers with only a button that opens the real answer, the driver has pressed it.
/// </summary>
internal sealed record ChatReply(string Text, ChatMessage? Card = null, ChatForm? Form = null);
