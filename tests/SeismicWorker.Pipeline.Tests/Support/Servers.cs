using Dapper;
using Npgsql;
using SeismicWorker.Pipeline.Hosting;

namespace SeismicWorker.Pipeline.Tests.Support;

/// <summary>The PostgreSQL and RabbitMQ that scripts/test.sh starts.</summary>
internal static class Servers
{
    public static string Broker => Setting("SEISMIC_TEST_BROKER");

    public static string Database => Setting("SEISMIC_TEST_DATABASE");

    /// <summary>The settings of a service with an empty database of its own.</summary>
    public static async Task<Dictionary<string, string>> NewSettingsAsync()
    {
        var address = new NpgsqlConnectionStringBuilder(Database);
        await using var connection = new NpgsqlConnection(address.ConnectionString);
        address.Database = $"test_{Guid.NewGuid():N}";
        await connection.ExecuteAsync($"CREATE DATABASE {address.Database}");
        return new() { ["SEISMIC_DATABASE"] = address.ConnectionString, ["SEISMIC_BROKER"] = Broker };
    }

    public static SettingSource AsSource(this Dictionary<string, string> settings) => new(settings.GetValueOrDefault);

    private static string Setting(string name) => Environment.GetEnvironmentVariable(name)
        ?? throw new InvalidOperationException($"This test needs PostgreSQL and RabbitMQ, and {name} is not set. Run it with scripts/test.sh.");
}
