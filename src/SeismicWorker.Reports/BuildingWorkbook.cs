using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.BuildingSheets;
using SeismicWorker.Reports.CommonSheets;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports;

/// <summary>Writes one building's workbook.</summary>
public static class BuildingWorkbook
{
    /// <summary>The stream is left open.</summary>
    /// <exception cref="ArgumentException">The building was not assessed, or its detail was not kept.</exception>
    public static void Write(BuildingResult building, Stream stream)
    {
        if (building is not { Governing: { } governing, Detail: { } detail })
        {
            throw new ArgumentException("A workbook needs a building that was assessed in full.", nameof(building));
        }

        using var book = new Book();
        book.Add("Summary", sheet => SummarySheet.Write(sheet, building, governing, detail));
        book.Add("Inputs", sheet => InputsSheet.Write(sheet, detail.Input));
        book.Add("Defaults", sheet => DefaultsSheet.Write(sheet, detail.Defaults));
        book.Add("Checks", sheet => ChecksSheet.Write(sheet, detail.Checks));
        book.Add("Calculations", sheet => CalculationsSheet.Write(sheet, building.Modes));
        if (detail.Supplementary.Count > 0)
        {
            book.Add("Supplementary", sheet => SupplementarySheet.Write(sheet, detail.Supplementary));
            book.Add("Supplementary calculations", sheet => SupplementarySheet.WriteWorking(sheet, detail.Supplementary));
        }

        if (detail.Comparisons.Count > 0)
        {
            book.Add("Code comparison", sheet => ComparisonSheet.Write(sheet, detail.Comparisons));
        }

        book.Add("Column SSW", sheet => ColumnSswSheet.Write(sheet, detail.Columns));
        book.Add("Periods", sheet => PeriodsSheet.Write(sheet, detail.VibrationModes));
        book.Add("Pushovers", sheet => PushoversSheet.Write(sheet, detail.Pushes));
        book.Add("Pushover curves", sheet => PushoverCurvesSheet.Write(sheet, detail.Pushes));
        book.Add("Sway check", sheet => SwayCheckSheet.Write(sheet, detail.SwayChecks));
        book.Add("Problems", sheet => ProblemsSheet.Write(sheet, building.OwnProblems));
        book.Add("Basis", sheet => BasisSheet.Write(sheet, [building]));
        book.Save(stream);
    }
}
