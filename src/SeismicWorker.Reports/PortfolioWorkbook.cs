using SeismicWorker.Reports.CommonSheets;
using SeismicWorker.Reports.PortfolioSheets;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports;

/// <summary>Writes report.xlsx.</summary>
public static class PortfolioWorkbook
{
    /// <summary>The stream is left open.</summary>
    public static void Write(PortfolioReport report, Stream stream)
    {
        var rows = Ranking.Rows(report.Buildings);
        using var book = new Book();
        book.Add("Summary", sheet => PortfolioSummarySheet.Write(sheet, report, rows));
        book.Add("Buildings", sheet => RankingSheet.Write(sheet, report, rows));
        book.Add("Failure modes", sheet => ModeMatrixSheet.Write(sheet, rows));
        book.Add("Problems", sheet => ProblemsSheet.Write(sheet, report.Problems.Concat(report.Buildings.SelectMany(each => each.OwnProblems))));
        book.Add("Basis", sheet => BasisSheet.Write(sheet, report.Buildings));
        book.Save(stream);
    }
}
