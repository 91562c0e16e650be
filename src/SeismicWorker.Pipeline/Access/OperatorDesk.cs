using Dapper;
using Microsoft.Extensions.Logging.Abstractions;
using Npgsql;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Access;

/// <param name="Keys">Those not revoked.</param>
public sealed record OrganisationSummary(string Name, DateTime CreatedAt, int Keys, int Members, int Jobs);

/// <summary>What the operator does straight to the database. Each method throws a <see cref="StartupException"/> to refuse.</summary>
public sealed class OperatorDesk : IDisposable
{
    private readonly string address;
    private readonly NpgsqlDataSource source;
    private readonly Database database;

    public OperatorDesk(SettingSource given)
    {
        address = PipelineSettings.DatabaseFrom(given);
        source = DataSources.ForWork(address);
        database = new Database(source, NullLogger<Database>.Instance);
    }

    /// <summary>Brings the schema up to date, as the service does when it starts.</summary>
    public Task PrepareAsync(CancellationToken cancellation) =>
        new Migrator(address, NullLogger<Database>.Instance).MigrateAsync(cancellation);

    /// <returns>Its first admin key.</returns>
    public async Task<string> AddOrganisationAsync(string name, CancellationToken cancellation)
    {
        var values = new { Id = Guid.NewGuid(), Name = Fit(name) };
        const string Sql = """
            INSERT INTO organisations (id, name) SELECT @Id, @Name
            WHERE NOT EXISTS (SELECT FROM organisations WHERE lower(name) = lower(@Name)) ON CONFLICT DO NOTHING;
            SELECT true FROM organisations WHERE id = @Id
            """;
        return await database.RunAsync(connection => connection.ExecuteScalarAsync<bool>(Sql, values), cancellation)
            ? await AddAdminKeyAsync(name, "first admin", cancellation)
            : throw new StartupException($"There is already an organisation called '{values.Name}'. 'seismic admin add-key' gives it a new key.");
    }

    public async Task<string> AddAdminKeyAsync(string organisation, string keyName, CancellationToken cancellation)
    {
        var id = await database.RunAsync(
            connection => connection.ExecuteScalarAsync<Guid?>("SELECT id FROM organisations WHERE name = @Name", new { Name = Fit(organisation) }),
            cancellation) ?? throw new StartupException($"There is no organisation called '{organisation}'. See 'seismic admin organisations'.");
        var (key, secret) = await new KeyStore(database).AddAsync(id, Fit(keyName), "Admin", cancellation);
        var actor = new Holder(id, organisation, null, "the operator", key.Role);
        await new AuditStore(database).AddAsync(actor, "CreateKey", null, $"{key.Name} (admin)", null);
        return secret;
    }

    public Task<IEnumerable<OrganisationSummary>> ListAsync(CancellationToken cancellation) => database.RunAsync(
        connection => connection.QueryAsync<OrganisationSummary>(
            """
            SELECT name, created_at AS CreatedAt,
                   (SELECT count(*)::int FROM access_keys WHERE organisation_id = o.id AND revoked_at IS NULL) AS Keys,
                   (SELECT count(*)::int FROM members WHERE organisation_id = o.id) AS Members,
                   (SELECT count(*)::int FROM jobs WHERE organisation_id = o.id) AS Jobs
            FROM organisations o ORDER BY name
            """),
        cancellation);

    public void Dispose() => source.Dispose();

    private static string Fit(string name) => Names.IsFit(name) ? name.Trim() : throw new StartupException($"Give a name of {Names.Form}.");
}
