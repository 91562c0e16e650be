using Dapper;
using Microsoft.Extensions.Logging.Abstractions;
using Npgsql;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Storage;

public sealed class MigratorTests
{
    [Fact]
    public async Task Many_migrators_at_once_run_each_script_once()
    {
        const int Starters = 6;
        var settings = new PipelineSettings((await Servers.NewSettingsAsync()).AsSource());
        await using var source = NpgsqlDataSource.Create(settings.Database);
        using var together = new Barrier(Starters);

        await Task.WhenAll(Enumerable.Range(0, Starters).Select(_ => Task.Factory.StartNew(
            () =>
            {
                together.SignalAndWait();
                return new Migrator(settings.Database, NullLogger<Database>.Instance).MigrateAsync(default);
            },
            default, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap()));

        await using var connection = await source.OpenConnectionAsync();
        var applied = await connection.QueryAsync<string>("SELECT scriptname FROM migrations ORDER BY schemaversionsid");
        Assert.Equal("0001_jobs.sql", applied.First());
        Assert.Equal(typeof(Migrator).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal), applied);
        Assert.Equal(1, await connection.ExecuteScalarAsync<int>("SELECT count(*) FROM hangfire.schema"));
    }

    [Fact]
    public async Task A_migration_outlasts_the_time_limits_of_the_client_and_the_server()
    {
        string address = (await Servers.NewSettingsAsync())["SEISMIC_DATABASE"];
        await using var connection = new NpgsqlConnection(address);
        await connection.ExecuteAsync(
            $"""
            CREATE FUNCTION dawdle() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
                PERFORM pg_sleep(1.1) FROM pg_event_trigger_ddl_commands()
                WHERE object_identity = 'public.jobs_newest' AND to_regclass('steps') IS NULL;
            END $$;
            CREATE EVENT TRIGGER dawdle ON ddl_command_end WHEN TAG IN ('CREATE INDEX') EXECUTE FUNCTION dawdle();
            ALTER DATABASE {connection.Database} SET statement_timeout = '1s';
            ALTER DATABASE {connection.Database} SET idle_in_transaction_session_timeout = '1s'
            """);

        await new Migrator($"{address};Command Timeout=1", NullLogger<Database>.Instance).MigrateAsync(default);

        Assert.Equal(0, await connection.ExecuteScalarAsync<int>("SELECT count(*) FROM jobs"));
    }

    [Fact]
    public async Task Migrating_again_keeps_the_jobs()
    {
        await using var pipeline = await StorePipeline.StartAsync();
        var id = await pipeline.SubmitAsync(Uploads.BareBuildings(1));

        await pipeline.Get<Migrator>().MigrateAsync(default);

        Assert.Equal(id, Assert.Single((await pipeline.Jobs.ListAsync(10, null, default)).Jobs).Id);
    }
}
