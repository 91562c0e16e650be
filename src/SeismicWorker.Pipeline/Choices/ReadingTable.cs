using Dapper;
using Npgsql;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Choices;

/// <summary>How each job's upload is to be read, and how it was. Changes are made inside the caller's transaction.</summary>
internal static class ReadingTable
{
    public static Task AddAsync(NpgsqlConnection transaction, Guid id, ReadingRequest request) => transaction.ExecuteAsync(
        "INSERT INTO job_readings (job_id, request) VALUES (@id, @Request::json)", new { id, Request = StoredJson.Write(request) });

    public static async Task<ReadingRequest> RequestAsync(NpgsqlConnection connection, Guid id) =>
        await connection.ExecuteScalarAsync<string?>("SELECT request FROM job_readings WHERE job_id = @id", new { id }) is { } stored
            ? StoredJson.Read<ReadingRequest>(stored)
            : ReadingRequest.Plain;

    /// <summary>The request becomes the mapping that was used, so that running the job again reads it in the same way.</summary>
    public static Task RecordAsync(NpgsqlConnection transaction, Guid id, ChosenReading read) => transaction.ExecuteAsync(
        """
        INSERT INTO job_readings (job_id, request, headings, reading, is_asking) VALUES (@id, @Request::json, @Headings::json, @Reading::json, @Asks)
        ON CONFLICT (job_id) DO UPDATE
        SET request = excluded.request, headings = excluded.headings, reading = excluded.reading, is_asking = excluded.is_asking
        """,
        new
        {
            id,
            Request = StoredJson.Write(new ReadingRequest(read.List.Mapping)),
            Headings = StoredJson.Write(read.Portfolio.Guess.Headings),
            Reading = StoredJson.Write(read.List),
            read.Asks,
        });

    public static async Task<IReadOnlyList<HeadingReading>> HeadingsAsync(NpgsqlConnection connection, Guid id) =>
        await connection.ExecuteScalarAsync<string?>("SELECT headings FROM job_readings WHERE job_id = @id", new { id }) is { } stored
            ? StoredJson.Read<HeadingReading[]>(stored)
            : [];

    public static async Task<JobReading?> FindAsync(NpgsqlConnection connection, Guid id) =>
        (await connection.QueryAsync<(string Reading, bool IsAsking, Guid? ReplacedBy)>(
            "SELECT reading, is_asking, replaced_by FROM job_readings WHERE job_id = @id AND reading IS NOT NULL", new { id }))
            .Select(row => new JobReading(StoredJson.Read<ListReading>(row.Reading), row.IsAsking, row.ReplacedBy)).SingleOrDefault();

    /// <param name="replacedBy">Null when the guess is accepted.</param>
    public static Task<int> AnswerAsync(NpgsqlConnection transaction, Guid id, Guid? replacedBy) => transaction.ExecuteAsync(
        "UPDATE job_readings SET is_asking = false, replaced_by = coalesce((SELECT id FROM jobs WHERE id = @replacedBy), replaced_by) WHERE job_id = @id",
        new { id, replacedBy });
}
