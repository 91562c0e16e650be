using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Reading;

namespace SeismicWorker.Portfolios;

/// <summary>Users' files to buildings. A bad building is reported in its entry, and never stops the others.</summary>
public static class PortfolioReader
{
    /// <summary>Reads a workbook, or a folder or zip of CSV files.</summary>
    /// <exception cref="PortfolioException">Nothing can be read.</exception>
    public static Portfolio Read(string path) => PortfolioAssembler.Assemble(SheetSource.Read(path, IsTable, BuildingColumns.Table.Name));

    /// <summary>Reads a workbook or a zip of CSV files from a stream, which need not seek and is left open.</summary>
    /// <param name="fileName">What messages call it. It is never opened.</param>
    /// <exception cref="PortfolioException">Nothing can be read.</exception>
    public static Portfolio Read(Stream content, string fileName) =>
        PortfolioAssembler.Assemble(SheetSource.Read(content, fileName, IsTable, BuildingColumns.Table.Name));

    private static bool IsTable(string title) => PortfolioTables.Find(title) is not null;
}
