namespace SeismicWorker.Pipeline.Steps;

/// <summary>Starts each task at once on a thread outside the pool. Threads are used again, since a new one for each building is dear.</summary>
internal sealed class CalculationThreads : TaskScheduler
{
    private static readonly TimeSpan Linger = TimeSpan.FromSeconds(10);

    private readonly Queue<Task> tasks = new();
    private int idle;

    protected override void QueueTask(Task task)
    {
        lock (tasks)
        {
            if (idle <= tasks.Count)
            {
                new Thread(Serve) { IsBackground = true, Name = "Calculation" }.UnsafeStart();
                idle++;
            }

            tasks.Enqueue(task);
            Monitor.Pulse(tasks);
        }
    }

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

    protected override IEnumerable<Task>? GetScheduledTasks() => null;

    private void Serve()
    {
        while (RunNext())
        {
            lock (tasks)
            {
                idle++;
            }
        }
    }

    /// <returns>False when none came in time.</returns>
    private bool RunNext()
    {
        Task? task;
        lock (tasks)
        {
            while (tasks.Count == 0 && Monitor.Wait(tasks, Linger))
            {
            }

            idle--;
            if (!tasks.TryDequeue(out task))
            {
                return false;
            }
        }

        TryExecuteTask(task);
        return true;
    }
}
