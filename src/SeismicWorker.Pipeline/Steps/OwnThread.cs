namespace SeismicWorker.Pipeline.Steps;

/// <summary>Keeps long calculations off the thread pool, where they would hold up lease renewals and the broker's heartbeats.</summary>
internal static class OwnThread
{
    public static Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
