using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Sweeps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Steps;

public sealed class FairnessTests
{
    [Fact]
    public async Task A_small_job_finishes_in_a_few_turns_of_a_large_one_that_came_first()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var large = await pipeline.SubmitAsync(Uploads.BareBuildings(1000));
        await pipeline.DeliverAsync();
        var small = await pipeline.SubmitAsync(Uploads.BareBuildings(10));

        // One worker, and one queue served strictly in order.
        var queue = new Queue<Step>();
        while ((await pipeline.JobAsync(small)).Status != JobStatus.Completed)
        {
            (await pipeline.TakeMessagesAsync()).ForEach(queue.Enqueue);
            Assert.InRange(queue.Count(step => step.JobId == large), 1, 4);
            await pipeline.RunAsync(queue.Dequeue());
        }

        // Its read, two windows of chunks and its report each wait for at most one window of four chunks of two.
        var job = await pipeline.JobAsync(large);
        Assert.InRange(job.Buildings.Invalid, 1, 4 * 4 * 2);
        Assert.InRange(job.SecondsLeft!.Value, 1, int.MaxValue);

        // When the broker loses everything, the sweep sends the window again and not the whole job.
        await pipeline.TakeMessagesAsync();
        await pipeline.PassAnHourAsync();
        Assert.Equal(4, await pipeline.Get<StalledWorkSweep>().RunAsync(default));
    }

    [Fact]
    public async Task A_large_job_is_read_and_assembled_in_queues_of_its_own()
    {
        await using var pipeline = await StorePipeline.StartAsync(settings: new() { ["SEISMIC_CHUNK_SIZE"] = "1000" });
        byte[] upload = Uploads.BareBuildings(StepKind.LargestSmallJob + 1, new string('n', StepKind.LargestSmallUpload / StepKind.LargestSmallJob));
        var id = await pipeline.SubmitAsync(upload);

        foreach (string kind in new[] { StepKind.ReadLarge, StepKind.Assess, StepKind.AssembleLarge })
        {
            var step = Assert.Single(await pipeline.TakeMessagesAsync());
            Assert.Equal(kind, step.Kind);
            await pipeline.RunAsync(step);
        }

        Assert.Equal(Shop.JsonOf(Shop.AssessLocally(upload, "buildings.csv")), await pipeline.ResultsTextAsync(id));
    }
}
