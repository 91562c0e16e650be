using System.Security.Cryptography;
using Dapper;
using Npgsql;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>The jobs of one organisation. Another's job is exactly like no job: the answer is null, or false.</summary>
public sealed class OrganisationJobs
{
    private readonly Database database;
    private readonly OutboxSignal signal;
    private readonly Guid organisationId;

    internal OrganisationJobs(Database database, OutboxSignal signal, Guid organisationId)
    {
        this.database = database;
        this.signal = signal;
        this.organisationId = organisationId;
    }

    internal OrganisationChoices Choices => new(database, organisationId);

    /// <summary>Stores an upload and queues it. A repeat with the same key and content gives the first job again.</summary>
    /// <returns>Null when the key has been used for other content.</returns>
    public Task<Job?> SubmitAsync(string fileName, byte[] content, string? idempotencyKey, CancellationToken cancellation) =>
        SubmitAsync(fileName, content, idempotencyKey, ReadingRequest.Plain, cancellation);

    /// <summary>For a person at the pages: the organisation's choices are applied, and what is still unclear is put to them.</summary>
    internal async Task<Job> SubmitInPersonAsync(string fileName, byte[] content, CancellationToken cancellation)
    {
        var request = ReadingRequest.Plain with { MayAsk = true, Remembered = [.. (await Choices.ListAsync(cancellation)).Select(choice => choice.Row)] };
        return (await SubmitAsync(fileName, content, null, request, cancellation))!;
    }

    private async Task<Job?> SubmitAsync(string fileName, byte[] content, string? idempotencyKey, ReadingRequest request, CancellationToken cancellation)
    {
        var upload = new { Id = Guid.NewGuid(), organisationId, Name = StoredText.From(fileName), Hash = SHA256.HashData(content), idempotencyKey };
        var id = await database.TransactAsync(
            async transaction =>
            {
                int added = await transaction.ExecuteAsync(
                    """
                    INSERT INTO jobs (id, organisation_id, file_name, upload_sha256, idempotency_key)
                    VALUES (@Id, @organisationId, @Name, @Hash, @idempotencyKey) ON CONFLICT DO NOTHING
                    """,
                    upload);
                if (added == 1)
                {
                    await FileTable.AddAsync(transaction, upload.Id, JobFiles.Upload, new(content));
                    await ReadingTable.AddAsync(transaction, upload.Id, request);
                    await StepTable.AddAsync(transaction, new Step(upload.Id, StepKind.ToRead(content.Length)));
                }

                return await transaction.ExecuteScalarAsync<Guid?>(
                    """
                    SELECT id FROM jobs
                    WHERE organisation_id = @organisationId AND (id = @Id OR idempotency_key = @idempotencyKey) AND upload_sha256 = @Hash
                    """,
                    upload);
            },
            cancellation);
        signal.Raise();
        return id is null ? null : await FindAsync(id.Value, cancellation);
    }

    public Task<Job?> FindAsync(Guid id, CancellationToken cancellation) =>
        IfOwnAsync(id, connection => JobTable.FindAsync(connection, id), cancellation);

    /// <summary>Newest first.</summary>
    /// <param name="after">The <see cref="JobPage.Next"/> of the page before. If that job has been deleted, the page is empty.</param>
    public async Task<JobPage> ListAsync(int limit, Guid? after, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(limit);
        var jobs = await database.RunAsync(connection => JobTable.ListAsync(connection, organisationId, limit + 1L, after), cancellation);
        return jobs.Count > limit ? new(jobs[..limit], jobs[limit - 1].Id) : new(jobs, null);
    }

    /// <param name="name">One of <see cref="JobFiles"/>.</param>
    public async Task<byte[]?> FindFileAsync(Guid id, string name, CancellationToken cancellation) =>
        (await IfOwnAsync(id, connection => FileTable.FindAsync(connection, id, name), cancellation))?.ToBytes();

    /// <summary>The same, unpacked as it is read: a large job's results.json is then never whole in memory.</summary>
    public async Task<Stream?> OpenFileAsync(Guid id, string name, CancellationToken cancellation) =>
        (await IfOwnAsync(id, connection => FileTable.FindAsync(connection, id, name), cancellation))?.Open();

    /// <summary>Stops the job, and keeps the results so far. A finished job is returned unchanged.</summary>
    public Task<Job?> CancelAsync(Guid id, CancellationToken cancellation) => ChangeIfOwnAsync(
        id,
        async transaction =>
        {
            if (await JobTable.FindAsync(transaction, id) is { FinishedAt: null })
            {
                await StepTable.WithdrawAsync(transaction, id);
                await JobTable.MoveAsync(transaction, id, JobStatus.Cancelled);
            }

            return await JobTable.FindAsync(transaction, id);
        },
        cancellation);

