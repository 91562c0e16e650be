using System.Collections.Concurrent;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Steps;

public sealed class PoisonTests
{
    [Fact]
    public async Task A_building_that_hangs_and_ignores_its_token_is_tried_twice_and_fails_alone()
    {
        var stuck = new TaskCompletionSource();
        int tries = 0;
        await using var pipeline = await StorePipeline.StartAsync(
            settings: new() { ["SEISMIC_BUILDING_SECONDS"] = "1" },
            engine: new("test", (entry, _, _) =>
            {
                if (entry.Id == "B0")
                {
                    Interlocked.Increment(ref tries);
                    stuck.Task.Wait(CancellationToken.None);
                }

                return Shop.Summary(entry);
            }));
        var calculations = pipeline.Get<Calculations>();
        calculations.Grace = TimeSpan.Zero;
        var id = await pipeline.SubmitAsync(Uploads.BareBuildings(3));

        await pipeline.DrainAsync();

        var job = await pipeline.JobAsync(id);
        Assert.Equal((JobStatus.Completed, new BuildingCounts(3, 0, 2, 1), 2), (job.Status, job.Buildings, tries));
        Assert.Contains("each took over 1 s", await pipeline.ResultsTextAsync(id), StringComparison.Ordinal);
        Assert.Equal(HealthStatus.Unhealthy, (await calculations.CheckHealthAsync(new())).Status);
        stuck.SetResult();
        await Eventually.HoldsAsync(
            async () => (await calculations.CheckHealthAsync(new())).Status == HealthStatus.Healthy, () => "Still unhealthy.");
    }

    [Fact]
    public async Task After_two_crashes_each_step_is_tried_alone_and_one_that_waits_its_turn_uses_no_attempt()
    {
        var (started, held) = (new ConcurrentQueue<string>(), new TaskCompletionSource());
        await using var pipeline = await StorePipeline.StartAsync(engine: new("test", (entry, _, token) =>
        {
            started.Enqueue(entry.Id);
            held.Task.Wait(token);
            return Shop.Summary(entry);
        }));
        var id = await pipeline.SubmitAsync(Uploads.BareBuildings(4));
        await pipeline.DeliverAsync();
        var chunks = await pipeline.TakeMessagesAsync();
        await pipeline.ExecuteAsync($"UPDATE steps SET attempts = {StepRunner.AttemptsInCompany} WHERE kind = 'assess'");

        var suspect = pipeline.RunAsync(chunks[0]);
        await Eventually.HoldsAsync(() => Task.FromResult(!started.IsEmpty), () => "The first chunk never began.");
        var neighbour = pipeline.RunAsync(chunks[1]);
        await Eventually.HoldsAsync(
            async () => (await pipeline.QueryAsync<int>("SELECT 1 FROM steps WHERE lease IS NOT NULL")).Count == 2, () => "It was never taken.");

        // This is all that a crash now would leave behind.
        Assert.Equal([3, 2], await pipeline.QueryAsync<int>("SELECT attempts FROM steps WHERE kind = 'assess' ORDER BY number"));
        held.SetResult();
        await Task.WhenAll(suspect, neighbour);
        Assert.Equal(["B0", "B1", "B2", "B3"], started);

        // Progress clears the count, so that the next building in the chunk is not blamed for this one.
        Assert.Equal([1, 1], await pipeline.QueryAsync<int>("SELECT attempts FROM steps WHERE kind = 'assess'"));
        Assert.Equal(0, (await pipeline.JobAsync(id)).Buildings.Failed);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_building_in_hand_is_stopped_by_a_cancellation_and_handed_back_at_a_shutdown(bool cancel)
    {
        var began = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await using var pipeline = await StorePipeline.StartAsync(stallSeconds: "2", engine: new("test", (entry, _, token) =>
        {
            if (entry.Id == "B1")
            {
                began.SetResult();
                Task.Delay(Eventually.Patience, token).Wait(token);
            }

            return Shop.Summary(entry);
        }));
        var id = await pipeline.SubmitAsync(Uploads.BareBuildings(4));
        await pipeline.DeliverAsync();
        var chunks = await pipeline.TakeMessagesAsync();
        using var shutdown = new CancellationTokenSource();
        var running = pipeline.RunAsync(chunks[0], shutdown.Token);
        await began.Task;

        if (cancel)
        {
            await pipeline.Jobs.CancelAsync(id, default);
            await running;
            await pipeline.RunAsync(chunks[1]);
        }
        else
        {
            await shutdown.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
        }

        var job = await pipeline.JobAsync(id);
        Assert.Equal((cancel ? JobStatus.Cancelled : JobStatus.Assessing, new BuildingCounts(4, 0, 1, 0)), (job.Status, job.Buildings));
        Assert.Equal(cancel ? [] : [chunks[0]], await pipeline.TakeMessagesAsync());
    }
}
