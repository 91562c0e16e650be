using System.Security.Cryptography;
using System.Text;
using Dapper;
using Npgsql;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Choices;

/// <param name="UsedAt">When it was last chosen, or applied to an upload.</param>
internal sealed record RememberedChoice(Guid Id, MappingRow Row, DateTimeOffset UsedAt);

/// <summary>What one organisation has said that its headings and values mean.</summary>
internal sealed class OrganisationChoices(Database database, Guid organisationId)
{
    /// <summary>Past this many, those that have gone unused for longest are forgotten.</summary>
    public const int Most = 1000;

    /// <summary>Keeps the choices that a job was read with from being forgotten as unused.</summary>
    public static Task MarkUsedAsync(NpgsqlConnection transaction, Guid jobId, IEnumerable<MappingRow> rows) => transaction.ExecuteAsync(
        """
        UPDATE remembered_choices SET used_at = now() WHERE (organisation_id, subject) IN (
            SELECT organisation_id, subject FROM remembered_choices
            WHERE organisation_id = (SELECT organisation_id FROM jobs WHERE id = @jobId) AND subject = ANY(@Hashes) FOR UPDATE SKIP LOCKED)
        """,
        new { jobId, Hashes = rows.Select(Hash).ToArray() });

    /// <summary>For every organisation.</summary>
    public static Task<int> ForgetUnusedAsync(NpgsqlConnection connection, TimeSpan retention) =>
        connection.ExecuteAsync("DELETE FROM remembered_choices WHERE used_at < now() - @retention", new { retention });

    public Task<List<RememberedChoice>> ListAsync(CancellationToken cancellation) => database.RunAsync(
        async connection => (await connection.QueryAsync<(Guid Id, string Choice, DateTime UsedAt)>(
            "SELECT id, choice, used_at FROM remembered_choices WHERE organisation_id = @organisationId", new { organisationId }))
            .Select(row => new RememberedChoice(row.Id, StoredJson.Read<MappingRow>(row.Choice), row.UsedAt)).ToList(),
        cancellation);

    /// <summary>Each takes the place of any earlier choice on its subject.</summary>
    /// <returns>Those that were kept.</returns>
    public async Task<List<MappingRow>> RememberAsync(IEnumerable<MappingRow> rows, CancellationToken cancellation)
    {
        List<MappingRow> kept = [.. rows.Where(RememberedChoices.CanRemember).DistinctBy(Subjects.Of).OrderBy(Subjects.Of, StringComparer.Ordinal)];
        await database.TransactAsync(
            transaction => transaction.ExecuteAsync(
                """
                INSERT INTO remembered_choices (organisation_id, subject, choice)
                SELECT @organisationId, subject, choice::json FROM unnest(@Hashes, @Choices) AS chosen (subject, choice)
                ON CONFLICT (organisation_id, subject) DO UPDATE SET choice = excluded.choice, used_at = now();

                DELETE FROM remembered_choices WHERE organisation_id = @organisationId AND subject IN (
                    SELECT subject FROM remembered_choices WHERE organisation_id = @organisationId ORDER BY used_at DESC OFFSET @Most)
                """,
                new { organisationId, Hashes = kept.Select(Hash).ToArray(), Choices = kept.Select(StoredJson.Write).ToArray(), Most }),
            cancellation);
        return kept;
    }

    /// <returns>Those that there were.</returns>
    public Task<List<MappingRow>> ForgetAsync(IEnumerable<Guid> ids, CancellationToken cancellation) => database.RunAsync(
        async connection => (await connection.QueryAsync<string>(
            "DELETE FROM remembered_choices WHERE organisation_id = @organisationId AND id = ANY(@Ids) RETURNING choice",
            new { organisationId, Ids = ids.ToArray() })).Select(StoredJson.Read<MappingRow>).ToList(),
        cancellation);

    private static byte[] Hash(MappingRow row) => SHA256.HashData(Encoding.UTF8.GetBytes(Subjects.Of(row)));
}
