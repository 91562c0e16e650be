using System.Threading.RateLimiting;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Lets a step have the process to itself, so that a crash can be laid at its door and no other's.</summary>
internal sealed class Company : IDisposable
{
    private const int Places = 10_000;

    // Oldest first: while one step waits to be alone, no other starts.
    private readonly ConcurrencyLimiter places = new(new()
    {
        PermitLimit = Places,
        QueueLimit = int.MaxValue,
        QueueProcessingOrder = QueueProcessingOrder.OldestFirst,
    });

    public async Task<IDisposable> EnterAsync(bool alone, CancellationToken cancellation) =>
        await places.AcquireAsync(alone ? Places : 1, cancellation);

    public void Dispose() => places.Dispose();
}
