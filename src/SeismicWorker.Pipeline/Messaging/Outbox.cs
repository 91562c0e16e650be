using Dapper;
using Npgsql;
using SeismicWorker.Pipeline.Steps;

namespace SeismicWorker.Pipeline.Messaging;

/// <summary>Messages wait here, so that they are sent if and only if the transaction that caused them commits.</summary>
internal static class Outbox
{
    public static Task AddAsync(NpgsqlConnection transaction, IReadOnlyList<Step> steps) => transaction.ExecuteAsync(
        """
        INSERT INTO outbox (job_id, type, body)
        SELECT job_id, type, body::json FROM unnest(@JobIds, @Types, @Bodies) AS message (job_id, type, body)
        """,
        new
        {
            JobIds = steps.Select(step => step.JobId).ToArray(),
            Types = steps.Select(step => step.Kind).ToArray(),
            Bodies = steps.Select(step => Route.ByKind[step.Kind].Write(step)).ToArray(),
        });

    /// <summary>Removes the oldest messages, which come back unless the transaction commits. Types of a later release are left to it.</summary>
    public static Task<IEnumerable<OutboxMessage>> TakeAsync(NpgsqlConnection transaction, int limit) => transaction.QueryAsync<OutboxMessage>(
        """
        WITH oldest AS (SELECT id FROM outbox WHERE type = ANY(@Types) ORDER BY id LIMIT @limit FOR UPDATE SKIP LOCKED),
             taken AS (DELETE FROM outbox USING oldest WHERE outbox.id = oldest.id RETURNING outbox.*)
        SELECT type, body FROM taken ORDER BY id
        """,
        new { Types = Route.ByKind.Keys.ToArray(), limit });
}

/// <param name="Type">The kind of step that it asks for.</param>
internal sealed record OutboxMessage(string Type, string Body);
