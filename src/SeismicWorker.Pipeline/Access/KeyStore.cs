using Dapper;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Access;

internal sealed class KeyStore(Database database)
{
    // It lets people and secret scanners tell what a stray key opens.
    private const string Prefix = "seismic_";
    private const string Columns = "id, name, role, created_at AS CreatedAt, revoked_at AS RevokedAt";

    /// <returns>The secret, which is not stored and so cannot be had again.</returns>
    public async Task<(KeyRow Key, string Secret)> AddAsync(Guid organisationId, string name, string role, CancellationToken cancellation)
    {
        string secret = Prefix + Secrets.New();
        var values = new { Id = Guid.NewGuid(), organisationId, Name = StoredText.From(name), role, Hash = Secrets.Hash(secret) };
        const string Sql = $"""
            INSERT INTO access_keys (id, organisation_id, name, role, sha256) VALUES (@Id, @organisationId, @Name, @role, @Hash)
            ON CONFLICT (id) DO UPDATE SET id = excluded.id RETURNING {Columns}
            """;
        return (await database.RunAsync(connection => connection.QuerySingleAsync<KeyRow>(Sql, values), cancellation), secret);
    }

    public Task<IEnumerable<KeyRow>> ListAsync(Guid organisationId, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QueryAsync<KeyRow>(
            $"SELECT {Columns} FROM access_keys WHERE organisation_id = @organisationId ORDER BY created_at, id", new { organisationId }),
        cancellation);

    public Task<KeyRow?> RevokeAsync(Guid organisationId, Guid id, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QuerySingleOrDefaultAsync<KeyRow>(
            $"""
            UPDATE access_keys SET revoked_at = coalesce(revoked_at, now())
            WHERE organisation_id = @organisationId AND id = @id RETURNING {Columns}
            """,
            new { organisationId, id }),
        cancellation);

    public Task<Holder?> FindAsync(string secret, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QuerySingleOrDefaultAsync<Holder>(
            """
            SELECT o.id AS OrganisationId, o.name AS OrganisationName, k.id, k.name, k.role
            FROM access_keys k JOIN organisations o ON o.id = k.organisation_id WHERE sha256 = @Hash AND revoked_at IS NULL
            """,
            new { Hash = Secrets.Hash(secret) }),
        cancellation);
}
