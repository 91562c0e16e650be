namespace SeismicWorker.Pipeline.Messaging;

/// <summary>Wakes this process's dispatcher after a commit, to spare it the wait for its next look.</summary>
internal sealed class OutboxSignal : IDisposable
{
    private readonly SemaphoreSlim raised = new(0);

    public void Raise()
    {
        if (raised.CurrentCount == 0)
        {
            raised.Release();
        }
    }

    public Task WaitAsync(TimeSpan longest, CancellationToken cancellation) => raised.WaitAsync(longest, cancellation);

    public void Dispose() => raised.Dispose();
}
