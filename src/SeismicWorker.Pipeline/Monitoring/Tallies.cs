using Dapper;
using Npgsql;

namespace SeismicWorker.Pipeline.Monitoring;

/// <summary>Running totals for the metrics. They commit with what they count, and deleting a job does not lower them.</summary>
internal static class Tallies
{
    public const string AddToExisting = "ON CONFLICT (name, shard) DO UPDATE SET total = tallies.total + excluded.total";
    public const string StalledSteps = "steps.stalled";

    public static string OfBuildings(string outcome) => $"buildings.{outcome}";

    public static string OfJobs(string status) => $"jobs.{status}";

    public static Task<int> AddAsync(NpgsqlConnection connection, string name, int count = 1) =>
        connection.ExecuteAsync($"INSERT INTO tallies (name, total) VALUES (@name, @count) {AddToExisting}", new { name, count });

    public static async Task<Dictionary<string, long>> ReadAsync(NpgsqlConnection connection) =>
        (await connection.QueryAsync<(string, long)>("SELECT name, sum(total)::bigint FROM tallies GROUP BY name")).ToDictionary();
}
