using Dapper;
using Npgsql;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Messaging;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>The record of which steps are owed, held and done. All times are the database's, so workers' clocks need not agree.</summary>
internal static class StepTable
{
    private const string ThisStep = "job_id = @JobId AND kind = @Kind AND number = @Number AND done_at IS NULL";

    /// <summary>Adds a step that the job does not yet have, and the message that announces it, inside the caller's transaction.</summary>
    public static async Task AddAsync(NpgsqlConnection transaction, Step step)
    {
        int added = await transaction.ExecuteAsync(
            "INSERT INTO steps (job_id, kind, number) VALUES (@JobId, @Kind, @Number) ON CONFLICT DO NOTHING", step);
        if (added == 1)
        {
            await Outbox.AddAsync(transaction, [step]);
        }
    }

    /// <summary>Announces only the first few. Each that is taken lets one more into the queue, so jobs take turns.</summary>
    public static async Task AddChunksAsync(NpgsqlConnection transaction, Guid jobId, int count, int window)
    {
        await transaction.ExecuteAsync(
            "INSERT INTO steps (job_id, kind, number, queued_at) SELECT @jobId, @Kind, generate_series(0, @count - 1), NULL",
            new { jobId, Kind = StepKind.Assess, count });
        await AnnounceChunksAsync(transaction, jobId, window);
    }

    /// <summary>Takes the step. An attempt that is to be made alone is counted only once it is, by <see cref="CountAttemptAsync"/>.</summary>
    /// <returns>Which attempt this is, from 1; null when the step is done, unknown, or held by another.</returns>
    public static async Task<int?> ClaimAsync(NpgsqlConnection transaction, Lease lease)
    {
        var (attempt, isFirst) = (await transaction.QueryAsync<(int?, bool)>(
            $"""
            WITH before AS (
                SELECT attempts, active_at FROM steps
                WHERE {ThisStep} AND (leased_until IS NULL OR leased_until < now() OR lease = @Token) FOR UPDATE)
            UPDATE steps
            SET attempts = steps.attempts + (steps.attempts < {StepRunner.AttemptsInCompany})::int, queued_at = coalesce(queued_at, now()),
                worker = @Worker, lease = @Token, leased_until = now() + @Term, active_at = now()
            FROM before WHERE {ThisStep}
            RETURNING before.attempts + 1, before.active_at IS NULL
            """,
            lease)).SingleOrDefault();
        if (isFirst && lease.Kind == StepKind.Assess)
        {
            await AnnounceChunksAsync(transaction, lease.JobId, 1);
        }

        return attempt;
    }

    public static Task<int> CountAttemptAsync(NpgsqlConnection connection, Lease lease, int attempt) => connection.ExecuteAsync(
        $"UPDATE steps SET attempts = @attempt WHERE {ThisStep} AND lease = @Token",
        new { lease.JobId, lease.Kind, lease.Number, lease.Token, attempt });

    /// <returns>False when the step has been withdrawn, or has gone to another worker.</returns>
    public static async Task<bool> RenewAsync(NpgsqlConnection connection, Lease lease) => await connection.ExecuteAsync(
        $"UPDATE steps SET leased_until = now() + @Term, active_at = now() WHERE {ThisStep} AND lease = @Token", lease) == 1;

    /// <summary>Lets go of a step whose attempt failed.</summary>
    public static Task<int> ReleaseAsync(NpgsqlConnection connection, Lease lease) =>
        connection.ExecuteAsync($"UPDATE steps SET lease = NULL, leased_until = NULL WHERE {ThisStep} AND lease = @Token", lease);

    /// <summary>Queues a step again at once, without this attempt against it.</summary>
    public static async Task<bool> HandBackAsync(NpgsqlConnection transaction, Lease lease, int attempt)
    {
        bool held = await transaction.ExecuteAsync(
            $"""
            UPDATE steps SET lease = NULL, leased_until = NULL, attempts = least(attempts, @attempt - 1), queued_at = now()
            WHERE {ThisStep} AND lease = @Token
            """,
            new { lease.JobId, lease.Kind, lease.Number, lease.Token, attempt }) == 1;
        if (held)
        {
            await Outbox.AddAsync(transaction, [new(lease.JobId, lease.Kind, lease.Number)]);
        }

        return held;
    }

    /// <summary>Steps of one job finish in turn, under its lock. Otherwise the last two chunks could each see the other as unfinished.</summary>
    /// <returns>False when another worker finished it first, or it has been withdrawn.</returns>
    public static async Task<bool> FinishAsync(NpgsqlConnection transaction, Lease lease) => await transaction.ExecuteAsync(
        $"""
        {JobTable.Lock};
        UPDATE steps SET done_at = now(), active_at = now(), worker = @Worker, lease = NULL, leased_until = NULL WHERE {ThisStep}
        """,
        lease) == 1;

    /// <summary>Removes the work still owed towards a job's report. Workbooks that were asked for are still made.</summary>
    public static Task WithdrawAsync(NpgsqlConnection transaction, Guid jobId) => transaction.ExecuteAsync(
        $"DELETE FROM steps WHERE job_id = @jobId AND done_at IS NULL AND kind <> '{StepKind.Detail}'", new { jobId });

    public static Task<bool> AnyChunkUnfinishedAsync(NpgsqlConnection connection, Guid jobId) => connection.ExecuteScalarAsync<bool>(
        $"SELECT EXISTS (SELECT FROM steps WHERE job_id = @jobId AND kind = '{StepKind.Assess}' AND done_at IS NULL)", new { jobId });

    private static async Task AnnounceChunksAsync(NpgsqlConnection transaction, Guid jobId, int count)
    {
        var numbers = await transaction.QueryAsync<int>(
            """
            WITH next AS (
                SELECT kind, number FROM steps WHERE job_id = @jobId AND queued_at IS NULL ORDER BY number LIMIT @count FOR UPDATE SKIP LOCKED)
            UPDATE steps SET queued_at = statement_timestamp() FROM next
            WHERE job_id = @jobId AND steps.kind = next.kind AND steps.number = next.number
            RETURNING steps.number
            """,
            new { jobId, count });
        await Outbox.AddAsync(transaction, [.. numbers.Order().Select(number => new Step(jobId, StepKind.Assess, number))]);
    }
}

/// <summary>One worker's hold on a step, which lapses unless it is renewed within its term.</summary>
internal sealed record Lease(Guid JobId, string Kind, int Number, TimeSpan Term)
{
    public Guid Token { get; } = Guid.NewGuid();

    public string Worker { get; } = $"{Environment.MachineName}:{Environment.ProcessId}";
}
