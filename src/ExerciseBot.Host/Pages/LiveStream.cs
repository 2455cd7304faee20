using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace ExerciseBot.Host.Pages;

/// <summary>What one browser has been sent, so that a part which has not changed goes as an empty element marked <c>data-same</c>.</summary>
internal sealed class Seen
{
    private readonly Dictionary<string, object> stamps = [];
    private HashSet<string> holders = [];

    /// <summary>Whether the part was last drawn from an equal <paramref name="stamp"/>. From now on, it was.</summary>
    public bool Already(string id, object stamp)
    {
        var same = stamp.Equals(stamps.GetValueOrDefault(id));
        stamps[id] = stamp;
        return same;
    }

    /// <summary>Names the elements that hold the parts. Once one has gone from the page, so has what was in it, and all is sent afresh.</summary>
    public void KeepOnly(HashSet<string> ids)
    {
        if (!holders.IsSubsetOf(ids))
        {
            stamps.Clear();
        }

        holders = ids;
    }
}

/// <summary>Keeps a page current with server-sent events. Each holds the page's live element, which live.js merges into the one on screen.</summary>
internal static class LiveStream
{
    private static readonly TimeSpan ClockTick = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Breath = TimeSpan.FromMilliseconds(50);

    /// <summary>Proxies drop a stream that stays silent, and the page takes silence for a lost connection.</summary>
    private const int MostSilentTicks = 10;

    /// <summary>Draws every second, and as soon as <paramref name="nextChange"/> ends. Once there is nothing to draw, the page reloads.</summary>
    public static IResult Of(HttpContext http, Func<Seen, Task<RenderFragment?>> draw, Func<Task>? nextChange = null)
    {
        Html.Protect(http.Response);
        http.Response.Headers["X-Accel-Buffering"] = "no";
        var stopping = http.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        return TypedResults.ServerSentEvents(EventsAsync(draw, nextChange, stopping));
    }

    private static async IAsyncEnumerable<SseItem<string>> EventsAsync(
        Func<Seen, Task<RenderFragment?>> draw, Func<Task>? nextChange, CancellationToken stopping, [EnumeratorCancellation] CancellationToken left = default)
    {
        var (seen, last, silent) = (new Seen(), "", 0);
        while (!stopping.IsCancellationRequested && !left.IsCancellationRequested)
        {
            var changed = nextChange?.Invoke();
            if (await draw(seen) is not { } markup)
            {
                yield return new("reload", "gone");
                yield break;
            }

            var html = await Html.RenderAsync(markup);
            if (html != last || ++silent >= MostSilentTicks)
            {
                (last, silent) = (html, 0);
                yield return new(html) { ReconnectionInterval = ClockTick };
            }

            await Task.Delay(Breath, CancellationToken.None);
            await (changed?.WaitAsync(ClockTick - Breath, left) ?? Task.Delay(ClockTick - Breath, left)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
