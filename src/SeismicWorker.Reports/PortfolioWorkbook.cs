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
        var rows = new BuildingLists(report);
        using var book = new Book();
        book.Add("Summary", sheet => PortfolioSummarySheet.Write(sheet, report, rows));
        AddIf(rows.Ranked.Count > 0 || !rows.IsOnlyAList, "Buildings", sheet => RankingSheet.Write(sheet, report, rows.Ranked));
        AddIf(rows.Ranked.Any(row => row.Result.IsIncomplete), IncompleteSheet.Name, sheet => IncompleteSheet.Write(sheet, rows.Ranked));
        AddIf(rows.Ranked.Any(row => row.Result.RestsOn.Count > 0), AssumedSheet.Name, sheet => AssumedSheet.Write(sheet, rows.Ranked));
        AddIf(rows.Ranked.Any(PlacesSheet.Lists), PlacesSheet.Name, sheet => PlacesSheet.Write(sheet, rows.Ranked));
        AddIf(!rows.IsOnlyAList, "Failure modes", sheet => ModeMatrixSheet.Write(sheet, rows.Ranked));
        AddIf(rows.Screened.Count > 0, ScreeningSheet.Name, sheet => ScreeningSheet.Write(sheet, rows.Screened));
        AddIf(rows.Screened.Count > 0, "Typical ranges", TypicalRangesSheet.Write);
        AddIf(rows.SetAside.Count > 0, SetAsideSheet.Name, sheet => SetAsideSheet.Write(sheet, rows.SetAside));
        AddIf(report.HasOwnHeadings, HeadingsSheet.Name, sheet => HeadingsSheet.Write(sheet, report.Headings));
        book.Add("Problems", sheet =>
            ProblemsSheet.Write(sheet, ProblemsSheet.OfFileAlone(report).Concat(report.Buildings.SelectMany(each => each.OwnProblems))));
        book.Add("Basis", sheet => BasisSheet.Write(sheet, report.Buildings));
        book.Save(stream);

        void AddIf(bool wanted, string name, Action<Sheet> fill)
        {
            if (wanted)
            {
                book.Add(name, fill);
            }
        }
    }
}
