using System.Xml.Linq;
using Dapper;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Npgsql;

namespace SeismicWorker.Pipeline.Access;

/// <summary>Keeps the keys that protect cookies and forms in the database, so that every web process accepts what any of them issued.</summary>
internal sealed class StoredKeyRing(NpgsqlDataSource source) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var connection = source.OpenConnection();
        return [.. connection.Query<string>("SELECT xml FROM data_protection_keys").Select(XElement.Parse)];
    }

    public void StoreElement(XElement element, string friendlyName)
    {
        using var connection = source.OpenConnection();
        connection.Execute("INSERT INTO data_protection_keys VALUES (@friendlyName, @Xml)", new { friendlyName, Xml = element.ToString() });
    }
}
