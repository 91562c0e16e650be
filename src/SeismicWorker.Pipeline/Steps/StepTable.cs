using Dapper;
using Npgsql;
using SeismicWorker.Pipeline.Messaging;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>The record of which steps are owed, held and done. All times are the database's, so workers' clocks need not agree.</summary>
internal static class StepTable
{
    private const string ThisStep = "job_id = @JobId AND kind = @Kind AND number = @Number AND done_at IS NULL";

    /// <summary>Adds steps, and the messages that announce them, inside the caller's transaction.</summary>
    public static async Task AddAsync(NpgsqlConnection transaction, Guid jobId, string kind, int count = 1)
    {
        await transaction.ExecuteAsync(
            "INSERT INTO steps (job_id, kind, number) SELECT @jobId, @kind, generate_series(0, @count - 1)", new { jobId, kind, count });
        await Outbox.AddAsync(transaction, [.. Enumerable.Range(0, count).Select(number => new Step(jobId, kind, number))]);
    }

    /// <returns>Which attempt this is, from 1; null when the step is done, unknown, or held by another.</returns>
    public static Task<int?> ClaimAsync(NpgsqlConnection connection, Lease lease) => connection.ExecuteScalarAsync<int?>(
        $"""
        UPDATE steps SET attempts = attempts + 1, worker = @Worker, lease = @Token, leased_until = now() + @Term, active_at = now()
        WHERE {ThisStep} AND (leased_until IS NULL OR leased_until < now())
        RETURNING attempts
        """,
        lease);

    public static Task<int> RenewAsync(NpgsqlConnection connection, Lease lease) => connection.ExecuteAsync(
        $"UPDATE steps SET leased_until = now() + @Term, active_at = now() WHERE {ThisStep} AND lease = @Token", lease);

    /// <summary>Lets go of an unfinished step, leaving it with so many attempts against it.</summary>
    public static Task<int> ReleaseAsync(NpgsqlConnection connection, Lease lease, int attempts) => connection.ExecuteAsync(
        $"UPDATE steps SET lease = NULL, leased_until = NULL, attempts = @attempts WHERE {ThisStep} AND lease = @Token",
        new { lease.JobId, lease.Kind, lease.Number, lease.Token, attempts });

    public static Task<int> ForgetAttemptsAsync(NpgsqlConnection connection, Step step) =>
        connection.ExecuteAsync($"UPDATE steps SET attempts = 1 WHERE {ThisStep}", step);

    /// <returns>False when another worker finished it first.</returns>
    public static async Task<bool> FinishAsync(NpgsqlConnection transaction, Lease lease) => await transaction.ExecuteAsync(
        $"UPDATE steps SET done_at = now(), active_at = now(), worker = @Worker, lease = NULL, leased_until = NULL WHERE {ThisStep}", lease) == 1;

    public static Task<bool> AnyUnfinishedAsync(NpgsqlConnection connection, Guid jobId) =>
        connection.ExecuteScalarAsync<bool>("SELECT EXISTS (SELECT FROM steps WHERE job_id = @jobId AND done_at IS NULL)", new { jobId });
}

/// <summary>One worker's hold on a step, which lapses unless it is renewed within its term.</summary>
internal sealed record Lease(Guid JobId, string Kind, int Number, TimeSpan Term)
{
    public Guid Token { get; } = Guid.NewGuid();

    public string Worker { get; } = $"{Environment.MachineName}:{Environment.ProcessId}";
}
