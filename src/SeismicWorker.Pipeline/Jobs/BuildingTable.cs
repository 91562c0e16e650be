using Dapper;
using Npgsql;
using NpgsqlTypes;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>The buildings of a job, each with its input and in time its result.</summary>
internal static class BuildingTable
{
    /// <returns>The number of chunks.</returns>
    public static async Task<int> AddAsync(NpgsqlConnection connection, Guid jobId, IReadOnlyList<PortfolioEntry> entries, int chunkSize)
    {
        await using var copy = await connection.BeginBinaryImportAsync(
            "COPY buildings (job_id, position, chunk, building_id, name, input) FROM STDIN (FORMAT BINARY)");
        foreach (var (position, entry) in entries.Index())
        {
            await copy.StartRowAsync();
            await copy.WriteAsync(jobId);
            await copy.WriteAsync(position);
            await copy.WriteAsync(position / chunkSize);
            await copy.WriteAsync(StoredText.From(entry.Id));
            await copy.WriteAsync(StoredText.From(entry.Name));
            await copy.WriteAsync(StoredJson.Write(entry), NpgsqlDbType.Json);
        }

        await copy.CompleteAsync();
        return (entries.Count + chunkSize - 1) / chunkSize;
    }

    /// <summary>Those of a chunk that have no result, in file order.</summary>
    public static Task<IEnumerable<WaitingBuilding>> WaitingAsync(NpgsqlConnection connection, Guid jobId, int chunk) =>
        connection.QueryAsync<WaitingBuilding>(
            """
            SELECT position, building_id AS Id, name, input FROM buildings
            WHERE job_id = @jobId AND chunk = @chunk AND status IS NULL ORDER BY position
            """,
            new { jobId, chunk });

    /// <summary>The first result stands.</summary>
    public static Task<int> SaveResultAsync(NpgsqlConnection connection, Guid jobId, int position, BuildingResult result) =>
        connection.ExecuteAsync(
            "UPDATE buildings SET status = @Status, result = @Result::json WHERE job_id = @jobId AND position = @position AND status IS NULL",
            new { jobId, position, Status = result.Status.ToString().ToLowerInvariant(), Result = StoredJson.Write(result) });

    /// <summary>In file order.</summary>
    public static async Task<List<BuildingResult>> ResultsAsync(NpgsqlConnection connection, Guid jobId) =>
        await connection.QueryUnbufferedAsync<string>("SELECT result FROM buildings WHERE job_id = @jobId ORDER BY position", new { jobId })
            .Select(StoredJson.Read<BuildingResult>)
            .ToListAsync();
}

/// <param name="Input">A stored <see cref="PortfolioEntry"/>.</param>
internal sealed record WaitingBuilding(int Position, string Id, string Name, string Input);
