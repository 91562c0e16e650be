using System.IO.Compression;
using ExcelDataReader.Exceptions;
using SeismicWorker.Portfolios.Files.Gis;

namespace SeismicWorker.Portfolios.Files;

/// <summary>Opens a workbook, a CSV file, a GIS layer, or a folder or zip of them. Sheets that are not wanted are listed without their rows.</summary>
internal static partial class SheetSource
{
    private const string Kinds = "Give a workbook (.xlsx or .xls), a CSV file, a folder or zip of CSV files, GeoJSON or a zipped shapefile.";

    /// <param name="loneTitle">The table that a CSV file on its own is taken for. If no sheet has this title, all are read.</param>
    /// <param name="others">Which sheets of other names are wanted too.</param>
    public static List<Sheet> Read(string path, Func<string, bool> wanted, string loneTitle, OtherNames? others = null)
    {
        try
        {
            if (LayerFiles.IsShapefile(path) && File.Exists(path))
            {
                return LoneShapefile(path, loneTitle);
            }

            if (Directory.Exists(path))
            {
                var files = new DirectoryInfo(path).GetFiles();
                return Tables([.. files.Select(file => new Packed(file.Name, file.Length, () => Open(file.FullName)))], wanted, loneTitle, others);
            }

            using var content = Open(path);
            return Read(content, Path.GetFileName(path), wanted, loneTitle, others);
        }
        catch (Exception missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            throw PortfolioException.Of($"There is no file or folder at {path}.", "Check the path.");
        }
        catch (Exception refused) when (refused is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw PortfolioException.Of($"{path} cannot be opened: {refused.Message}", "Check the path, and that you may read it.");
        }
    }

    public static List<Sheet> Read(Stream content, string fileName, Func<string, bool> wanted, string loneTitle, OtherNames? others = null)
    {
        var bytes = Load(content, fileName, content.CanSeek ? content.Length - content.Position : 0);
        bool zipped = bytes.AsSpan() is [(byte)'P', (byte)'K', < 8, ..];
        if (bytes.Count == 0)
        {
            throw PortfolioException.Of($"{Words.Quote(fileName)} is empty.", Kinds);
        }

        if (!zipped && bytes.AsSpan() is not [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            if (LoneLayer(bytes, fileName, loneTitle) is { } layer)
            {
                return [layer];
            }

            if (Path.GetExtension(fileName).ToUpperInvariant() is not (".CSV" or ".TSV" or ".TXT" or ""))
            {
                throw PortfolioException.Of($"{Words.Quote(fileName)} is not a workbook, a zip or a CSV file.", Kinds);
            }

            var sheet = new Sheet(fileName, loneTitle);
            CsvSheet.Fill(sheet, bytes);
            return [sheet];
        }

        try
        {
            Stream Reopen() => new MemoryStream(bytes.Array!, 0, bytes.Count, writable: false);
            return zipped
                ? Unzip(Reopen, fileName, wanted, loneTitle, others)
                : WorkbookSheets.Read(Reopen, isXml: false, titles => Widen(wanted, titles, loneTitle), others?.IsTable);
        }
        catch (Exception locked) when (locked is InvalidPasswordException || (!zipped && locked is ExcelReaderException && IsEncrypted(bytes)))
        {
            throw PortfolioException.Of($"{Words.Quote(fileName)} has a password.", "Save a copy with no password.");
        }
        catch (Exception damaged) when (damaged is not (PortfolioException or OutOfMemoryException))
        {
            // The zip, XML and workbook readers each fail in many ways of their own on a damaged file.
            throw PortfolioException.Of($"{Words.Quote(fileName)} is damaged: {damaged.Message}", "Open it, and save it again.");
        }
    }

    /// <summary>Any CSV or TSV file, or another kind with a table's name. macOS and Excel leave hidden companions beside the real files.</summary>
    public static bool IsTableFile(string name, Func<string, bool> isTable) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        _ when name is ['.' or '~', ..] => false,
        ".CSV" or ".TSV" => true,
        ".TXT" or ".XLSX" or ".XLS" => isTable(Path.GetFileNameWithoutExtension(name)),
        _ => false,
    };

