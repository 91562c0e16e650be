using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Reading;
using SeismicWorker.Portfolios.Rounds;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios;

/// <summary>Users' files to buildings. A bad building is reported in its entry, and never stops the others.</summary>
public static class PortfolioReader
{
    private static readonly OtherNames Misnamed = new(
        title => SheetNames.Mentioned(title) is not null, glimpse => SheetLikeness.Of(glimpse, ColumnMap.None) is not null);

    /// <summary>The largest file that is read.</summary>
    public static int LargestFileBytes => Limits.FileBytes;

    /// <summary>Reads a workbook, a folder or zip of CSV files, or one list of buildings, which may be GeoJSON or a shapefile.</summary>
    /// <exception cref="PortfolioException">Nothing can be read.</exception>
    public static Portfolio Read(string path) => Read(path, columnsPath: null);

    /// <summary>The same, with the user's own headings and values.</summary>
    /// <param name="columnsPath">A CSV file or workbook that holds a column mapping. Null for the portfolio's own columns table, if any.</param>
    /// <exception cref="PortfolioException">Nothing can be read.</exception>
    public static Portfolio Read(string path, string? columnsPath) => WithinMemory(() =>
        PortfolioAssembler.Assemble(
            SheetSource.Read(path, IsTable, BuildingColumns.Table.Name, Misnamed), columnsPath is null ? null : Mapping(columnsPath)));

    /// <summary>Reads a workbook, a zip of CSV files or one list of buildings from a stream, which need not seek and is left open.</summary>
    /// <param name="fileName">What messages call it. It is never opened.</param>
    /// <exception cref="PortfolioException">Nothing can be read.</exception>
    public static Portfolio Read(Stream content, string fileName) => ReadAt(content, fileName, TimeProvider.System);

    /// <param name="clock">Says which years are in the future.</param>
    internal static Portfolio ReadAt(Stream content, string fileName, TimeProvider clock) =>
        WithinMemory(() => PortfolioAssembler.Assemble(SheetSource.Read(content, fileName, IsTable, BuildingColumns.Table.Name, Misnamed)), clock);

    /// <summary>The same, with a mapping that was chosen for this file or an earlier one. The portfolio's own columns table takes its place.</summary>
    /// <exception cref="PortfolioException">Nothing can be read.</exception>
    public static Portfolio Read(Stream content, string fileName, IReadOnlyList<MappingRow> mapping) => WithinMemory(() =>
    {
        var sheets = SheetSource.Read(content, fileName, IsTable, BuildingColumns.Table.Name, Misnamed);
        bool hasOwn = sheets.Exists(sheet => ColumnMap.IsTitle(sheet.Title) && ColumnMap.IsMap(sheet));
        return PortfolioAssembler.Assemble(sheets, hasOwn || mapping.Count == 0 ? null : ColumnMap.Standing(mapping)) with { OverridesMapping = hasOwn };
    });

    /// <summary>Whether a file of this name in a folder is part of the portfolio.</summary>
    public static bool IsTableFile(string fileName) => SheetSource.IsTableFile(fileName, title => IsTable(title) || Misnamed.MayBeTable(title));

    /// <summary>The files of the GeoJSON or shapefile layer that is read at this path. Empty if its list of buildings is not a layer.</summary>
    /// <exception cref="PortfolioException">A folder holds several layers.</exception>
    public static IReadOnlyList<string> LayerFilesOf(string path) => SheetSource.LayerFilesOf(path, IsTable);

    private static bool IsTable(string title) => PortfolioTables.Find(title) is not null || ColumnMap.IsTitle(title);

    private static Sheet Mapping(string path)
    {
        var sheets = SheetSource.Read(path, ColumnMap.IsTitle, ColumnMap.Table.Name);
        return sheets.Find(ColumnMap.IsMap) ?? new Sheet(Path.GetFileName(path), ColumnMap.Table.Name);
    }

    /// <summary>A file within the limits may still not fit a small container. All that was read is garbage by the time this is caught.</summary>
    private static Portfolio WithinMemory(Func<Portfolio> read, TimeProvider? clock = null)
    {
        try
        {
            return OneRound.Complete(read(), clock ?? TimeProvider.System);
        }
        catch (OutOfMemoryException)
        {
            throw PortfolioException.Of("There is not enough memory to read the portfolio.",
                "Split it, or allow the program more memory.");
        }
    }
}
