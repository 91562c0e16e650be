using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>
/// Runs long calculations under a time limit, and off the thread pool, where they would hold up lease renewals and the broker's heartbeats.
/// A thread cannot be killed, so one that ignores its token is left behind. The worker is then unhealthy until it ends.
/// </summary>
internal sealed partial class Calculations(ILogger<Calculations> logger) : IHealthCheck
{
    private readonly CalculationThreads threads = new();
    private int runaways;

    /// <summary>How long a calculation is waited for, once it has been asked to stop.</summary>
    public TimeSpan Grace { get; set; } = TimeSpan.FromSeconds(3);

    /// <exception cref="TimeLimitException">It did not finish in time.</exception>
    public async Task<T> RunAsync<T>(Func<CancellationToken, T> work, TimeSpan limit, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelAfter(limit);
        var token = stop.Token;
        var running = Task.Factory.StartNew(() => work(token), cancellation, TaskCreationOptions.HideScheduler, threads);
        try
        {
            return await running.WaitAsync(token);
        }
        catch (OperationCanceledException) when (token.IsCancellationRequested)
        {
            await Task.WhenAny(running, Task.Delay(Grace, CancellationToken.None));
            cancellation.ThrowIfCancellationRequested();
            if (!running.IsCompleted)
            {
                LogRunaway(limit.TotalSeconds);
                Interlocked.Increment(ref runaways);
                _ = running.ContinueWith(_ => Interlocked.Decrement(ref runaways), TaskScheduler.Default);
            }

            throw new TimeLimitException(limit);
        }
    }

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) => Task.FromResult(
        Volatile.Read(ref runaways) == 0 ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy("A calculation will not stop."));

    [LoggerMessage(LogLevel.Critical, "A calculation passed its limit of {Seconds} s and will not stop. Restart this worker to free its core")]
    private partial void LogRunaway(double seconds);
}

internal sealed class TimeLimitException(TimeSpan limit) : Exception(FormattableString.Invariant($"It did not finish in {limit.TotalSeconds} s."));
