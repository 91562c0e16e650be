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
