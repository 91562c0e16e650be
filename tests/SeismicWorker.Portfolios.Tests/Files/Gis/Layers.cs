using System.IO.Compression;
using System.Text;
using SeismicWorker.Assessment.Loading.Locating;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Portfolios.Tests.Files.Gis;

internal static class Layers
{
    public static Portfolio Read(byte[] content, string name) => PortfolioReader.Read(new MemoryStream(content), name);

    public static Portfolio Read(string text, string name = "list.geojson") => Read(Encoding.UTF8.GetBytes(text), name);

    public static byte[] Zip(IEnumerable<KeyValuePair<string, byte[]>> files)
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return content.ToArray();
    }

    /// <summary>The listed place that would give the row its hazard.</summary>
    public static string? PlaceOf(PortfolioEntry entry) => entry.Listed is not { } row ? null : new SiteLocation(new Site
    {
        Location = row.Location,
        Latitude = row.Latitude,
        Longitude = row.Longitude,
        Easting = row.Easting,
        Northing = row.Northing,
        SoilClass = SoilClass.C,
        ImportanceLevel = 2,
    }).Hazard?.Listed.Name;
}
