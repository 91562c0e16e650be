using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files.Gis;

namespace SeismicWorker.Portfolios.Files;

/// <summary>A GIS layer is a list of buildings, whether it comes alone, beside its own files, or in a folder or zip.</summary>
internal static partial class SheetSource
{
    /// <summary>The paths of the layer that would be read at this path. Empty if its list is not a layer.</summary>
    public static List<string> LayerFilesOf(string path, Func<string, bool> wanted)
    {
        if (!Directory.Exists(path))
        {
            return LayerFiles.IsShapefile(path) ? Beside(path).ConvertAll(file => file.Path) : LayerFiles.IsGeoJson(path) ? [path] : [];
        }

        var files = Array.ConvertAll(Directory.GetFiles(path), OnDisk).ToList();
        return LayerAmong(files, wanted) is { } layer ? [.. files.Select(file => file.Path).Where(file => LayerFiles.IsPartOf(layer, file))] : [];
    }

    private static Packed OnDisk(string path) => new(path, new FileInfo(path).Length, () => Open(path));

    private static List<Packed> Beside(string shapefile)
    {
        var own = OnDisk(Path.GetFullPath(shapefile));
        var others = Directory.GetFiles(Path.GetDirectoryName(own.Path)!).Where(file => !LayerFiles.IsShapefile(file) && LayerFiles.IsPartOf(own.Path, file));
        return [own, .. others.Select(OnDisk)];
    }

    /// <summary>Null if there is none, or if a CSV file may be the list.</summary>
    private static string? LayerAmong(List<Packed> files, Func<string, bool> wanted) =>
        files.Exists(file => IsTableFile(file.Name, wanted) && (!wanted(file.Title) || PortfolioTables.Find(file.Title) == BuildingColumns.Table))
            ? null
            : LayerFiles.Choose(files.Select(file => file.Path), BuildingColumns.Table.Name);

    /// <summary>Adds the layer among these files to their tables, or says that it was passed over.</summary>
    private static List<Sheet> WithLayer(List<Sheet> tables, List<Packed> files, Func<string, bool> wanted, string loneTitle)
    {
        if (loneTitle != BuildingColumns.Table.Name || files.Find(file => LayerFiles.IsLayer(file.Name)) is not { } any)
        {
            return tables;
        }

        if (LayerAmong(files, wanted) is { } layer)
        {
            return [ReadLayer(layer, files, loneTitle), .. tables];
        }

        var warning = Problem.Warning(null, null, $"{Words.Quote(any.Name)} is not read, since there are CSV files beside it.",
            "If it is the list of buildings, give it without them.");
        tables.FirstOrDefault()?.Warnings.Add(warning with { Sheet = any.Name });
        return tables;
    }

    private static Sheet ReadLayer(string path, List<Packed> files, string title)
    {
        var parts = files.FindAll(file => LayerFiles.IsPartOf(path, file.Path));
        CheckUnpacked(parts.Sum(file => (double)file.Length));
        var main = parts.Find(file => file.Path == path)!;
        var sheet = new Sheet(main.Name, title);
        return LayerSheet.Of(LayerFiles.IsShapefile(path)
            ? ShapefileLayer.Read(sheet, extension => parts.Find(file => LayerFiles.Has(file.Name, extension)) is { } part ? Bytes(part) : (ArraySegment<byte>?)null)
            : GeoJsonLayer.Read(sheet, Bytes(main)));

        static ArraySegment<byte> Bytes(Packed file)
        {
            using var content = file.Open();
            return Load(content, file.Name, file.Length);
        }
    }

    private static List<Sheet> LoneShapefile(string path, string title)
    {
        var files = Beside(path);
        return [ReadLayer(files[0].Path, files, title)];
    }

    /// <summary>Null for a file that is not a layer.</summary>
    private static Sheet? LoneLayer(ArraySegment<byte> content, string fileName, string title) =>
        LayerFiles.IsGeoJson(fileName) ? LayerSheet.Of(GeoJsonLayer.Read(new(fileName, title), content))
        : LayerFiles.IsShapefile(fileName) || LayerFiles.Has(fileName, ".dbf") || LayerFiles.Has(fileName, ".shx")
            ? throw PortfolioException.Of($"{Words.Quote(fileName)} is only one part of a shapefile.", "Put its .shp, .dbf, .prj and .cpg files in one zip, and give that.")
        : null;
}
