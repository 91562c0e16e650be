namespace SeismicWorker.Pipeline.Messaging;

/// <summary>Wakes this process's dispatcher after a commit, to spare it the wait for its next look.</summary>
internal sealed class OutboxSignal : IDisposable
{
    // Never disposed, since the timer may still fire. It holds nothing that needs it.
    private readonly SemaphoreSlim raised = new(0);
    private readonly Timer later;

    public OutboxSignal() => later = new(_ => Release());

    public void Raise()
    {
        later.Change(Timeout.Infinite, Timeout.Infinite);
        Release();
    }

    /// <summary>A <see cref="Raise"/> in the meantime serves for both.</summary>
    public void RaiseWithin(TimeSpan delay) => later.Change(delay, Timeout.InfiniteTimeSpan);

    public Task WaitAsync(TimeSpan longest, CancellationToken cancellation) => raised.WaitAsync(longest, cancellation);

    public void Dispose() => later.Dispose();

    private void Release()
    {
        if (raised.CurrentCount == 0)
        {
            raised.Release();
        }
    }
}
