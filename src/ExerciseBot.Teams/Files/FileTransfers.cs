using System.Text.Json.Nodes;
using ExerciseBot.Core.Chat;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Files;
using ExerciseBot.Teams.Cards;
using ExerciseBot.Teams.Identity;
using ExerciseBot.Teams.Inbound;

namespace ExerciseBot.Teams.Files;

/// <summary>Moves files to and from a person's OneDrive. Its addresses carry their own permission, and never get the bot's token.</summary>
internal sealed class FileTransfers(TeamsHttp http, IStoredFiles store, Replies replies)
{
    private const string UploadType = "application/vnd.microsoft.teams.file.download.info";
    private const int MostRedirects = 3;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static IReadOnlyList<ActivityAttachment> Uploads(Activity message) =>
        [.. (message.Attachments ?? []).OfType<ActivityAttachment>().Where(file => file.ContentType == UploadType)];

    /// <exception cref="PlatformException">It could not be fetched, or is too large.</exception>
    public async Task<byte[]> DownloadAsync(ActivityAttachment upload, CancellationToken cancel)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(Patience);
        try
        {
            var address = Trusted(upload.Content.Text("downloadUrl"));
            for (var redirects = 0; address is not null && redirects <= MostRedirects; redirects++)
            {
                using var response = await http.Client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, patience.Token);
                if (response.IsSuccessStatusCode)
                {
                    await response.Content.LoadIntoBufferAsync(Uploaded.MaxBytes, patience.Token);
                    return await response.Content.ReadAsByteArrayAsync(patience.Token);
                }

                address = response.Headers.Location is { } next ? Trusted(new Uri(address, next).AbsoluteUri) : null;
            }
        }
        catch (HttpRequestException fault) when (fault.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw new PlatformException($"{upload.Name} is larger than {Uploaded.MaxBytes / 1024 / 1024} MB, the most that a plan may be.");
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException or IOException)
        {
            // Answered below, like any other failure: the fault's own text may quote the address.
        }

        throw new PlatformException($"{upload.Name} could not be fetched from Teams. Please attach it again.");
    }

    public async Task AnswerConsentAsync(Activity consent, CancellationToken cancel)
    {
        if (consent.Value is not JsonObject value || value.Text("action") != "accept")
        {
            return;
        }

        var (offer, upload) = (value["context"], value["uploadInfo"]);
        if (offer.Text(FileCards.FileId) is not { Length: 64 } id || !id.All(char.IsAsciiHexDigitLower)
            || await store.ReadAsync(id, cancel) is not { } content)
        {
            await replies.SendAsync(consent, new Answer.Line("The bot no longer has that file."), cancel);
        }
        else if (Trusted(upload.Text("uploadUrl")) is { } address && await PutAsync(address, content, cancel))
        {
            await replies.SendAsync(consent, _ => FileCards.Info(offer.Text(FileCards.Caption) ?? "", upload), cancel);
        }
        else
        {
            Answer.Line failure = new("The file could not be saved to your OneDrive. Press Allow again, or use its link.");
            await replies.SendAsync(consent, failure, cancel);
        }
    }

    private async Task<bool> PutAsync(Uri address, byte[] content, CancellationToken cancel)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(Patience);
        using var body = new ByteArrayContent(content);
        body.Headers.ContentRange = content.Length == 0 ? null : new(0, content.Length - 1, content.Length);
        try
        {
            using var response = await http.Client.PutAsync(address, body, patience.Token);
            return response.IsSuccessStatusCode;
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException)
        {
            return false;
        }
    }

    private Uri? Trusted(string? text) => Uri.TryCreate(text, UriKind.Absolute, out var address) && http.IsFileStore(address) ? address : null;
}
