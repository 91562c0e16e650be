using System.Xml.Linq;
using Dapper;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Npgsql;

namespace SeismicWorker.Pipeline.Access;

/// <summary>Keeps the keys that protect cookies and forms in the database, so that every web process accepts what any of them issued.</summary>
internal sealed class StoredKeyRing(NpgsqlDataSource source) : IXmlRepository
{
    private volatile bool wasEmpty;

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var connection = source.OpenConnection();
        List<XElement> keys = [.. connection.Query<string>("SELECT xml FROM data_protection_keys").Select(XElement.Parse)];
        wasEmpty = keys is [];
        return keys;
    }

    // Processes that start together each make a first key, and would not look for the others' for a day. Only one is kept, which all then read.
    public void StoreElement(XElement element, string friendlyName)
    {
        using var connection = source.OpenConnection();
        connection.Execute(
            "INSERT INTO data_protection_keys VALUES (@Name, @Xml) ON CONFLICT DO NOTHING",
            new { Name = wasEmpty ? "first" : friendlyName, Xml = element.ToString() });
    }
}
