using Dapper;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Access;

/// <summary>Who may sign in through OpenID Connect, by e-mail address.</summary>
internal sealed class MemberStore(Database database)
{
    private const string Columns = "id, email, role, created_at AS CreatedAt, joined_at AS JoinedAt";

    /// <summary>Adds a member, or changes the role of one.</summary>
    public Task<MemberRow> SetAsync(Guid organisationId, string email, string role, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QuerySingleAsync<MemberRow>(
            $"""
            INSERT INTO members (id, organisation_id, email, role) VALUES (gen_random_uuid(), @organisationId, @Email, @role)
            ON CONFLICT (email, organisation_id) DO UPDATE SET role = excluded.role RETURNING {Columns}
            """,
            new { organisationId, Email = Folded(email), role }),
        cancellation);

    public Task<IEnumerable<MemberRow>> ListAsync(Guid organisationId, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QueryAsync<MemberRow>(
            $"SELECT {Columns} FROM members WHERE organisation_id = @organisationId ORDER BY email", new { organisationId }),
        cancellation);

    public Task<MemberRow?> RemoveAsync(Guid organisationId, Guid id, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QuerySingleOrDefaultAsync<MemberRow>(
            $"DELETE FROM members WHERE organisation_id = @organisationId AND id = @id RETURNING {Columns}", new { organisationId, id }),
        cancellation);

    public Task<IEnumerable<Membership>> MembershipsAsync(string email, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QueryAsync<Membership>(
            """
            SELECT m.id, o.name AS OrganisationName, role, joined_at IS NOT NULL AS Joined
            FROM members m JOIN organisations o ON o.id = m.organisation_id WHERE email = @Email ORDER BY joined_at, o.name
            """,
            new { Email = Folded(email) }),
        cancellation);

    /// <returns>Null unless the membership is that person's.</returns>
    public Task<Holder?> JoinAsync(Guid id, string email, CancellationToken cancellation) => database.RunAsync(
        connection => connection.QuerySingleOrDefaultAsync<Holder>(
            """
            UPDATE members m SET joined_at = coalesce(joined_at, now()) FROM organisations o
            WHERE o.id = m.organisation_id AND m.id = @id AND email = @Email
            RETURNING o.id AS OrganisationId, o.name AS OrganisationName, m.id, email AS Name, role
            """,
            new { id, Email = Folded(email) }),
        cancellation);

    // Only ASCII is folded: the Kelvin sign's lower case is k, which would let one address pass for another.
    private static string Folded(string email) =>
        string.Concat(StoredText.From(email).Select(letter => char.IsAsciiLetterUpper(letter) ? char.ToLowerInvariant(letter) : letter));
}
