using Dapper;
using Npgsql;

namespace SeismicWorker.Pipeline.Storage;

/// <summary>How the pipeline connects to PostgreSQL.</summary>
internal static class DataSources
{
    // Left alone, the server takes over two hours to notice that a client's machine has gone, and keeps its locks until then.
    private const string DropTheVanished = "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 5";

    /// <summary>A process that freezes inside a transaction loses it after a minute, and so cannot hold up a job or the outbox for good.</summary>
    public static NpgsqlDataSource ForWork(string connectionString)
    {
        var address = new NpgsqlConnectionStringBuilder(connectionString);

        // Parsing and planning the same few statements is otherwise a third of the server's work. There is room for every one that we have.
        if (!address.ShouldSerialize("Max Auto Prepare"))
        {
            address.MaxAutoPrepare = 200;
        }

        return Build(address, $"{DropTheVanished}; SET idle_in_transaction_session_timeout = '1min'");
    }

    /// <summary>No time limit, of the client's or the server's: migrating a large table can outlast any.</summary>
    public static NpgsqlDataSource ForMigration(string connectionString) => Build(
        new(connectionString) { CommandTimeout = 0 },
        $"{DropTheVanished}; SET idle_in_transaction_session_timeout = 0; SET statement_timeout = 0; SET lock_timeout = 0");

    private static NpgsqlDataSource Build(NpgsqlConnectionStringBuilder address, string session)
    {
        // The reset would undo the session's settings, and cost a statement at each use.
        address.NoResetOnClose = true;
        return new NpgsqlDataSourceBuilder(address.ConnectionString)
            .UsePhysicalConnectionInitializer(connection => connection.Execute(session), connection => connection.ExecuteAsync(session))
            .Build();
    }
}
