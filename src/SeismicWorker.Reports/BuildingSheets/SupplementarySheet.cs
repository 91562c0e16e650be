using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The checks from outside the chosen basis, and their working.</summary>
internal static class SupplementarySheet
{
    public static void Write(Sheet sheet, IReadOnlyList<Check> checks)
    {
        sheet.Title("Supplementary checks");
        sheet.Alert("These do not count in the rating.");
        sheet.Note("They come from outside the basis that the building is rated on, and are for the engineer to weigh. "
            + "Each is the worst of its mode. \"≥\" marks a lower bound: the pushover ended before the limit was reached.");
        sheet.Table(checks, ChecksSheet.Columns);
    }

    public static void WriteWorking(Sheet sheet, IReadOnlyList<Check> checks)
    {
        sheet.Title("How the supplementary checks were calculated");
        sheet.Alert("These do not count in the rating.");
        CalculationsSheet.Trails(sheet, checks);
    }
}
