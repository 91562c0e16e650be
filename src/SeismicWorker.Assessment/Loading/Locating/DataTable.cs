using System.Globalization;

namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>The gazetteer's embedded tables. No cell holds a comma, and a list is parted by semicolons.</summary>
internal static class DataTable
{
    public static List<string[]> Read(string name)
    {
        using var text = new StreamReader(typeof(DataTable).Assembly.GetManifestResourceStream(name)!);
        return [.. text.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#').Select(line => line.Split(','))];
    }

    public static string[] List(string cell) => cell.Split(';', StringSplitOptions.RemoveEmptyEntries);

    public static GeoPoint Point(string latitude, string longitude) =>
        new(double.Parse(latitude, CultureInfo.InvariantCulture), double.Parse(longitude, CultureInfo.InvariantCulture));
}
