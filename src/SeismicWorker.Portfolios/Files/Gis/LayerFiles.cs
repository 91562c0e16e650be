namespace SeismicWorker.Portfolios.Files.Gis;

/// <summary>Tells the files of a GIS layer by their names.</summary>
internal static class LayerFiles
{
    private static readonly string[] ShapefileParts = [".shp", ".dbf", ".prj", ".cpg", ".cst"];

    public static bool IsShapefile(string name) => Has(name, ".shp");

    public static bool IsGeoJson(string name) => Has(name, ".geojson") || Has(name, ".json");

    /// <summary>In a folder or zip. A .json file there is more likely something else, such as results.</summary>
    public static bool IsLayer(string name) => name is not ['.' or '~', ..] && (IsShapefile(name) || Has(name, ".geojson"));

    /// <summary>Whether a file is the layer itself, or one of a shapefile's companions that is read.</summary>
    public static bool IsPartOf(string layerPath, string path) => path == layerPath || (IsShapefile(layerPath)
        && ShapefileParts.Any(extension => path.Equals(Path.ChangeExtension(layerPath, extension), StringComparison.OrdinalIgnoreCase)));

    public static bool Has(string name, string extension) => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The layer that is the list of buildings: the only one, or the one with the list's title. Null if there is none.</summary>
    public static string? Choose(IEnumerable<string> paths, string title)
    {
        List<string> layers = [.. paths.Where(path => IsLayer(NameOf(path))).Order(StringComparer.Ordinal)];
        var titled = layers.FindAll(path => Words.Key(Path.GetFileNameWithoutExtension(NameOf(path))) == Words.Key(title));
        return layers.Count <= 1 ? layers.FirstOrDefault()
            : titled is [var only] ? only
            : throw PortfolioException.Of($"There are several GIS layers, and the list could be {Words.Either([.. layers.Take(5).Select(Words.Quote)])}.",
                $"Give only the layer of buildings, or name its files {title}.");
    }

    private static string NameOf(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];
}
