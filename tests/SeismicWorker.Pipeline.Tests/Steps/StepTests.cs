using System.Text.Json.Nodes;
using ClosedXML.Excel;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Steps;

public sealed class StepTests
{
    [Fact]
    public async Task Every_message_delivered_three_times_at_once_takes_effect_once()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var id = await pipeline.SubmitAsync(Uploads.BareBuildings(15));

        // One read, then 15 buildings in two windows of four chunks, then one report.
        (int, JobStatus)[] rounds = [(1, JobStatus.Assessing), (4, JobStatus.Assessing), (4, JobStatus.Assembling), (1, JobStatus.Completed)];
        foreach (var (messages, status) in rounds)
        {
            Assert.Equal(messages, await pipeline.DeliverAsync(copies: 3));
            Assert.Equal(status, (await pipeline.JobAsync(id)).Status);
        }

        Assert.Empty(await pipeline.TakeMessagesAsync());
        var results = await ResultsAsync(pipeline, id);
        Assert.Equal(Enumerable.Range(0, 15).Select(number => $"B{number}"), results.Select(result => (string?)result!["id"]));
    }

    [Fact]
    public async Task A_worker_that_outlives_its_lease_does_not_repeat_what_another_finished()
    {
        var slow = new TaskCompletionSource();
        int runs = 0;
        await using var pipeline = await StorePipeline.StartAsync(real => new Hooked(real, () => ++runs == 1 ? slow.Task : Task.CompletedTask));
        var read = new Step(await pipeline.SubmitAsync(Uploads.BareBuildings(2)), StepKind.Read);
        var late = pipeline.DeliverAsync();
        await Eventually.HoldsAsync(() => Task.FromResult(runs == 1), () => "The step never began.");

        await pipeline.PassAnHourAsync();
        await pipeline.RunAsync(read);
        slow.SetResult();
        await late;

        Assert.Equal(2, runs);
        Assert.Equal([new Step(read.JobId, StepKind.Assess)], await pipeline.TakeMessagesAsync());
    }

    [Fact]
    public async Task A_long_step_keeps_renewing_its_lease()
    {
        var slow = new TaskCompletionSource();
        await using var pipeline = await StorePipeline.StartAsync(real => new Hooked(real, () => slow.Task), stallSeconds: "2");
        await pipeline.SubmitAsync(Uploads.BareBuildings(1));
        var running = pipeline.DeliverAsync();

        var terms = new HashSet<DateTime>();
        await Eventually.HoldsAsync(
            async () =>
            {
                terms.UnionWith(await pipeline.QueryAsync<DateTime>("SELECT leased_until FROM steps WHERE lease IS NOT NULL"));
                return terms.Count == 3;
            },
            () => "The lease was not renewed.");
        slow.SetResult();
        await running;
    }

    [Fact]
    public async Task A_step_cut_short_by_shutdown_is_free_at_once_and_has_no_attempt_against_it()
    {
        using var shutdown = new CancellationTokenSource();
        await using var pipeline = await StorePipeline.StartAsync(real => new Hooked(real, shutdown.CancelAsync));
        var read = new Step(await pipeline.SubmitAsync(Uploads.BareBuildings(1)), StepKind.Read);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => pipeline.RunAsync(read, shutdown.Token));

        Assert.Equal([0], await pipeline.QueryAsync<int>("SELECT attempts FROM steps"));
        await pipeline.RunAsync(read);
        Assert.Equal(JobStatus.Assessing, (await pipeline.JobAsync(read.JobId)).Status);
    }

    [Theory]
    [InlineData(StepKind.Read, "upload could not be read")]
    [InlineData(StepKind.Assemble, "report could not be written")]
    public async Task A_step_that_always_throws_fails_its_job_with_a_reason(string kind, string reason)
    {
        await using var pipeline = await StorePipeline.StartAsync(
            real => real.Kind == kind ? new Hooked(real, () => throw new InvalidOperationException()) : real);
        var step = new Step(await pipeline.SubmitAsync(Uploads.BareBuildings(1)), kind);

        await Assert.ThrowsAsync<InvalidOperationException>(pipeline.DrainAsync);
        for (int attempt = 2; attempt <= StepRunner.MostAttempts; attempt++)
        {
            await Assert.ThrowsAsync<InvalidOperationException>(() => pipeline.RunAsync(step));
        }

        await pipeline.RunAsync(step);
        var job = await pipeline.JobAsync(step.JobId);
        Assert.Equal(JobStatus.Failed, job.Status);
        Assert.Contains(reason, Assert.Single(job.Problems).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_building_that_throws_fails_alone_and_the_report_still_comes()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var id = await pipeline.SubmitAsync(Uploads.BareBuildings(3));
        await pipeline.DeliverAsync();
        await pipeline.ExecuteAsync("""UPDATE buildings SET input = '{"format_version": 99, "value": {}}' WHERE position = 0""");

        await pipeline.DrainAsync();

        var results = await ResultsAsync(pipeline, id);
        Assert.Equal(["B0 failed", "B1 invalid", "B2 invalid"], results.Select(result => $"{result!["id"]} {result["status"]}"));
        Assert.Contains("format version", (string?)results[0]!["problems"]![0]!["message"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_building_at_which_every_worker_dies_fails_alone()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var id = await pipeline.SubmitAsync(Uploads.BareBuildings(2));
        await pipeline.DeliverAsync();
        await pipeline.ExecuteAsync($"UPDATE steps SET attempts = {StepRunner.MostAttempts} WHERE kind = 'assess'");

        await pipeline.DrainAsync();

        Assert.Equal(["B0 failed", "B1 invalid"], (await ResultsAsync(pipeline, id)).Select(result => $"{result!["id"]} {result["status"]}"));
    }

    [Fact]
    public async Task Text_that_PostgreSQL_refuses_does_not_wedge_a_job()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        using var workbook = new XLWorkbook();
        string[][] rows = [["building_id", "name", "odd\0column"], ["A\0B", "Nul\0name", "x"]];
        workbook.AddWorksheet("buildings").Cell(1, 1).InsertData(rows);
        using var content = new MemoryStream();
        workbook.SaveAs(content);
        var id = await pipeline.SubmitAsync(content.ToArray(), "nul\0half\uD800.xlsx");

        await pipeline.DrainAsync();

        var job = await pipeline.JobAsync(id);
        Assert.Equal((JobStatus.Completed, "nul\uFFFDhalf\uFFFD.xlsx"), (job.Status, job.FileName));
        Assert.Equal("A\0B", (string?)Assert.Single(await ResultsAsync(pipeline, id))!["id"]);
    }

    [Fact]
    public async Task A_message_for_a_job_that_does_not_exist_does_nothing()
    {
        await using var pipeline = await StorePipeline.StartAsync();

        await pipeline.RunAsync(new Step(Guid.NewGuid(), StepKind.Assemble));

        Assert.Empty(await pipeline.TakeMessagesAsync());
    }

    private static async Task<JsonArray> ResultsAsync(StorePipeline pipeline, Guid id) =>
        JsonNode.Parse(await pipeline.Jobs.FindFileAsync(id, JobFiles.Results, default))!["buildings"]!.AsArray();

    private sealed class Hooked(IStepHandler real, Func<Task> before) : IStepHandler
    {
        public string Kind => real.Kind;

        public async Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation)
        {
            await before();
            return await real.RunAsync(step, cancellation);
        }

        public Task<StepOutcome?> GiveUpAsync(Step step, CancellationToken cancellation) => real.GiveUpAsync(step, cancellation);
    }
}
