using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The lowest score in each failure mode, and what is reported beside them.</summary>
internal static class ModesSheet
{
    public const string Name = "Failure modes";

    private static readonly Column<Check>[] Columns =
    [
        new("Failure mode", 24, check => check.FailureMode.Title),
        new("Score (%NBS)", 12, Cell.Score),
        new("%NBSa", 9, Cell.NbsA),
        new("%NBSb", 9, Cell.NbsB),
        new("Where", 38, check => check.Element),
        new("Clause", 15, check => check.Clause),
        new("What that means", 44, check => check.FailureMode.Consequence),
    ];

    public static void Write(Sheet sheet, BuildingResult building, AssessmentDetail detail)
    {
        sheet.Title("The lowest score in each failure mode");
        sheet.Note((detail.Input.Supplied is null ? "\"≥\" marks a lower bound: the pushover ended before that limit was reached. " : "")
            + "A mode that is not listed does not arise in this building, is exempt, or was not assessed.");
        sheet.Table(building.Modes, Columns);

        if (building.EngineerScores.Count > 0)
        {
            sheet.Heading("The engineer's own scores, which count in the rating and were not calculated here");
            foreach (var own in building.EngineerScores.OrderBy(own => own.Score))
            {
                sheet.Fact(own.Subject, $"{Scores.ToText(own.Score)}%NBS. {(own.Basis == "" ? "No basis was given." : $"Basis: {own.Basis}")}");
            }
        }

        if (detail.Comparisons.Count > 0)
        {
            sheet.Heading("Reported, but not counted in the rating");
            sheet.Fact("Today's code", $"Met: {Count(true)}. Not met: {Count(false)}. Not known: {Count(null)}. See the Code comparison sheet.");
        }

        int Count(bool? meets) => detail.Comparisons.Count(comparison => comparison.Meets == meets);
    }
}
