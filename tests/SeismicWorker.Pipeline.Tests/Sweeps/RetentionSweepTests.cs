using SeismicWorker.Pipeline.Sweeps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Sweeps;

public sealed class RetentionSweepTests
{
    [Fact]
    public async Task Only_jobs_that_finished_long_enough_ago_are_deleted_and_none_unless_asked()
    {
        await using var keeping = await StorePipeline.StartAsync();
        await using var deleting = await StorePipeline.StartAsync(sharing: keeping, settings: new() { ["SEISMIC_RETENTION_DAYS"] = "30" });
        foreach (var (name, daysAgo) in new[] { ("old", "31"), ("recent", "29"), ("unfinished", "NULL") })
        {
            var id = await keeping.SubmitAsync(Uploads.BareBuildings(1), name);
            await keeping.ExecuteAsync(
                $"UPDATE jobs SET created_at = now() - interval '9 years', finished_at = now() - {daysAgo} * interval '1 day' WHERE id = '{id}'");
        }

        Assert.Equal(0, await keeping.Get<RetentionSweep>().RunAsync(default));
        Assert.Equal(1, await deleting.Get<RetentionSweep>().RunAsync(default));

        Assert.Equal(["recent", "unfinished"], await keeping.QueryAsync<string>("SELECT file_name FROM jobs ORDER BY file_name"));
    }
}
