using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using ExerciseBot.Engine.Chat;
using ExerciseBot.Engine.Telemetry;
using Microsoft.Extensions.Logging;

namespace ExerciseBot.Slack.Api;

/// <summary>Every HTTP call to Slack. Each is one attempt, in bounded time, that reports a failure instead of throwing.</summary>
internal sealed class SlackApi(SlackSettings settings, SlackHosts hosts, SlackRateLimits limits, ILogger<SlackApi> log) : IDisposable
{
    private const int FileTimeouts = 6;
    private static readonly TimeSpan UsualWait = TimeSpan.FromSeconds(1);
    private static readonly SlackReply Untrusted = new(CallOutcome.Refused, "an address that is not Slack's");

    // Not from the client factory, which logs addresses: a response address is a secret. A redirect could lead anywhere.
    private readonly HttpClient http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        UseProxy = !hosts.Api.IsLoopback,
    })
    {
        Timeout = Timeout.InfiniteTimeSpan,
    };

    public Task<SlackReply> CallAsync(string method, JsonObject arguments, CancellationToken cancel) =>
        CallAsync(method, arguments, settings.BotToken, cancel);

    public Task<SlackReply> OpenConnectionAsync(CancellationToken cancel) => CallAsync("apps.connections.open", [], settings.AppToken, cancel);

    /// <summary>Posts to a request's <c>response_url</c>, which needs no token.</summary>
    public Task<SlackReply> RespondAsync(string? address, JsonObject message, CancellationToken cancel)
    {
        StringContent json = new(message.ToWire(), Encoding.UTF8, "application/json");
        return PostAsync("response_url", hosts.Trusted(address), json, settings.Timeout, cancel);
    }

    public Task<SlackReply> UploadAsync(string? address, byte[] content, CancellationToken cancel)
    {
        ByteArrayContent bytes = new(content) { Headers = { ContentType = new("application/octet-stream") } };
        return PostAsync("upload", hosts.FromApi(address), bytes, settings.Timeout * FileTimeouts, cancel);
    }

    /// <summary>Null unless the file itself came, and in at most <paramref name="maxBytes"/>.</summary>
    public async Task<byte[]?> DownloadAsync(string? address, bool isHtml, int maxBytes, CancellationToken cancel)
    {
        if (Web(hosts.Trusted(address)) is not { } uri)
        {
            return null;
        }

        byte[]? content = null;
        using HttpRequestMessage request = new(HttpMethod.Get, uri) { Headers = { Authorization = Bearer(settings.BotToken) } };
        await SendAsync("download", request, settings.Timeout * FileTimeouts, async (response, patience) =>
        {
            // Slack refuses a download with its sign-in page, and status 200.
            if (!isHtml && response.Content.Headers.ContentType?.MediaType == "text/html")
            {
                return new(CallOutcome.Refused, "a web page in place of the file");
            }

            await response.Content.LoadIntoBufferAsync(maxBytes, patience);
            content = await response.Content.ReadAsByteArrayAsync(patience);
            return new(CallOutcome.Done);
        }, cancel);
        return content;
    }

    public void Dispose() => http.Dispose();

    private async Task<SlackReply> CallAsync(string method, JsonObject arguments, string token, CancellationToken cancel)
    {
        if (limits.AdmitCall(method) is var wait && wait > TimeSpan.Zero)
        {
            return new(CallOutcome.Later, "rate limit", Wait: wait);
        }

        // As a form, since several methods take no JSON body.
        var fields = arguments.Where(field => field.Value is not null).ToDictionary(
            field => field.Key,
            field => field.Value!.GetValueKind() == JsonValueKind.String ? (string)field.Value! : field.Value.ToWire());
        using HttpRequestMessage request = new(HttpMethod.Post, new Uri(hosts.Api, method))
        {
            Content = new FormUrlEncodedContent(fields),
            Headers = { Authorization = Bearer(token) },
        };
        var reply = await SendAsync(method, request, settings.Timeout, ReadAsync, cancel);
        if (reply is { Outcome: CallOutcome.Later, Wait: { } retryAfter })
        {
            limits.Close(method, retryAfter);
        }

        return reply;
    }

    private async Task<SlackReply> PostAsync(string what, Uri? trusted, HttpContent content, TimeSpan timeout, CancellationToken cancel)
    {
        using HttpRequestMessage request = new(HttpMethod.Post, Web(trusted)) { Content = content };
        return request.RequestUri is null
            ? Untrusted
            : await SendAsync(what, request, timeout, (_, _) => Task.FromResult(new SlackReply(CallOutcome.Done)), cancel);
    }

    private async Task<SlackReply> SendAsync(
        string what,
        HttpRequestMessage request,
        TimeSpan timeout,
        Func<HttpResponseMessage, CancellationToken, Task<SlackReply>> read,
        CancellationToken cancel)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(timeout);
        SlackReply reply;
        try
        {
            using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, patience.Token);
            if (response.StatusCode == HttpStatusCode.TooManyRequests)
            {
                Meters.Throttled("slack");
            }

            var status = $"HTTP {(int)response.StatusCode}";
            reply = response.StatusCode switch
            {
                HttpStatusCode.TooManyRequests => new(CallOutcome.Later, "rate limit", Wait: RetryAfter(response) ?? UsualWait),
                HttpStatusCode.RequestEntityTooLarge => new(CallOutcome.Refused, status),
                >= HttpStatusCode.InternalServerError => new(CallOutcome.Unsure, status),
                // Unless it is in Slack's own form, this is a proxy or a wrong address, which no message should be lost to.
                >= HttpStatusCode.MultipleChoices => await ReadAsync(response, patience.Token) is { IsSlacksRefusal: true } refusal
                    ? refusal
                    : new(CallOutcome.Later, status),
                _ => await read(response, patience.Token),
            };
        }
        catch (HttpRequestException fault) when (fault.HttpRequestError is HttpRequestError.ConnectionError
            or HttpRequestError.NameResolutionError or HttpRequestError.SecureConnectionError or HttpRequestError.ProxyTunnelError)
        {
            var isTls = fault.HttpRequestError == HttpRequestError.SecureConnectionError;
            reply = new(CallOutcome.Later, isTls ? "no secure connection" : "no connection");
        }
        catch (Exception fault) when (fault is HttpRequestException or IOException or OperationCanceledException)
        {
            reply = new(CallOutcome.Unsure, fault is OperationCanceledException ? "time-out" : "broken connection");
        }

        if (!reply.Ok)
        {
            var operatorMustAct = reply.Scope == RefusalScope.Platform;
            log.Log(operatorMustAct ? LogLevel.Error : LogLevel.Debug, "Slack {Call} failed: {Reason}", what, reply.Reason);
        }

        return reply;
    }

    private static async Task<SlackReply> ReadAsync(HttpResponseMessage response, CancellationToken cancel)
    {
        var body = WireJson.Parse(Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync(cancel)));
        return SlackReply.Of(body ?? []) with
        {
            Wait = RetryAfter(response),
            Scopes = response.Headers.TryGetValues("X-OAuth-Scopes", out var scopes) ? string.Join(',', scopes) : null,
        };
    }

    private static TimeSpan? RetryAfter(HttpResponseMessage response) =>
        response.Headers.RetryAfter?.Delta is { Ticks: > 0 } wait ? wait : null;

    private static AuthenticationHeaderValue Bearer(string token) => new("Bearer", token);

    private Uri? Web(Uri? trusted)
    {
        if (trusted is { Scheme: "https" or "http" })
        {
            return trusted;
        }

        log.LogWarning("Slack named an address that is neither its own nor that of Slack:ApiUrl. It was not called.");
        return null;
    }
}
