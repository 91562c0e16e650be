using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The points of every pushover curve.</summary>
internal static class PushoverCurvesSheet
{
    private static readonly Column<(string LoadCase, int Number, CurvePoint Point)>[] Columns =
    [
        new("Load case", 64, row => row.LoadCase),
        new("Point", 9, row => row.Number),
        new("Δe (mm)", 13, row => Cell.Number(row.Point.DisplacementMm, "0.00")),
        new("Base shear (kN)", 17, row => Cell.Number(Units.ToKn(row.Point.ShearN), "#,##0.0")),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<PushSummary> pushes)
    {
        sheet.Title("Pushover curves");
        sheet.Note("There is a point at each event, and the curve is straight between them. Δe is the effective displacement.");
        sheet.MainTable(pushes.SelectMany(push => push.Curve.Select((point, index) => (push.LoadCase, index, point))), Columns);
    }
}
