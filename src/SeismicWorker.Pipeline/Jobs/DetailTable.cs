using Dapper;
using Npgsql;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>The full assessments and workbooks that have been asked for.</summary>
internal static class DetailTable
{
    private const string ThisBuilding = "job_id = @jobId AND position = @position";

    /// <returns>Null until a worker has finished with it.</returns>
    public static async Task<BuildingDetail?> FindAsync(NpgsqlConnection connection, Guid jobId, int position) =>
        (await connection.QueryAsync<(string? Result, string? Reason)>(
            $"SELECT result, reason FROM building_details WHERE {ThisBuilding}", new { jobId, position })).SingleOrDefault() switch
        {
            ({ } result, _) => new(DetailState.Ready, StoredJson.Read<BuildingResult>(result), null),
            (_, { } reason) => Unavailable(reason),
            _ => null,
        };

    public static Task<byte[]?> FindWorkbookAsync(NpgsqlConnection connection, Guid jobId, int position) =>
        connection.ExecuteScalarAsync<byte[]>($"SELECT workbook FROM building_details WHERE {ThisBuilding}", new { jobId, position });

    /// <returns>Null when there is no such building.</returns>
    public static async Task<BuildingDetail?> RequestAsync(NpgsqlConnection transaction, Guid jobId, int position)
    {
        if (await BuildingTable.FindAsync(transaction, jobId, position) is not { } building)
        {
            return null;
        }

        switch (building.ToSummary())
        {
            case { Status: BuildingStatus.Assessed, Rating: not null }:
                await StepTable.AddAsync(transaction, new Step(jobId, StepKind.Detail, position));
                break;
            case { Status: BuildingStatus.Assessed }:
                return Unavailable("The building was screened, so it has a range of scores and no calculations of its own.");
            case not null:
                return Unavailable("The building was not assessed, so it has no calculations. Its problems say why.");
            case null when await JobTable.FindAsync(transaction, jobId) is { FinishedAt: not null }:
                return Unavailable("The job was stopped before this building was assessed. Run it again.");
        }

        return new(DetailState.Pending, null, null);
    }

    public static Task SaveAsync(NpgsqlConnection transaction, Guid jobId, int position, BuildingResult result, byte[] workbook) =>
        transaction.ExecuteAsync(
            "INSERT INTO building_details (job_id, position, result, workbook) VALUES (@jobId, @position, @Result::json, @workbook)",
            new { jobId, position, Result = StoredJson.Write(result), workbook });

    public static Task RefuseAsync(NpgsqlConnection transaction, Guid jobId, int position, string reason) => transaction.ExecuteAsync(
        "INSERT INTO building_details (job_id, position, reason) VALUES (@jobId, @position, @Reason)",
        new { jobId, position, Reason = StoredText.From(reason) });

    private static BuildingDetail Unavailable(string reason) => new(DetailState.Unavailable, null, reason);
}
