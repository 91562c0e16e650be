using System.IO.Compression;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Cli.Service;

/// <summary>A portfolio as one file, ready to send. A folder becomes a zip of its tables, and nothing else in it leaves this computer.</summary>
internal sealed record PortfolioUpload(string FileName, byte[] Content)
{
    public static PortfolioUpload From(string path)
    {
        if (!Path.Exists(path))
        {
            throw new CommandException($"There is no file or folder at {path}. Check the path.");
        }

        try
        {
            string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
            return Directory.Exists(path) ? new($"{name}.zip", Zip(path)) : new(name, Read(path));
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            throw new CommandException($"Cannot read {path}. Check that you are allowed to open it. ({refusal.Message})", refusal);
        }
    }

    private static byte[] Zip(string folder)
    {
        string[] tables = Array.FindAll(Directory.GetFiles(folder), file => PortfolioReader.IsTableFile(Path.GetFileName(file)));
        if (tables.Length == 0)
        {
            throw new CommandException($"The folder {folder} has no CSV files. Give the folder that holds buildings.csv.");
        }

        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (string table in tables.Order(StringComparer.Ordinal))
            {
                using var entry = zip.CreateEntry(Path.GetFileName(table)).Open();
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
