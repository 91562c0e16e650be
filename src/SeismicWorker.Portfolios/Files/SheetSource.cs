using System.IO.Compression;

namespace SeismicWorker.Portfolios.Files;

/// <summary>Opens a workbook, a CSV file, or a folder or zip of CSV files. Sheets that are not wanted are listed without their rows.</summary>
internal static class SheetSource
{
    private const string Kinds = "Give a workbook (.xlsx), or a folder or zip of CSV files.";

    /// <param name="loneTitle">The table that a CSV file on its own is taken for.</param>
    public static List<Sheet> Read(string path, Func<string, bool> wanted, string loneTitle)
    {
        try
        {
            if (Directory.Exists(path))
            {
                var files = new DirectoryInfo(path).GetFiles();
                return CsvFiles(files.Select(file => new Packed(file.Name, file.Length, () => Open(file.FullName))), wanted);
            }

            using var content = Open(path);
            return Read(content, Path.GetFileName(path), wanted, loneTitle);
        }
        catch (Exception missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            throw PortfolioException.Of(null, null, $"There is no file or folder at {path}.", "Check the path.");
        }
        catch (Exception refused) when (refused is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw PortfolioException.Of(null, null, $"{path} cannot be opened: {refused.Message}", "Check the path, and that you may read it.");
        }
    }

    public static List<Sheet> Read(Stream content, string fileName, Func<string, bool> wanted, string loneTitle)
    {
        byte[] bytes = Load(content, fileName);
        bool zipped = bytes is [(byte)'P', (byte)'K', < 8, ..];
        if (bytes.Length == 0)
        {
            throw PortfolioException.Of(null, null, $"{Words.Quote(fileName)} is empty.", Kinds);
        }

        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw PortfolioException.Of(null, null, $"{Words.Quote(fileName)} has a password, or is in the old .xls format.",
                "Save a copy as .xlsx, with no password.");
        }

        if (!zipped)
        {
            if (Path.GetExtension(fileName).ToUpperInvariant() is not (".CSV" or ".TSV" or ".TXT" or ""))
            {
                throw PortfolioException.Of(null, null, $"{Words.Quote(fileName)} is not a workbook, a zip or a CSV file.", Kinds);
            }

            var sheet = new Sheet(fileName, loneTitle);
            CsvSheet.Fill(sheet, bytes);
            return [sheet];
        }

        try
        {
            return Unzip(bytes, wanted);
        }
        catch (Exception damaged) when (damaged is not (PortfolioException or OutOfMemoryException))
        {
            // The zip, XML and workbook readers each fail in many ways of their own on a damaged file.
            throw PortfolioException.Of(null, null, $"{Words.Quote(fileName)} is damaged: {damaged.Message}", "Open it, and save it again.");
        }
    }

    /// <summary>Excel keeps a file that it shows open for writing.</summary>
    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    private static List<Sheet> Unzip(byte[] bytes, Func<string, bool> wanted)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (!archive.Entries.Any(entry => entry.FullName == "[Content_Types].xml"))
        {
            return CsvFiles(archive.Entries.Select(entry => new Packed(entry.FullName, entry.Length, entry.Open)), wanted);
        }

        CheckUnpacked(archive.Entries.Sum(entry => (double)entry.Length));
        return WorkbookSheets.Read(bytes, wanted);
    }

    private static List<Sheet> CsvFiles(IEnumerable<Packed> files, Func<string, bool> wanted)
    {
        var tables = files.Where(file => file.IsTable).OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        CheckUnpacked(tables.Where(file => wanted(file.Title)).Sum(file => (double)file.Length));
        return tables.ConvertAll(file =>
        {
            var sheet = new Sheet(file.Name, file.Title);
            if (wanted(file.Title))
            {
                using var content = file.Open();
                CsvSheet.Fill(sheet, Load(content, file.Name));
            }

            return sheet;
        });
    }

    /// <summary>A zip entry never unpacks to more than its stated length, so the sum can be trusted.</summary>
    private static void CheckUnpacked(double bytes)
    {
        if (bytes > Limits.UnpackedBytes)
        {
            throw PortfolioException.Of(null, null, $"The tables come to more than {Limits.UnpackedBytes / Limits.Megabyte} MB unpacked.",
                "Split them into smaller portfolios.");
        }
    }

    private static byte[] Load(Stream content, string name)
    {
        using var copy = new MemoryStream();
        byte[] buffer = new byte[81920];
        for (int count; (count = content.Read(buffer)) > 0;)
        {
            if (copy.Length + count > Limits.FileBytes)
            {
                throw PortfolioException.Of(null, null, $"{Words.Quote(name)} is larger than {Limits.FileBytes / Limits.Megabyte} MB.",
                    "Split it into smaller files.");
            }

            copy.Write(buffer, 0, count);
        }

        return copy.ToArray();
    }

    private sealed record Packed(string Path, long Length, Func<Stream> Open)
    {
        public string Name => Path[(Path.LastIndexOfAny(['/', '\\']) + 1)..];

        public string Title => Name[..^".csv".Length];

        /// <summary>macOS and Excel leave hidden companions beside the real files.</summary>
        public bool IsTable => Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) && Name[0] is not ('.' or '~');
    }
}