    /// <summary>A new job from the stored upload, read with the same mapping.</summary>
    public async Task<Job?> RerunAsync(Guid id, CancellationToken cancellation) =>
        await IfOwnAsync<ReadingRequest>(id, async connection => await ReadingTable.RequestAsync(connection, id), cancellation) is { } request
            ? await ResubmitAsync(id, request, cancellation)
            : null;

    /// <returns>Null until the upload has been read, and for a job that an earlier release read.</returns>
    internal Task<JobReading?> FindReadingAsync(Guid id, CancellationToken cancellation) =>
        IfOwnAsync(id, connection => ReadingTable.FindAsync(connection, id), cancellation);

    internal Task AcceptGuessAsync(Guid id, CancellationToken cancellation) =>
        ChangeIfOwnAsync(id, transaction => ReadingTable.AnswerAsync(transaction, id, null), cancellation);

    /// <summary>A new job from the stored upload, read in another way. The old one is stopped if it is still running.</summary>
    internal async Task<Job?> ReplaceAsync(Guid id, ReadingRequest request, CancellationToken cancellation)
    {
        var again = await ResubmitAsync(id, request, cancellation);
        if (again is not null)
        {
            await ChangeIfOwnAsync(id, transaction => ReadingTable.AnswerAsync(transaction, id, again.Id), cancellation);
            await CancelAsync(id, cancellation);
        }

        return again;
    }

    /// <summary>Stops the job, and removes its upload, results, reports and workbooks.</summary>
    public Task<bool> DeleteAsync(Guid id, CancellationToken cancellation) =>
        ChangeIfOwnAsync(id, transaction => JobTable.DeleteAsync(transaction, id), cancellation);

    /// <summary>The rated worst first as in the report, then the screened by priority, then the rest in file order.</summary>
    public Task<Paged<BuildingRow>?> BuildingsAsync(Guid id, BuildingQuery query, CancellationToken cancellation) =>
        IfOwnAsync<Paged<BuildingRow>?>(id, async connection => await BuildingLists.BuildingsAsync(connection, id, query), cancellation);

    /// <summary>The file's and every building's, errors first. Those of the rows are there once the upload has been read.</summary>
    public async Task<Paged<Problem>?> ProblemsAsync(Guid id, int offset, int limit, CancellationToken cancellation) =>
        await FindAsync(id, cancellation) is { } job
            ? await database.RunAsync(connection => BuildingLists.ProblemsAsync(connection, job, Math.Max(offset, 0), limit), cancellation)
            : null;

    /// <returns>Null also while the building is waiting.</returns>
    public Task<BuildingResult?> FindBuildingAsync(Guid id, int position, CancellationToken cancellation) =>
        IfOwnAsync(id, async connection => (await BuildingTable.FindAsync(connection, id, position))?.ToResult(), cancellation);

    /// <summary>Has a worker assess a rated building in full, the first time that it is asked.</summary>
    public async Task<BuildingDetail?> RequestDetailAsync(Guid id, int position, CancellationToken cancellation)
    {
        var detail = await IfOwnAsync(id, connection => DetailTable.FindAsync(connection, id, position), cancellation)
            ?? await ChangeIfOwnAsync(id, transaction => DetailTable.RequestAsync(transaction, id, position), cancellation);
        signal.Raise();
        return detail;
    }

    /// <returns>Null until the detail is ready.</returns>
    public Task<byte[]?> FindWorkbookAsync(Guid id, int position, CancellationToken cancellation) =>
        IfOwnAsync(id, connection => DetailTable.FindWorkbookAsync(connection, id, position), cancellation);

    private async Task<Job?> ResubmitAsync(Guid id, ReadingRequest request, CancellationToken cancellation) =>
        await FindAsync(id, cancellation) is { } job && await FindFileAsync(id, JobFiles.Upload, cancellation) is { } upload
            ? await SubmitAsync(job.FileName, upload, null, request, cancellation)
            : null;

    private Task<T?> IfOwnAsync<T>(Guid id, Func<NpgsqlConnection, Task<T?>> read, CancellationToken cancellation) =>
        database.RunAsync(async connection => await OwnsAsync(connection, id, "") ? await read(connection) : default, cancellation);

    /// <summary>Holds the lock under which the job's steps finish.</summary>
    private Task<T?> ChangeIfOwnAsync<T>(Guid id, Func<NpgsqlConnection, Task<T?>> change, CancellationToken cancellation) => database.TransactAsync(
        async transaction => await OwnsAsync(transaction, id, "FOR NO KEY UPDATE") ? await change(transaction) : default, cancellation);

    private Task<bool> OwnsAsync(NpgsqlConnection connection, Guid id, string locking) => connection.ExecuteScalarAsync<bool>(
        $"SELECT true FROM jobs WHERE id = @id AND organisation_id = @organisationId {locking}", new { id, organisationId });
}
