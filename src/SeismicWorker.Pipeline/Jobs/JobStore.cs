using System.Security.Cryptography;
using Dapper;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>Takes in portfolios, and says what became of them.</summary>
public sealed class JobStore
{
    private const string SelectJobs = """
        SELECT id, jobs.status, file_name AS FileName, created_at AS CreatedAt, finished_at AS FinishedAt, problems, counts.*
        FROM jobs, LATERAL (
            SELECT count(*)::int AS total,
                   count(*) FILTER (WHERE status = 'assessed')::int AS assessed,
                   count(*) FILTER (WHERE status = 'invalid')::int AS invalid,
                   count(*) FILTER (WHERE status = 'failed')::int AS failed
            FROM buildings WHERE job_id = jobs.id) counts
        """;

    private readonly Database database;
    private readonly OutboxSignal signal;

    internal JobStore(Database database, OutboxSignal signal)
    {
        this.database = database;
        this.signal = signal;
    }

    /// <summary>Stores an upload and queues it. A repeat with the same key and content gives the first job again.</summary>
    /// <returns>Null when the key has been used for other content.</returns>
    public async Task<Job?> SubmitAsync(string fileName, byte[] content, string? idempotencyKey, CancellationToken cancellation)
    {
        var upload = new { Id = Guid.NewGuid(), FileName = StoredText.From(fileName), Hash = SHA256.HashData(content), Key = idempotencyKey };
        var id = await database.TransactAsync(
            async connection =>
            {
                int added = await connection.ExecuteAsync(
                    "INSERT INTO jobs (id, file_name, upload_sha256, idempotency_key) VALUES (@Id, @FileName, @Hash, @Key) ON CONFLICT DO NOTHING",
                    upload);
                if (added == 1)
                {
                    await JobTable.AddFileAsync(connection, upload.Id, JobFiles.Upload, content);
                    await StepTable.AddAsync(connection, upload.Id, StepKind.Read);
                }

                return await connection.ExecuteScalarAsync<Guid?>(
                    "SELECT id FROM jobs WHERE (id = @Id OR idempotency_key = @Key) AND upload_sha256 = @Hash", upload);
            },
            cancellation);
        signal.Raise();
        return id is null ? null : await FindAsync(id.Value, cancellation);
    }

    public async Task<Job?> FindAsync(Guid id, CancellationToken cancellation) =>
        (await QueryAsync($"{SelectJobs} WHERE id = @id", new { id }, cancellation)).SingleOrDefault();

    /// <summary>Newest first.</summary>
    public Task<IReadOnlyList<Job>> ListAsync(int limit, CancellationToken cancellation) =>
        QueryAsync($"{SelectJobs} ORDER BY created_at DESC, id DESC LIMIT @limit", new { limit }, cancellation);

    /// <param name="name">One of <see cref="JobFiles"/>.</param>
    public Task<byte[]?> FindFileAsync(Guid id, string name, CancellationToken cancellation) => database.RunAsync(
        connection => connection.ExecuteScalarAsync<byte[]>("SELECT content FROM job_files WHERE job_id = @id AND name = @name", new { id, name }),
        cancellation);

    private async Task<IReadOnlyList<Job>> QueryAsync(string sql, object parameters, CancellationToken cancellation) =>
        [.. (await database.RunAsync(connection => connection.QueryAsync<Row>(sql, parameters), cancellation)).Select(row => row.ToJob())];

    private sealed record Row(
        Guid Id, string Status, string FileName, DateTime CreatedAt, DateTime? FinishedAt, string? Problems,
        int Total, int Assessed, int Invalid, int Failed)
    {
        public Job ToJob() => new(
            Id,
            Enum.Parse<JobStatus>(Status, ignoreCase: true),
            FileName,
            CreatedAt,
            FinishedAt,
            new BuildingCounts(Total, Assessed, Invalid, Failed),
            Problems is null ? [] : StoredJson.Read<Problem[]>(Problems));
    }
}
