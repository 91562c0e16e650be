using SeismicWorker.Portfolios.Writing;

namespace SeismicWorker.Portfolios;

public static class PortfolioTemplate
{
    /// <summary>Writes an empty portfolio workbook with guidance and drop-down lists. The stream is left open.</summary>
    public static void Write(Stream output) => new PortfolioRows().WriteWorkbook(output);
}
