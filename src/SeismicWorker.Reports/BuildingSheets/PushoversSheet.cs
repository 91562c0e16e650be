using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>One row for each pushover.</summary>
internal static class PushoversSheet
{
    private static readonly Column<PushSummary>[] Columns =
    [
        new("Load case", 34, push => push.LoadCase),
        new("Mechanism", 38, push => push.Mechanism),
        new("Why it ended", 34, push => push.Ending),
        new("Peak base shear (kN)", 12, push => Cell.Number(Units.ToKn(push.PeakShearN), "#,##0")),
        new("Δe at yield (mm)", 12, push => Cell.Number(push.YieldDisplacementMm, "0.0")),
        new("Δe at the end (mm)", 12, push => push.Curve is [.., var last] ? Cell.Number(last.DisplacementMm, "0.0") : default),
        new("Δe demand (mm)", 13, push => Cell.Number(push.DemandDisplacementMm, "0.0")),
        new("%NBSa at the end", 12, push => Cell.Nbs(push.NbsA)),
        new("Equilibrium residual", 14, push => Cell.Number(push.EquilibriumResidual, "0.0E+00")),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<PushSummary> pushes)
    {
        sheet.Title("Pushovers");
        sheet.Note("Δe is the effective displacement. The demand is at 100% of the design earthquake, and may lie beyond the end of the curve. "
            + "The residual is the largest out-of-balance action at any joint or storey, as a share of the actions there.");
        sheet.MainTable(pushes, Columns, frozenColumns: 1);
    }
}
