using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The hand check that a reviewer would make of the pushover.</summary>
internal static class SwayCheckSheet
{
    private static readonly Column<(SwayCheck Check, StoreySway Storey)>[] Columns =
    [
        new("Sway", 10, row => row.Check.Sway),
        new("Storey", 10, row => row.Storey.Storey),
        new("Sway index (C5.100)", 16, row => Cell.Number(row.Storey.SwayIndex, "0.000")),
        new("Base shear for storey sway (kN)", 24, row => Cell.Number(Units.ToKn(row.Storey.StoreySwayShearN), "#,##0")),
        new("Base shear for beam sway (kN)", 24, row => Cell.Number(Units.ToKn(row.Check.BeamSwayShearN), "#,##0")),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<SwayCheck> checks)
    {
        sheet.Title("Sway check");
        sheet.Note("With probable strengths, the equivalent static pattern and no P-delta. Storey sway hinges both ends of every column in "
            + "the storey; beam sway hinges every floor and the column bases. The sway index is at the top of the storey, in the frame where "
            + "it is largest. Above 0.85, C5.7.1 assumes that the columns hinge.");
        sheet.MainTable(checks.SelectMany(check => check.Storeys.Select(storey => (check, storey))), Columns);
    }
}
