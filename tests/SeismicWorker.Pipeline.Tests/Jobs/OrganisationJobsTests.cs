using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Monitoring;
using SeismicWorker.Pipeline.Tests.Steps;
using SeismicWorker.Pipeline.Tests.Support;
using SeismicWorker.Reports;

namespace SeismicWorker.Pipeline.Tests.Jobs;

public sealed class OrganisationJobsTests
{
    [Fact]
    public async Task Another_organisations_job_is_like_no_job_and_jobs_come_in_pages()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var (own, other) = (pipeline.Jobs, await pipeline.NewOrganisationAsync());
        var theirs = (await other.SubmitAsync("theirs.csv", Uploads.BareBuildings(2), "key", default))!.Id;
        var id = (await own.SubmitAsync("ours.csv", Uploads.BareBuildings(1), "key", default))!.Id;
        await pipeline.DrainAsync();

        Assert.All(
            new object?[]
            {
                await other.FindAsync(id, default), await other.FindFileAsync(id, JobFiles.Report, default),
                await other.OpenFileAsync(id, JobFiles.Results, default), await other.CancelAsync(id, default),
                await other.RerunAsync(id, default), await other.BuildingsAsync(id, new(), default), await other.ProblemsAsync(id, 0, 9, default),
                await other.FindBuildingAsync(id, 0, default),
                await other.RequestDetailAsync(id, 0, default), await other.FindWorkbookAsync(id, 0, default),
            },
            Assert.Null);
        Assert.False(await other.DeleteAsync(id, default));
        Assert.Empty((await other.ListAsync(9, id, default)).Jobs);
        Assert.Equal(theirs, Assert.Single((await other.ListAsync(9, null, default)).Jobs).Id);

        Assert.Equal("B0", (await own.FindBuildingAsync(id, 0, default))!.Id);
        Assert.Equal(JobStatus.Completed, (await own.CancelAsync(id, default))!.Status);
        var again = (await own.RerunAsync(id, default))!;
        var first = await own.ListAsync(1, null, default);
        var second = await own.ListAsync(1, first.Next, default);
        Assert.Equal((again.Id, "ours.csv", id, null), (Assert.Single(first.Jobs).Id, again.FileName, Assert.Single(second.Jobs).Id, second.Next));

        await own.DeleteAsync(id, default);
        string[] metrics = (await pipeline.Get<PipelineMetrics>().ToPrometheusAsync(default)).Split('\n');
        Assert.Empty(
            new List<string>
            {
                "seismic_queue_depth{queue=\"read\"} 1", "seismic_queue_depth{queue=\"assess\"} 0", "seismic_jobs_unfinished 1",
                "seismic_buildings_total{outcome=\"invalid\"} 3", "seismic_jobs_total{status=\"completed\"} 2",
                "# TYPE seismic_jobs_total counter", "seismic_buildings_per_second 0.033",
            }.Except(metrics));
    }

    [Fact]
    public async Task Buildings_are_listed_as_the_report_ranks_them_and_problems_errors_first()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        byte[] upload = Shop.Upload(
            new("b", 6), new("Bad", ColumnMm: 0), new("Heavy", 12, "Ōtāhuhu 100%", Place: "Wellington"),
            new("C", 6), new("D", 9), new("E", Place: "?"));
        var local = Shop.AssessLocally(upload);
        var id = await pipeline.SubmitAsync(upload, Shop.FileName);
        await pipeline.DeliverAsync();
        Assert.Equal(6, (await ListAsync(new() { Group = BuildingGroup.Waiting })).Total);
        Assert.Equal("Bad", (await pipeline.Jobs.ProblemsAsync(id, 0, 1, default))!.Items[0].BuildingId);

        await pipeline.DrainAsync();

        var ranked = Ranking.WorstFirst(local.Buildings);
        Assert.Equal(
            [.. ranked.Select((building, index) => $"{index + 1} {building.Id} {building.Rating!.Text}"), " Bad ", " E "],
            (await ListAsync(new())).Items.Select(row => $"{row.Rank} {row.Id} {row.Rating}"));
        var page = await ListAsync(new() { Offset = 2, Limit = 1, Group = BuildingGroup.Rated });
        Assert.Equal((4, 3), (page.Total, Assert.Single(page.Items).Rank));
        Assert.Equal(6, (await ListAsync(new() { Offset = 99 })).Total);
        var worst = ranked[0].Rating!;
        Assert.Equal("Heavy", Assert.Single((await ListAsync(new() { Text = "ōTĀ", Grade = worst.Grade, Mode = worst.Governing.Mode })).Items).Id);
        Assert.Equal(1, (await ListAsync(new() { Text = "%" })).Total);
        Assert.Equal(0, (await ListAsync(new() { Grade = "\0" })).Total);

        Problem[] problems = [.. local.Problems.Concat(local.Buildings.SelectMany(each => each.Problems)).OrderByDescending(each => each.Severity)];
        for (int offset = 0; offset <= problems.Length; offset++)
        {
            var some = (await pipeline.Jobs.ProblemsAsync(id, offset, 3, default))!;
            Assert.Equal(problems.Skip(offset).Take(3), some.Items);
            Assert.Equal(problems.Length, some.Total);
        }

        async Task<Paged<BuildingRow>> ListAsync(BuildingQuery query) => (await pipeline.Jobs.BuildingsAsync(id, query, default))!;
    }
}
