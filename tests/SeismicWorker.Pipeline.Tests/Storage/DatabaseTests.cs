using Dapper;
using Npgsql;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Storage;

public sealed class DatabaseTests
{
    [Fact]
    public async Task Work_that_loses_its_connection_is_run_again()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        const string HangUp = "SELECT pg_terminate_backend(pg_backend_pid()), pg_sleep(60)";
        int tries = 0;

        int answer = await pipeline.Get<Database>().TransactAsync(
            transaction => transaction.ExecuteScalarAsync<int>(++tries == 1 ? HangUp : "SELECT 7"), default);

        Assert.Equal((7, 2), (answer, tries));
    }

    [Fact]
    public async Task The_server_is_told_to_drop_a_client_that_vanishes_or_freezes_however_often_the_connection_is_used()
    {
        await using var source = DataSources.ForWork($"{Servers.Database};Maximum Pool Size=1");
        for (int use = 0; use < 2; use++)
        {
            await using var connection = await source.OpenConnectionAsync();
            Assert.Equal(
                ("30", "1min"),
                await connection.QuerySingleAsync<(string, string)>(
                    "SELECT current_setting('tcp_keepalives_idle'), current_setting('idle_in_transaction_session_timeout')"));
        }
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData(";maxautoprepare=0", 0)]
    public async Task A_statement_that_is_repeated_is_prepared_unless_the_operator_says_not(string choice, int prepared)
    {
        await using var source = DataSources.ForWork(Servers.Database + choice);
        await using var connection = await source.OpenConnectionAsync();
        for (int use = 0; use < 10; use++)
        {
            await connection.ExecuteAsync("SELECT 1");
        }

        Assert.Equal(prepared, await connection.ExecuteScalarAsync<int>("SELECT count(*) FROM pg_prepared_statements"));
    }

    [Fact]
    public async Task The_planner_knows_of_a_large_job_before_its_first_chunk_is_taken()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        await pipeline.ExecuteAsync("ALTER TABLE buildings SET (autovacuum_enabled = off); ALTER TABLE steps SET (autovacuum_enabled = off)");
        var id = await pipeline.SubmitAsync(Uploads.BareBuildings(StepKind.LargestSmallJob + 1));

        await pipeline.DeliverAsync();

        Assert.Equal(
            ["buildings", "steps"],
            await pipeline.QueryAsync<string>($"SELECT tablename::text FROM pg_stats WHERE most_common_vals::text = '{{{id}}}' ORDER BY 1"));
    }

    [Fact]
    public async Task A_transaction_that_fails_changes_nothing_and_sends_nothing()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var id = await pipeline.SubmitAsync(Uploads.BareBuildings(1));
        await pipeline.TakeMessagesAsync();

        await Assert.ThrowsAsync<PostgresException>(() => pipeline.Get<Database>().TransactAsync(
            async transaction =>
            {
                await JobTable.MoveAsync(transaction, id, JobStatus.Assembling);
                await StepTable.AddAsync(transaction, new(id, StepKind.Assemble));
                return await transaction.ExecuteAsync("SELECT 1 / 0");
            },
            default));

        Assert.Equal(JobStatus.Queued, (await pipeline.JobAsync(id)).Status);
        Assert.Empty(await pipeline.TakeMessagesAsync());
    }
}
