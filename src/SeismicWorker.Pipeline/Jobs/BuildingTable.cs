using Dapper;
using Npgsql;
using NpgsqlTypes;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Monitoring;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>The buildings of a job, each with its input and in time its result.</summary>
internal static class BuildingTable
{
    // The step's row is locked first, so nothing is saved after a cancellation. Progress clears the attempts against the step.
    private const string SaveResult = $"""
        WITH step AS (
            UPDATE steps SET attempts = least(attempts, 1) WHERE job_id = @JobId AND kind = @Kind AND number = @Number RETURNING 1),
        saved AS (
            UPDATE buildings
            SET status = @Status, result = @Result::json, reuse_key = @reuseKey, reused = @reused, finished_at = now(), {Listing.Assignments}
            WHERE job_id = @JobId AND position = @position AND status IS NULL AND EXISTS (SELECT FROM step) RETURNING 1),
        counted AS (INSERT INTO tallies (name, total) SELECT @Tally, 1 FROM saved {Tallies.AddToExisting})
        SELECT EXISTS (SELECT FROM step)
        """;

    /// <returns>The number of chunks.</returns>
    public static async Task<int> AddAsync(NpgsqlConnection connection, Guid jobId, IReadOnlyList<PortfolioEntry> entries, int chunkSize)
    {
        await using var copy = await connection.BeginBinaryImportAsync(
            """
            COPY buildings (job_id, position, chunk, building_id, name, input, list_group, listing, problems, errors, warnings)
            FROM STDIN (FORMAT BINARY)
            """);
        foreach (var (position, entry) in entries.Index())
        {
            var listing = Listing.Of(position, entry);
            await copy.StartRowAsync();
            await copy.WriteAsync(jobId);
            await copy.WriteAsync(position);
            await copy.WriteAsync(position / chunkSize);
            await copy.WriteAsync(StoredText.From(entry.Id));
            await copy.WriteAsync(StoredText.From(entry.Name));
            await copy.WriteAsync(StoredJson.Write(entry), NpgsqlDbType.Json);
            await copy.WriteAsync(listing.Group);
            await copy.WriteAsync(listing.Row, NpgsqlDbType.Json);
            await copy.WriteAsync(listing.Problems, NpgsqlDbType.Json);
            await copy.WriteAsync(listing.Errors);
            await copy.WriteAsync(listing.Warnings);
        }

        await copy.CompleteAsync();
        return (entries.Count + chunkSize - 1) / chunkSize;
    }

    public static Task<int> CountAsync(NpgsqlConnection connection, Guid jobId) =>
        connection.ExecuteScalarAsync<int>("SELECT count(*)::int FROM buildings WHERE job_id = @jobId", new { jobId });

    /// <summary>Those of a chunk that have no result, in file order.</summary>
    public static Task<IEnumerable<WaitingBuilding>> WaitingAsync(NpgsqlConnection connection, Guid jobId, int chunk) =>
        connection.QueryAsync<WaitingBuilding>(
            """
            SELECT position, building_id AS Id, name, input, organisation_id AS OrganisationId FROM buildings JOIN jobs ON jobs.id = job_id
            WHERE job_id = @jobId AND chunk = @chunk AND buildings.status IS NULL ORDER BY position
            """,
            new { jobId, chunk });

    /// <summary>The first result stands. It is stored without its input, which the row already has.</summary>
    /// <param name="reuseKey">Null unless a later job may take the result.</param>
    /// <returns>False when the job has been cancelled or deleted.</returns>
    public static Task<bool> SaveResultAsync(
        NpgsqlConnection connection, Step step, int position, BuildingResult result, byte[]? reuseKey = null, bool reused = false)
    {
        string status = result.Status.ToString().ToLowerInvariant();
        var parameters = new DynamicParameters(Listing.Of(position, result));
        parameters.AddDynamicParams(step);
        parameters.AddDynamicParams(new
        {
            position,
            reuseKey,
            reused,
            Status = status,
            Result = StoredJson.Write(result with { Input = null }),
            Tally = Tallies.OfBuildings(reused ? "reused" : status),
        });
#pragma warning disable DAP018 // The analyser does not see the parameters of a DynamicParameters.
        return connection.ExecuteScalarAsync<bool>(SaveResult, parameters);
#pragma warning restore DAP018
    }

    /// <returns>How often it has now run out of time.</returns>
    public static Task<int> CountTimeoutAsync(NpgsqlConnection connection, Guid jobId, int position) => connection.ExecuteScalarAsync<int>(
        "UPDATE buildings SET timeouts = timeouts + 1 WHERE job_id = @jobId AND position = @position RETURNING timeouts", new { jobId, position });

    public static Task<StoredBuilding?> FindAsync(NpgsqlConnection connection, Guid jobId, int position) =>
        connection.QuerySingleOrDefaultAsync<StoredBuilding>(
            "SELECT input, result FROM buildings WHERE job_id = @jobId AND position = @position", new { jobId, position });

    /// <summary>By the index of its key, a building with that key in another of the organisation's jobs.</summary>
    public static async Task<Dictionary<int, StoredBuilding>> FindReusableAsync(
        NpgsqlConnection connection, Guid organisationId, Guid jobId, byte[]?[] keys) =>
        (await connection.QueryAsync<(int Index, string Input, string Result)>(
            """
            SELECT number::int - 1, input, result FROM unnest(@keys) WITH ORDINALITY AS wanted (key, number), LATERAL (
                SELECT input, result FROM buildings JOIN jobs ON jobs.id = job_id
                WHERE reuse_key = key AND job_id <> @jobId AND organisation_id = @organisationId LIMIT 1) found
            """,
            new { organisationId, jobId, keys })).ToDictionary(row => row.Index, row => new StoredBuilding(row.Input, row.Result));

    /// <summary>In file order, without their inputs.</summary>
    public static async Task<List<BuildingResult>> SummariesAsync(NpgsqlConnection connection, Guid jobId) =>
        await connection.QueryUnbufferedAsync<string>("SELECT result FROM buildings WHERE job_id = @jobId ORDER BY position", new { jobId })
            .Select(result => StoredJson.Read<BuildingResult>(result) with { Input = null })
            .ToListAsync();

    /// <summary>The stored entries of some buildings, in file order.</summary>
    public static Task<IEnumerable<string>> InputsAsync(NpgsqlConnection connection, Guid jobId, int first, int count) =>
        connection.QueryAsync<string>(
            "SELECT input FROM buildings WHERE job_id = @jobId AND position >= @first AND position < @first + @count ORDER BY position",
            new { jobId, first, count });
}

/// <param name="Input">A stored <see cref="PortfolioEntry"/>.</param>
internal sealed record WaitingBuilding(int Position, string Id, string Name, string Input, Guid OrganisationId);

/// <param name="Input">A stored <see cref="PortfolioEntry"/>.</param>
/// <param name="Result">A stored <see cref="BuildingResult"/>; null while it waits.</param>
internal sealed record StoredBuilding(string Input, string? Result)
{
    /// <summary>A result has its input exactly when it has a fingerprint. Any other is returned as it is.</summary>
    public static BuildingResult WithInput(BuildingResult summary, string input) =>
        summary.Fingerprint is null ? summary : summary with { Input = StoredJson.Read<PortfolioEntry>(input).Building };

    public PortfolioEntry ToEntry() => StoredJson.Read<PortfolioEntry>(Input);

    public BuildingResult? ToSummary() => Result is null ? null : StoredJson.Read<BuildingResult>(Result);

    public BuildingResult? ToResult() => ToSummary() is { } summary ? WithInput(summary, Input) : null;
}
