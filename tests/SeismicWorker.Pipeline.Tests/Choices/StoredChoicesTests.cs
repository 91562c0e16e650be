using ClosedXML.Excel;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Sweeps;
using SeismicWorker.Pipeline.Tests.Steps;
using SeismicWorker.Pipeline.Tests.Support;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Tests.Choices;

public sealed class StoredChoicesTests
{
    private static readonly byte[] Coded = Lists.Bytes("Ref,Town,Year Built,Storeys,Construction\nP1,Napier,1972,1,Type K");
    private static readonly MappingRow AsWall = new("", "system", "Type K", "wall");

    [Fact]
    public async Task The_reports_say_how_each_heading_was_read_as_a_local_runs_do()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        byte[] list = Lists.Bytes(Lists.Unclear);
        var id = await pipeline.SubmitAsync(list, Lists.FileName);
        await pipeline.DrainAsync();

        string results = await pipeline.ResultsTextAsync(id);
        Assert.Equal(Shop.JsonOf(Shop.AssessLocally(list, Lists.FileName)), results);
        Assert.Contains("It may stand for year_designed", results);
        using var report = new XLWorkbook((await pipeline.Jobs.OpenFileAsync(id, JobFiles.Report, default))!);
        Assert.Contains(report.Worksheet("Headings").CellsUsed(), cell => cell.GetString() == "No. of Storeys");
        Assert.False((await pipeline.Jobs.FindReadingAsync(id, default))!.IsAsking);
    }

    [Fact]
    public async Task Choices_reach_only_their_organisations_uploads_on_the_pages()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var other = await pipeline.NewOrganisationAsync();
        await pipeline.Jobs.Choices.RememberAsync([AsWall, new("Soil Class", MappingRow.NoColumn)], default);
        var kept = Assert.Single(await pipeline.Jobs.Choices.ListAsync(default));
        Assert.Empty(await other.Choices.ListAsync(default));
        Assert.Empty(await other.Choices.ForgetAsync([kept.Id], default));

        var own = await pipeline.Jobs.SubmitInPersonAsync(Lists.FileName, Coded, default);
        var others = await other.SubmitInPersonAsync(Lists.FileName, Coded, default);
        var byApi = await pipeline.SubmitAsync(Coded);
        await pipeline.DeliverAsync();

        Assert.Equal([AsWall], (await pipeline.Jobs.FindReadingAsync(own.Id, default))!.List.Mapping);
        Assert.True(await other.FindReadingAsync(others.Id, default) is { IsAsking: true, List.Mapping: [] });
        Assert.True(await pipeline.Jobs.FindReadingAsync(byApi, default) is { IsAsking: false, List.Mapping: [] });
        Assert.Null(await other.FindReadingAsync(own.Id, default));
        Assert.Null(await other.ReplaceAsync(own.Id, ReadingRequest.Plain, default));
    }

    [Fact]
    public async Task A_job_keeps_its_mapping_and_a_result_is_reused_only_under_the_same_one()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var jobs = pipeline.Jobs;
        await jobs.Choices.RememberAsync([AsWall], default);
        var first = await jobs.SubmitInPersonAsync(Lists.FileName, Coded, default);

        // It changes before any worker has read the upload.
        await jobs.Choices.RememberAsync([AsWall with { Means = "frame" }], default);
        await pipeline.DrainAsync();
        var again = (await jobs.RerunAsync(first.Id, default))!;
        var later = await jobs.SubmitInPersonAsync(Lists.FileName, Coded, default);
        await pipeline.DrainAsync();

        foreach (var (job, system, reused) in new[] { (first, "Wall", 0), (again, "Wall", 1), (later, "Frame", 0) })
        {
            var building = (await jobs.FindBuildingAsync(job.Id, 0, default))!;
            Assert.Equal((system, reused), ($"{building.Listed!.System}", (await pipeline.JobAsync(job.Id)).Reused));
        }
    }

    [Fact]
    public async Task Other_choices_stop_the_job_that_ran_on_the_guess()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var guessed = await pipeline.Jobs.SubmitInPersonAsync(Lists.FileName, Coded, default);
        await pipeline.DeliverAsync();

        var chosen = (await pipeline.Jobs.ReplaceAsync(guessed.Id, new([AsWall]), default))!;

        Assert.Equal(JobStatus.Cancelled, (await pipeline.JobAsync(guessed.Id)).Status);
        var reading = (await pipeline.Jobs.FindReadingAsync(guessed.Id, default))!;
        Assert.Equal((false, chosen.Id), (reading.IsAsking, reading.ReplacedBy));
        Assert.True(await pipeline.Jobs.DeleteAsync(chosen.Id, default));
        Assert.Null((await pipeline.Jobs.FindReadingAsync(guessed.Id, default))!.ReplacedBy);
    }

    [Fact]
    public async Task Retention_removes_an_unanswered_job_with_its_rows_and_the_choices_that_went_unused()
    {
        await using var pipeline = await StorePipeline.StartAsync(settings: new() { ["SEISMIC_RETENTION_DAYS"] = "30" });
        await pipeline.Jobs.Choices.RememberAsync([AsWall, new("Vintage\0", "year_designed")], default);
        await pipeline.ExecuteAsync("UPDATE remembered_choices SET used_at = now() - interval '31 days'");
        await pipeline.Jobs.SubmitInPersonAsync(Lists.FileName, Lists.Bytes(Lists.Unclear), default);
        await pipeline.DrainAsync();
        Assert.Equal([true], await pipeline.QueryAsync<bool>("SELECT is_asking FROM job_readings"));
        await pipeline.ExecuteAsync("UPDATE jobs SET finished_at = finished_at - interval '31 days'");

        Assert.Equal(1, await pipeline.Get<RetentionSweep>().RunAsync(default));

        Assert.Empty(await pipeline.QueryAsync<Guid>("SELECT job_id FROM job_readings"));
        Assert.Equal(AsWall, Assert.Single(await pipeline.Jobs.Choices.ListAsync(default)).Row);
    }

    [Fact]
    public async Task Past_the_limit_the_longest_unused_choice_is_forgotten()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        await pipeline.Jobs.Choices.RememberAsync([AsWall], default);

        await pipeline.Jobs.Choices.RememberAsync(Enumerable.Range(0, OrganisationChoices.Most).Select(code => AsWall with { Value = $"K{code}" }), default);

        var kept = await pipeline.Jobs.Choices.ListAsync(default);
        Assert.Equal(OrganisationChoices.Most, kept.Count);
        Assert.DoesNotContain(kept, choice => choice.Row == AsWall);
    }
}
