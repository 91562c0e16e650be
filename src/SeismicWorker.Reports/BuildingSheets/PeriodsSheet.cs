using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The elastic cross-check, then the periods and mode shapes.</summary>
internal static class PeriodsSheet
{
    private static readonly Column<(int Index, VibrationMode Item)>[] PeriodColumns =
    [
        new("Mode", 10, mode => mode.Index + 1),
        new("Period (s)", 16, mode => Cell.Number(mode.Item.PeriodS, "0.000")),
        new("Mass in X (%)", 16, mode => Share(mode.Item.MassShareX)),
        new("Mass in Y (%)", 16, mode => Share(mode.Item.MassShareY)),
        new("Mass in twist (%)", 18, mode => Share(mode.Item.MassShareTwist)),
    ];

    private static readonly Column<(int Mode, int Floor, FloorMotion Motion)>[] ShapeColumns =
    [
        new("Mode", 10, row => row.Mode),
        new("Floor", 16, row => row.Floor),
        new("X", 16, row => Cell.Number(row.Motion.X, "0.000")),
        new("Y", 16, row => Cell.Number(row.Motion.Y, "0.000")),
        new("Twist", 18, row => Cell.Number(row.Motion.Twist, "0.000")),
    ];

    public static string Name(AssessmentDetail detail) => detail.CrossChecks.Count > 0 ? "Elastic cross-check" : "Periods";

    public static void Write(Sheet sheet, AssessmentDetail detail)
    {
        var modes = detail.VibrationModes;
        if (detail.CrossChecks.Count > 0)
        {
            CrossCheckTables.Write(sheet, detail.CrossChecks);
            sheet.Heading("Elastic periods");
        }
        else
        {
            sheet.Title("Elastic periods");
        }

        sheet.Table(modes.Index(), PeriodColumns);
        sheet.Heading("Mode shapes");
        sheet.Note("Each is scaled to about 1. Twist is the floor's rotation times its radius of gyration. Floor n is on top of storey n.");
        sheet.Table(modes.SelectMany((mode, index) => mode.Shape.Select((motion, floor) => (index + 1, floor + 1, motion))), ShapeColumns);
    }

    private static Cell Share(double ratio) => Cell.Number(Units.ToPercent(ratio), "0.0");
}
