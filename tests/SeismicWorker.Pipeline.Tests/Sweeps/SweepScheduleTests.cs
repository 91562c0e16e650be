using Hangfire;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Microsoft.Extensions.Logging.Abstractions;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Sweeps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Sweeps;

public sealed class SweepScheduleTests
{
    [Fact]
    public async Task A_sweep_that_Hangfire_has_given_up_on_is_scheduled_again()
    {
        const string Due = "SELECT value FROM hangfire.set WHERE key = 'recurring-jobs' AND score > 0 ORDER BY value";
        await using var pipeline = await StorePipeline.StartAsync();
        var settings = pipeline.Get<PipelineSettings>();
        var options = new PostgreSqlStorageOptions { PrepareSchemaIfNecessary = false };
        var storage = new PostgreSqlStorage(new NpgsqlConnectionFactory(settings.Database, options), options);
        using var schedule = new SweepSchedule(new RecurringJobManager(storage), storage, settings, NullLogger<SweepSchedule>.Instance);
        schedule.Keep();

        // What Hangfire leaves after its last try.
        await pipeline.ExecuteAsync(
            """
            UPDATE hangfire.set SET score = -1 WHERE value = 'stalled-work';
            UPDATE hangfire.hash SET value = '' WHERE key = 'recurring-job:stalled-work' AND field = 'NextExecution';
            INSERT INTO hangfire.hash (key, field, value)
            VALUES ('recurring-job:stalled-work', 'Error', 'The disk is full.'), ('recurring-job:stalled-work', 'RetryAttempt', '5')
            """);
        Assert.Equal(["retention"], await pipeline.QueryAsync<string>(Due));

        schedule.Keep();

        Assert.Equal(["retention", "stalled-work"], await pipeline.QueryAsync<string>(Due));
    }
}
