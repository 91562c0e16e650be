using System.IO.Compression;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Cli.Service;

/// <summary>A portfolio as one file, ready to send. A folder becomes a zip of its tables, and nothing else in it leaves this computer.</summary>
internal sealed record PortfolioUpload(string FileName, byte[] Content)
{
    /// <param name="columns">A file that maps the user's headings, which is sent as the portfolio's columns table.</param>
    public static PortfolioUpload From(string path, string? columns = null)
    {
        if (!Path.Exists(path))
        {
            throw new CommandException($"There is no file or folder at {path}. Check the path.");
        }

        try
        {
            string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
            return columns is not null ? new($"{name}.zip", Zip(WithMapping(path, columns)))
                : Directory.Exists(path) ? new($"{name}.zip", Zip(TablesIn(path)))
                : IsShapefile(path) ? new($"{name}.zip", Zip(LayerAt(path)))
                : new(name, Read(path));
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            throw new CommandException($"Cannot read {path}. Check that you are allowed to open it. ({refusal.Message})", refusal);
        }
    }

    private static Dictionary<string, string> WithMapping(string path, string columns)
    {
        if (!IsCsv(columns) || !(Directory.Exists(path) || IsCsv(path) || LayerAt(path).Count > 0))
        {
            throw new CommandException("submit can join --columns only to a folder, a CSV file, GeoJSON or a .shp file, "
                + "and the mapping must be a CSV file too. Put the mapping in the workbook as a sheet called columns, or in the zip as columns.csv.");
        }

        // The service would pass over a columns table that is not a mapping, so it is checked here.
        PortfolioReader.Read(path, columns);
        var tables = Directory.Exists(path) ? TablesIn(path) : IsCsv(path) ? new() { ["buildings.csv"] = path } : LayerAt(path);
        return tables.Where(table => !Path.GetFileNameWithoutExtension(table.Key).Equals("columns", StringComparison.OrdinalIgnoreCase))
            .Append(new("columns.csv", columns)).ToDictionary();

        static bool IsCsv(string file) => file.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
    }

    private static Dictionary<string, string> TablesIn(string folder)
    {
        string[] tables = Array.FindAll(Directory.GetFiles(folder), file => PortfolioReader.IsTableFile(Path.GetFileName(file)));
        var layer = LayerAt(folder);
        if (tables.Length + layer.Count == 0)
        {
            throw new CommandException($"The folder {folder} has no CSV files. Give the folder that holds buildings.csv.");
        }

        return tables.ToDictionary(table => Path.GetFileName(table)).Concat(layer).ToDictionary();
    }

    private static bool IsShapefile(string path) => path.EndsWith(".shp", StringComparison.OrdinalIgnoreCase);

    /// <summary>Inside a zip, GeoJSON is known only by its longer extension.</summary>
    private static Dictionary<string, string> LayerAt(string path) => PortfolioReader.LayerFilesOf(path).ToDictionary(
        file => Path.GetFileName(file.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? Path.ChangeExtension(file, ".geojson") : file));

    private static byte[] Zip(Dictionary<string, string> pathsByName)
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var (name, table) in pathsByName.OrderBy(pair => pair.Key, StringComparer.Ordinal))
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Read(table));
            }
        }

        return content.ToArray();
    }

    // Shared for writing, since the file may still be open in Excel.
    private static byte[] Read(string path)
    {
        using var file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (file.CanSeek && file.Length > PortfolioReader.LargestFileBytes)
        {
            throw new CommandException($"{path} is larger than {PortfolioReader.LargestFileBytes >> 20} MB. Split it into smaller files.");
        }

        using var content = new MemoryStream();
        file.CopyTo(content);
        return content.ToArray();
    }
}
