using Dapper;
using DbUp;
using DbUp.Postgresql;
using Hangfire.PostgreSql;
using Microsoft.Extensions.Logging;
using Npgsql;
using SeismicWorker.Pipeline.Hosting;

namespace SeismicWorker.Pipeline.Storage;

/// <summary>Brings the schema up to date. Any number of processes may do so at once.</summary>
internal sealed class Migrator(string connectionString, ILogger<Database> logger)
{
    // Any number serves, so long as every release uses the same one.
    private const long LockKey = 0x5E15_311C;

    public async Task MigrateAsync(CancellationToken cancellation)
    {
        await using var source = DataSources.ForMigration(connectionString);
        await new Database(source, logger).TransactAsync(
            async guard =>
            {
                // Neither DbUp nor Hangfire keeps out a second installer. The lock goes with the transaction, even if this process dies.
                await guard.ExecuteAsync(
                    new CommandDefinition("SELECT pg_advisory_xact_lock(@LockKey)", new { LockKey }, cancellationToken: cancellation));
                RunScripts(source);
                InstallHangfire(source);
                return true;
            },
            cancellation);
    }

    private static void RunScripts(NpgsqlDataSource source)
    {
        var outcome = DeployChanges.To.PostgresqlDatabase(new PostgresqlConnectionManager(source))
            .WithScriptsEmbeddedInAssembly(typeof(Migrator).Assembly)
            .JournalToPostgresqlTable("public", "migrations")
            .WithTransactionPerScript()
            .WithVariablesDisabled()
            .LogToNowhere()
            .Build()
            .PerformUpgrade();
        if (!outcome.Successful)
        {
            throw new StartupException($"The database migration {outcome.ErrorScript?.Name} failed: {outcome.Error.Message}", outcome.Error);
        }
    }

    private static void InstallHangfire(NpgsqlDataSource source)
    {
        using var connection = source.OpenConnection();
        PostgreSqlObjectsInstaller.Install(connection);
    }
}
