using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;

namespace ExerciseBot.Slack.Receiving;

/// <summary>Slack's requests over HTTP: nothing in one is acted on before its signature is checked.</summary>
internal sealed class SlackRoutes(SlackSettings settings, SlackRequests requests, TimeProvider time, ILogger<SlackRoutes> log)
{
    public async Task<IResult> AnswerAsync(RequestKind kind, HttpContext http)
    {
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size)
        {
            size.MaxRequestBodySize = SlackRequests.MaxBytes;
        }

        using MemoryStream raw = new();
        try
        {
            await http.Request.Body.CopyToAsync(raw, http.RequestAborted);
        }
        catch (BadHttpRequestException fault)
        {
            return Results.StatusCode(fault.StatusCode);
        }

        var body = raw.ToArray();
        var text = Encoding.UTF8.GetString(body);

        // Slack's check of our certificate is not always signed. It asks for nothing and gets nothing.
        if (kind != RequestKind.Event && text.Length < 200 && text.Split('&').Contains("ssl_check=1"))
        {
            return Results.Ok();
        }

        var (timestamp, signature) = (http.Request.Headers["X-Slack-Request-Timestamp"], http.Request.Headers["X-Slack-Signature"]);
        if (SlackSignature.Fault(settings.SigningSecret, timestamp.ToString(), signature.ToString(), body, time.GetUtcNow()) is { } why)
        {
            log.LogWarning("A request to {Path} was refused: {Why}.", http.Request.Path, why);
            return Results.Unauthorized();
        }

        var payload = kind switch
        {
            RequestKind.Event => WireJson.Parse(text),
            RequestKind.Command => Form(text),
            _ => WireJson.Parse(Form(text).Text("payload")),
        };
        return payload is null ? Results.BadRequest() : await requests.AnswerAsync(kind, payload) switch
        {
            { SendAgain: true } => Results.StatusCode(StatusCodes.Status503ServiceUnavailable),
            { Body: { } answer } => Results.Text(answer.ToWire(), "application/json", Encoding.UTF8),
            _ => Results.Ok(),
        };
    }

    private static JsonObject Form(string text) =>
        new(QueryHelpers.ParseQuery(text).Select(field => KeyValuePair.Create(field.Key, (JsonNode?)field.Value[0])));
}
