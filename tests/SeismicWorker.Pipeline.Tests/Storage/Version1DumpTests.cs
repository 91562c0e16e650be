using System.Text.Json.Nodes;
using ClosedXML.Excel;
using Npgsql;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Storage;

/// <summary>
/// The dump is of a version 0.1.0 database, with synthetic jobs at each stage and their messages in the outbox.
/// If a test fails, mend the code and not the dump.
/// </summary>
public sealed class Version1DumpTests
{
    [Fact]
    public async Task A_restored_dump_keeps_its_results_and_its_waiting_messages_finish_its_jobs()
    {
        var settings = await Servers.NewSettingsAsync();
        await using (var source = NpgsqlDataSource.Create(settings["SEISMIC_DATABASE"]))
        {
            await using var restore = source.CreateCommand(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Storage/Version1/dump.sql")));
            await restore.ExecuteNonQueryAsync();
        }

        await using var pipeline = await StorePipeline.StartAsync(settings: settings);

        var jobs = (await pipeline.Jobs.ListAsync(10, null, default)).Jobs;
        Assert.Equal([JobStatus.Queued, JobStatus.Assessing, JobStatus.Assembling, JobStatus.Completed], jobs.Select(job => job.Status));
        var done = jobs[^1];
        var kept = (await pipeline.Jobs.FindBuildingAsync(done.Id, 0, default))!;
        Assert.Equal(new BuildingCounts(2, 1, 1, 0), done.Buildings);
        Assert.Equal(("Synthetic shop in Ōtaki", ">100%NBS (IL2)"), (kept.Name, kept.Rating!.Text));
        Assert.Equal(kept.Rating.Text, (string?)JsonNode.Parse(await pipeline.ResultsTextAsync(done.Id))!["buildings"]![0]!["rating"]);

        // That release did not judge whether a rating is complete, so nothing may now say that it is.
        Assert.Null(kept.Incomplete);
        Assert.Null((await pipeline.Jobs.BuildingsAsync(done.Id, new(), default))!.Items[0].Incomplete);
        Assert.Equal(2, (await pipeline.Jobs.BuildingsAsync(done.Id, new(), default))!.Items.Count);
        Assert.Contains((await pipeline.Jobs.ProblemsAsync(done.Id, 0, 99, default))!.Items, problem => problem.BuildingId == "Bad");
        using var report = new XLWorkbook((await pipeline.Jobs.OpenFileAsync(done.Id, JobFiles.Report, default))!);
        Assert.Contains(report.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.CachedValue.Equals(kept.Name));

        await pipeline.DrainAsync();

        foreach (var job in jobs)
        {
            var now = await pipeline.JobAsync(job.Id);
            Assert.Equal((JobStatus.Completed, 1), (now.Status, now.Buildings.Assessed));
        }

        // Only the job that was still to be read has a record of its headings. The others run again without one.
        Assert.Contains((await pipeline.Jobs.FindReadingAsync(jobs[0].Id, default))!.List.Guess.Headings, heading => heading.Column == "building_id");
        Assert.Null(await pipeline.Jobs.FindReadingAsync(done.Id, default));
        var again = (await pipeline.Jobs.RerunAsync(done.Id, default))!;
        await pipeline.DrainAsync();
        Assert.Equal(done.Buildings, (await pipeline.JobAsync(again.Id)).Buildings);

        // A later engine may score the building differently, and then says so in place of a workbook.
        Assert.NotEqual(DetailState.Pending, (await pipeline.Jobs.RequestDetailAsync(done.Id, 0, default))!.State);
    }

    [Theory]
    [InlineData("read-large")]
    [InlineData("assemble-large")]
    public void The_messages_of_large_jobs_are_read_too(string kind) => Assert.Equal(
        new Step(Guid.AllBitsSet, kind),
        Route.ByKind[kind].Read("""{"format_version":1,"value":{"job_id":"ffffffff-ffff-ffff-ffff-ffffffffffff","format_version":1}}"""));
}
