using Dapper;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Access;

/// <summary>Browser sessions. One lasts only while its key or membership does.</summary>
internal sealed class SessionStore(Database database)
{
    public const string SettingKeyName = "SEISMIC_API_KEY";

    public Task OpenAsync(string token, Guid? keyId, Guid? memberId, TimeSpan life, CancellationToken cancellation) => database.RunAsync(
        connection => connection.ExecuteAsync(
            """
            DELETE FROM sessions WHERE expires_at < now();
            INSERT INTO sessions VALUES (@Hash, @keyId, @memberId, now() + @Seconds * interval '1s') ON CONFLICT DO NOTHING
            """,
            new { Hash = Secrets.Hash(token), keyId, memberId, Seconds = life.TotalSeconds }),
        cancellation);

    public Task<Holder?> FindAsync(string token, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QuerySingleOrDefaultAsync<Holder>(
            $"""
            SELECT o.id AS OrganisationId, o.name AS OrganisationName, coalesce(k.id, m.id) AS Id,
                   coalesce(k.name, m.email, '{SettingKeyName}') AS Name, coalesce(k.role, m.role, 'Admin') AS Role
            FROM sessions s LEFT JOIN access_keys k ON k.id = s.key_id LEFT JOIN members m ON m.id = s.member_id
            JOIN organisations o ON o.id = coalesce(k.organisation_id, m.organisation_id, @DefaultId)
            WHERE s.sha256 = @Hash AND expires_at > now() AND k.revoked_at IS NULL
            """,
            new { Hash = Secrets.Hash(token), Organisations.DefaultId }),
        cancellation);

    public Task CloseAsync(string token, CancellationToken cancellation) => database.RunAsync(
        connection => connection.ExecuteAsync("DELETE FROM sessions WHERE sha256 = @Hash", new { Hash = Secrets.Hash(token) }), cancellation);
}
