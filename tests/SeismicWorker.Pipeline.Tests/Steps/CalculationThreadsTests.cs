using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Steps;

public sealed class CalculationThreadsTests
{
    private readonly TaskFactory factory = new(new CalculationThreads());

    [Fact]
    public async Task No_task_waits_for_another_whether_its_thread_is_new_or_used()
    {
        for (int count = 1; count <= 6; count++)
        {
            using var together = new Barrier(count);
            var tasks = Enumerable.Range(0, count).Select(_ => factory.StartNew(() => together.SignalAndWait(Eventually.Patience)));

            Assert.DoesNotContain(false, await Task.WhenAll(tasks));
        }
    }

    [Fact]
    public async Task Tasks_in_turn_share_threads_outside_the_pool()
    {
        var threads = new List<(Thread Thread, bool IsPooled)>();
        while (threads.Count < 50)
        {
            threads.Add(await factory.StartNew(() => (Thread.CurrentThread, Thread.CurrentThread.IsThreadPoolThread)));
        }

        Assert.DoesNotContain(threads, each => each.IsPooled);
        Assert.InRange(threads.Distinct().Count(), 1, 25);
    }
}
