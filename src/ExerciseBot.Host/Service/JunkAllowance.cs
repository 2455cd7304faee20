using System.Threading.RateLimiting;

namespace ExerciseBot.Host.Service;

/// <summary>How many refused requests get their reason, in the answer and in the log. Without an end to it, junk could fill the disk.</summary>
internal sealed class JunkAllowance : IDisposable
{
    public const int AtOnce = 200;
    public const int PerSecond = 5;

    private readonly TokenBucketRateLimiter bucket =
        new(new() { TokenLimit = AtOnce, TokensPerPeriod = PerSecond, ReplenishmentPeriod = TimeSpan.FromSeconds(1) });

    private volatile bool disposed;

    public bool IsSpent => !disposed && bucket.GetStatistics()!.CurrentAvailablePermits == 0;

    public bool TryTake() => disposed || bucket.AttemptAcquire().IsAcquired;

    public void Dispose()
    {
        disposed = true;
        bucket.Dispose();
    }
}
