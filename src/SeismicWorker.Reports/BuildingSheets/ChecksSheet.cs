using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>Every element in every failure mode.</summary>
internal static class ChecksSheet
{
    public static readonly Column<Check>[] Columns =
    [
        new("Failure mode", 22, check => check.FailureMode.Title),
        new("Element", 38, check => check.Element),
        new("Clause", 11, check => check.Clause),
        new("Score (%NBS)", 9, Cell.Score),
        new("%NBSa", 9, Cell.NbsA),
        new("%NBSb", 9, Cell.NbsB),
        new("Reached", 10, check => check.IsEngineers ? default(Cell) : check.Reached),
        new("Measure", 18, check => check.IsEngineers ? null : check.Measure),
        new("Limit", 10, check => check.IsEngineers ? default : Cell.Significant(check.Limit)),
        new("Demand", 10, check => check.IsEngineers ? default : Cell.Significant(check.Demand)),
        new("Unit", 7, check => check.IsEngineers ? null : check.Unit),
        new("Load case", 34, check => check.IsEngineers ? null : check.LoadCase),
        new("Note", 36, check => check.Note),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<Check> checks)
    {
        sheet.Title("Every check, lowest score first");
        sheet.Note("Each is under the load case that is worst for it. Demand is at 100% of the design earthquake."
            + (checks.All(check => check.Reached) ? "" : " \"≥\" marks a lower bound: the pushover ended before the limit was reached."));
        sheet.MainTable(checks, Columns, frozenColumns: 2);
    }
}