    /// <summary>Excel keeps a file that it shows open for writing.</summary>
    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    /// <summary>An .xlsx with a password is stored in the container of an .xls, in a stream of this name.</summary>
    private static bool IsEncrypted(ReadOnlySpan<byte> bytes) => bytes.IndexOf(System.Text.Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0;

    private static Func<string, bool> Widen(Func<string, bool> wanted, IEnumerable<string> titles, string loneTitle) =>
        titles.Any(title => Words.Key(title) == Words.Key(loneTitle)) ? wanted : _ => true;

    private static List<Sheet> Unzip(Func<Stream> open, string fileName, Func<string, bool> wanted, string loneTitle, OtherNames? others)
    {
        using var archive = new ZipArchive(open());
        if (archive.GetEntry("content.xml") is not null || archive.GetEntry("xl/workbook.bin") is not null)
        {
            throw PortfolioException.Of($"{Words.Quote(fileName)} is an .ods or .xlsb file, which is not read.", "Save a copy as .xlsx.");
        }

        if (archive.GetEntry("[Content_Types].xml") is null)
        {
            return Tables([.. archive.Entries.Select(entry => new Packed(entry.FullName, entry.Length, entry.Open))], wanted, loneTitle, others);
        }

        CheckUnpacked(archive.Entries.Sum(entry => (double)entry.Length));
        return WorkbookSheets.Read(open, isXml: true, titles => Widen(wanted, titles, loneTitle), others?.IsTable);
    }

    private static List<Sheet> Tables(List<Packed> files, Func<string, bool> wanted, string loneTitle, OtherNames? others) =>
        WithLayer(CsvFiles(files, wanted, loneTitle, others), files, wanted, loneTitle);

    private static List<Sheet> CsvFiles(List<Packed> files, Func<string, bool> wanted, string loneTitle, OtherNames? others)
    {
        // A CSV file is often saved beside the workbook that it came from, and is then the one that is meant.
        var csv = files.Where(file => file.IsCsv).Select(file => Words.Key(file.Title)).ToHashSet();
        var tables = files.Where(file => (file.IsCsv || !csv.Contains(Words.Key(file.Title)))
                && IsTableFile(file.Name, title => wanted(title) || others?.MayBeTable(title) == true))
            .OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        if (tables.Count > Limits.Files)
        {
            throw PortfolioException.Of($"There are more than {Limits.Files:N0} CSV files.", "Give only the portfolio's tables.");
        }

        if (tables.Find(file => file.IsWorkbook && wanted(file.Title)) is { } workbook)
        {
            throw PortfolioException.Of(workbook.Name, null, "A workbook inside a folder or zip is not read.",
                $"Save it as {workbook.Title}.csv, or put all the tables in one workbook and give that.");
        }

        wanted = Widen(wanted, tables.Select(file => file.Title), loneTitle);
        var sheets = tables.ConvertAll(file => (File: file, Sheet: new Sheet(file.Name, file.Title) { IsUnopened = file.IsWorkbook }));
        var read = sheets.FindAll(each => !each.File.IsWorkbook && (wanted(each.File.Title) || IsTable(each.File, each.Sheet)));
        CheckUnpacked(read.Sum(each => (double)each.File.Length));
        foreach (var (file, sheet) in read)
        {
            using var content = file.Open();
            sheet.Glimpse = null;
            CsvSheet.Fill(sheet, Load(content, file.Name, file.Length));
        }

        return sheets.ConvertAll(each => each.Sheet);

        bool IsTable(Packed file, Sheet sheet)
        {
            using var content = others is null ? null : file.Open();
            return content is not null && others!.IsTable(sheet.Glimpse = CsvSheet.Glimpse(sheet, content));
        }
    }

    /// <summary>A zip entry never unpacks to more than its stated length, so the sum can be trusted.</summary>
    private static void CheckUnpacked(double bytes)
    {
        if (bytes > Limits.UnpackedBytes)
        {
            throw PortfolioException.Of($"The tables come to more than {Limits.UnpackedBytes / Limits.Megabyte} MB unpacked.",
                "Split them into smaller portfolios.");
        }
    }

    /// <param name="expected">The length, or 0 if it is not known.</param>
    private static ArraySegment<byte> Load(Stream content, string name, long expected)
    {
        CheckLength(expected, name);
        using var copy = new MemoryStream((int)expected);
        byte[] buffer = new byte[81920];
        for (int count; (count = content.Read(buffer)) > 0;)
        {
            CheckLength(copy.Length + count, name);
            copy.Write(buffer, 0, count);
        }

        return new(copy.GetBuffer(), 0, (int)copy.Length);
    }

    private static void CheckLength(long bytes, string name)
    {
        if (bytes > Limits.FileBytes)
        {
            throw PortfolioException.Of($"{Words.Quote(name)} is larger than {Limits.FileBytes / Limits.Megabyte} MB.",
                "Split it into smaller files.");
        }
    }

    private sealed record Packed(string Path, long Length, Func<Stream> Open)
    {
        public string Name => Path[(Path.LastIndexOfAny(['/', '\\']) + 1)..];

        public string Title => System.IO.Path.GetFileNameWithoutExtension(Name);

        public bool IsCsv => Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);

        public bool IsWorkbook => System.IO.Path.GetExtension(Name).StartsWith(".xls", StringComparison.OrdinalIgnoreCase);
    }
}
