using Dapper;
using Npgsql;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>Changes to a job, made inside the caller's transaction.</summary>
internal static class JobTable
{
    public static Task LockAsync(NpgsqlConnection connection, Guid id) =>
        connection.ExecuteAsync("SELECT FROM jobs WHERE id = @id FOR NO KEY UPDATE", new { id });

    /// <param name="problems">Null keeps those that it has.</param>
    public static Task MoveAsync(NpgsqlConnection connection, Guid id, JobStatus status, IReadOnlyList<Problem>? problems = null) =>
        connection.ExecuteAsync(
            """
            UPDATE jobs
            SET status = @Status, problems = coalesce(@Problems::json, problems), finished_at = CASE WHEN @IsFinished THEN now() END
            WHERE id = @id
            """,
            new
            {
                id,
                Status = status.ToString().ToLowerInvariant(),
                Problems = problems is null ? null : StoredJson.Write(problems),
                IsFinished = status is JobStatus.Completed or JobStatus.Failed,
            });

    public static Task AddFileAsync(NpgsqlConnection connection, Guid id, string name, byte[] content) =>
        connection.ExecuteAsync("INSERT INTO job_files (job_id, name, content) VALUES (@id, @name, @content)", new { id, name, content });
}
