using System.Threading.RateLimiting;
using ExerciseBot.Engine.Files;
using ExerciseBot.Host.Board;

namespace ExerciseBot.Host.Service;

/// <summary>
/// Refuses what is too large or too frequent. Behind a proxy, junk and presses come from one address, so nothing is counted by
/// address. A request counts as junk only once it has failed its own check, and a link's holders share an allowance with no one else.
/// </summary>
internal sealed class RequestLimits(SignedLinks links, JunkAllowance junk) : IDisposable
{
    public const int LargestBody = 1024 * 1024;
    public const int LinkUsesAtOnce = 1000;
    public const int LinkUsesPerSecond = 50;

    // Made at its first use, since it wakes the process ten times a second.
    private readonly Lazy<PartitionedRateLimiter<string>> linkUses = new(() => PartitionedRateLimiter.Create<string, string>(
        link => RateLimitPartition.GetTokenBucketLimiter(link, _ =>
            new() { TokenLimit = LinkUsesAtOnce, TokensPerPeriod = LinkUsesPerSecond, ReplenishmentPeriod = TimeSpan.FromSeconds(1) })));

    public Task GuardAsync(HttpContext http, RequestDelegate next)
    {
        http.Response.OnStarting(() =>
        {
            if (IsJunk(http.Response.StatusCode) && !junk.TryTake())
            {
                SlowDown(http.Response);
            }

            return Task.CompletedTask;
        });
        if (http.Request.ContentLength > LargestBody)
        {
            http.Response.StatusCode = StatusCodes.Status413PayloadTooLarge;
            return Task.CompletedTask;
        }

        if (LinkOf(http.Request.Path) is { } link && !linkUses.Value.AttemptAcquire(link).IsAcquired)
        {
            SlowDown(http.Response);
            return http.Response.WriteAsync("This link is being opened too often. Try again in a moment.");
        }

        return next(http);
    }

    public void Dispose()
    {
        if (linkUses.IsValueCreated)
        {
            linkUses.Value.Dispose();
        }
    }

    private static bool IsJunk(int status) => status is >= 400 and < 500 and not StatusCodes.Status429TooManyRequests;

    private static void SlowDown(HttpResponse response) =>
        (response.StatusCode, response.Headers.RetryAfter) = (StatusCodes.Status429TooManyRequests, "1");

    // By what the token says rather than how it is spelt, and only where we signed it, so that no one can make up allowances.
    private string? LinkOf(PathString path) =>
        path.Value?.Split('/', 4) is ["", var first, var token, ..]
        && first.ToLowerInvariant() is var route and (FileLinks.Route or BoardLinks.Route)
        && links.Verify(route, token) is { } payload
            ? $"{route}/{payload}"
            : null;
}
