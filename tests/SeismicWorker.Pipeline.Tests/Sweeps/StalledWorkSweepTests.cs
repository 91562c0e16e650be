using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Pipeline.Sweeps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Sweeps;

public sealed class StalledWorkSweepTests
{
    [Fact]
    public async Task A_lost_message_of_any_kind_is_sent_again_once_it_is_overdue()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        await pipeline.SubmitAsync(Uploads.BareBuildings(1));

        foreach (string kind in new[] { StepKind.Read, StepKind.Assess, StepKind.Assemble })
        {
            var lost = Assert.Single(await pipeline.TakeMessagesAsync());
            Assert.Equal(kind, lost.Kind);
            Assert.Empty(await SweepAsync(pipeline));

            await pipeline.PassAnHourAsync();
            Assert.Equal([lost], await SweepAsync(pipeline));
            Assert.Empty(await SweepAsync(pipeline));
            await pipeline.RunAsync(lost);
        }

        await pipeline.PassAnHourAsync();
        Assert.Empty(await SweepAsync(pipeline));
    }

    [Fact]
    public async Task Chunks_that_wait_in_a_moving_queue_are_left_alone_but_a_dead_workers_is_not()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        await pipeline.SubmitAsync(Uploads.BareBuildings(8));
        await pipeline.DeliverAsync();
        var chunks = await pipeline.TakeMessagesAsync();
        await ClaimAsync(pipeline, chunks[0]);
        await pipeline.PassAnHourAsync();

        await ClaimAsync(pipeline, chunks[1]);

        Assert.Equal([chunks[0]], await SweepAsync(pipeline));
    }

    [Fact]
    public async Task A_lost_message_is_sent_again_while_later_jobs_keep_the_workers_busy()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        await pipeline.SubmitAsync(Uploads.BareBuildings(1));
        var lost = await pipeline.TakeMessagesAsync();
        await pipeline.PassAnHourAsync();

        await pipeline.SubmitAsync(Uploads.BareBuildings(1));
        await pipeline.DrainAsync();

        Assert.Equal(lost, await SweepAsync(pipeline));
    }

    [Fact]
    public async Task Copies_do_not_pile_up_while_the_broker_is_down()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        await pipeline.SubmitAsync(Uploads.BareBuildings(1));
        await pipeline.PassAnHourAsync();

        Assert.Single(await SweepAsync(pipeline));
    }

    private static async Task<List<Step>> SweepAsync(StorePipeline pipeline)
    {
        await pipeline.Get<StalledWorkSweep>().RunAsync(default);
        return await pipeline.TakeMessagesAsync();
    }

    private static Task<int?> ClaimAsync(StorePipeline pipeline, Step step) => pipeline.Get<Database>().RunAsync(
        connection => StepTable.ClaimAsync(connection, new Lease(step.JobId, step.Kind, step.Number, TimeSpan.FromMinutes(10))), default);
}
