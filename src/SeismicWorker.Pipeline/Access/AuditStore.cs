using Dapper;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Access;

internal sealed class AuditStore(Database database)
{
    // Not cancellable: a caller who hangs up must not thereby leave no entry.
    public Task AddAsync(Holder actor, string action, Guid? jobId, string? subject, string? address)
    {
        var values = new
        {
            Id = Guid.NewGuid(),
            actor.OrganisationId,
            Actor = actor.Name,
            ActorId = actor.Id,
            action,
            jobId,
            Subject = subject is null ? null : StoredText.From(subject),
            address,
        };
        const string Sql = """
            INSERT INTO audit_log (id, organisation_id, actor, actor_id, action, job_id, subject, address)
            VALUES (@Id, @OrganisationId, @Actor, @ActorId, @action, @jobId, @Subject, @address) ON CONFLICT DO NOTHING
            """;
        return database.RunAsync(connection => connection.ExecuteAsync(Sql, values), CancellationToken.None);
    }

    /// <summary>Newest first.</summary>
    public Task<IEnumerable<AuditRow>> ListAsync(Guid organisationId, int limit, Guid? after, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QueryAsync<AuditRow>(
            """
            SELECT id, at, actor, actor_id AS ActorId, action, job_id AS JobId, subject, address FROM audit_log
            WHERE organisation_id = @organisationId
              AND (@after::uuid IS NULL OR (at, id) < (SELECT at, id FROM audit_log WHERE id = @after AND organisation_id = @organisationId))
            ORDER BY at DESC, id DESC LIMIT @limit
            """,
            new { organisationId, limit, after }),
        cancellation);
}
