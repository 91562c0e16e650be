using System.IO.Compression;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests;

/// <summary>The example portfolio as cells, by the title of each file, for a test to alter and read. No cell of it is quoted.</summary>
internal sealed class ExampleTables : SortedDictionary<string, List<string[]>>
{
    private static readonly Dictionary<string, string[]> Lines = Directory.GetFiles(Repository.PathOf("examples/portfolio"), "*.csv")
        .ToDictionary(path => Path.GetFileNameWithoutExtension(path), File.ReadAllLines);

    public ExampleTables()
        : base(Lines.ToDictionary(file => file.Key, file => file.Value.Select(line => line.Split(',')).ToList()), StringComparer.Ordinal)
    {
    }

    public static string[] Refused(Portfolio portfolio) =>
        [.. portfolio.Entries.Where(entry => entry.Problems.Any(problem => problem.Severity == Severity.Error)).Select(entry => entry.Id)];

    /// <summary>Those that are assessed, with a warning that may change the result.</summary>
    public static string[] Doubted(Portfolio portfolio) =>
        [.. portfolio.Entries.Where(entry => entry.Problems.Any(problem => problem.MayChangeResult)).Select(entry => entry.Id).Except(Refused(portfolio))];

    /// <param name="which">Among the building's rows in the table.</param>
    public ExampleTables Retype(string table, string id, Index which, string typed)
    {
        this[table].FindAll(row => row[0] == id)[which][0] = typed;
        return this;
    }

    public ExampleTables Rename(string table, string title)
    {
        var rows = this[table];
        Remove(table);
        this[title] = rows;
        return this;
    }

    public ExampleTables With(string title, params string[] lines)
    {
        this[title] = [.. GetValueOrDefault(title), .. lines.Select(line => line.Split(','))];
        return this;
    }

    public Portfolio Read()
    {
        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (title, rows) in this)
            {
                using var writer = new StreamWriter(archive.CreateEntry(Path.HasExtension(title) ? title : title + ".csv", CompressionLevel.NoCompression).Open());
                rows.ForEach(row => writer.WriteLine(string.Join(',', row)));
            }
        }

        zip.Position = 0;
        return PortfolioReader.Read(zip, "example.zip");
    }

    private List<string[]> GetValueOrDefault(string title) => TryGetValue(title, out var rows) ? rows : [];
}
