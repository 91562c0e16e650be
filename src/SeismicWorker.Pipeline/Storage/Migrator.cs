using Dapper;
using DbUp;
using Hangfire.PostgreSql;
using Npgsql;
using SeismicWorker.Pipeline.Hosting;

namespace SeismicWorker.Pipeline.Storage;

/// <summary>Brings the schema up to date. Any number of processes may do so at once.</summary>
internal sealed class Migrator(Database database, string connectionString)
{
    // Any number serves, so long as every release uses the same one.
    private const long LockKey = 0x5E15_311C;

    public Task MigrateAsync(CancellationToken cancellation) => database.TransactAsync(
        async guard =>
        {
            // Neither DbUp nor Hangfire keeps out a second installer. The lock goes with the transaction, even if this process dies.
            await guard.ExecuteAsync(
                new CommandDefinition("SELECT pg_advisory_xact_lock(@LockKey)", new { LockKey }, commandTimeout: 0, cancellationToken: cancellation));
            RunScripts();
            InstallHangfire();
            return true;
        },
        cancellation);

    private void RunScripts()
    {
        var outcome = DeployChanges.To.PostgresqlDatabase(connectionString)
            .WithScriptsEmbeddedInAssembly(typeof(Migrator).Assembly)
            .JournalToPostgresqlTable("public", "migrations")
            .WithTransactionPerScript()
            .WithVariablesDisabled()

            // No limit: a migration of a large table can outlast the usual 30 s.
            .WithExecutionTimeout(TimeSpan.Zero)
            .LogToNowhere()
            .Build()
            .PerformUpgrade();
        if (!outcome.Successful)
        {
            throw new StartupException($"The database migration {outcome.ErrorScript?.Name} failed: {outcome.Error.Message}", outcome.Error);
        }
    }

    private void InstallHangfire()
    {
        using var connection = new NpgsqlConnection(connectionString);
        connection.Open();
        PostgreSqlObjectsInstaller.Install(connection);
    }
}
