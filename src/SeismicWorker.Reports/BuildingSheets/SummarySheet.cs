using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The result on one page.</summary>
internal static class SummarySheet
{
    private static readonly Column<Check>[] ModeColumns =
    [
        new("Failure mode", 24, check => check.FailureMode.Title),
        new("Score (%NBS)", 12, Cell.Score),
        new("%NBSa", 9, Cell.NbsA),
        new("%NBSb", 9, Cell.NbsB),
        new("Where", 38, check => check.Element),
        new("Clause", 15, check => check.Clause),
    ];

    public static void Write(Sheet sheet, BuildingResult building, Check governing, AssessmentDetail detail)
    {
        sheet.Title("Seismic assessment summary");
        sheet.Fact("Building", building.Id);
        sheet.Fact("Name", building.Name);
        sheet.Fact("Location", detail.Input.Site.Location ?? "given by its hazard factor");
        sheet.Fact("Soil class", detail.Input.Site.SoilClass.ToString());
        sheet.Fact("Year designed", detail.Input.YearDesigned);
        sheet.Fact("Storeys", detail.Input.Storeys.Count);
        sheet.Fact("Evidence", building.Evidence.ToName());

        sheet.Heading("Result");
        if (governing.IsEngineers)
        {
            sheet.Alert("The engineer's own score governs this rating. SeismicWorker did not calculate or check it.");
        }

        sheet.Fact("Rating", Cell.Text(building.Rating!.Text, Tone.Strong));
        sheet.Fact("Grade", Cell.Text(building.Rating.Grade, Tone.Strong));
        sheet.Fact("Score (%NBS)", Cell.Score(governing));
        sheet.Fact("%NBSa", Cell.NbsA(governing));
        sheet.Fact("%NBSb", Cell.NbsB(governing));
        sheet.Fact("Governing weakness", $"{governing.FailureMode.Title}: {governing.Element} ({governing.Clause})");
        sheet.Fact("What that means", governing.FailureMode.Consequence);
        sheet.Fact("Column SSW", SevereWeaknesses(detail.Columns));
        sheet.Fact("Not assessed", string.Join("; ", building.NotAssessed));
        sheet.Fact("Defaults used", $"{detail.Defaults.Count}, on the Defaults sheet");
        sheet.Fact("Warnings", building.Problems.Count == 0 ? "none" : Cell.Text($"{building.Problems.Count}, on the Problems sheet", Tone.Caution));

        sheet.Heading("The lowest score in each failure mode");
        sheet.Table(building.Modes, ModeColumns);
        sheet.Note("\"≥\" marks a lower bound: the pushover ended before that limit was reached. "
            + "A mode that is not listed does not arise in this building, is exempt, or was not assessed.");

        if (building.EngineerScores.Count > 0)
        {
            sheet.Heading("The engineer's own scores, which count in the rating and were not calculated here");
            foreach (var own in building.EngineerScores.OrderBy(own => own.Score))
            {
                sheet.Fact(own.Subject, $"{Scores.ToText(own.Score)}%NBS. {(own.Basis == "" ? "No basis was given." : $"Basis: {own.Basis}")}");
            }
        }

        NotCounted(sheet, governing, detail);
        sheet.Heading("Basis");
        sheet.Note($"{Basis.Guideline}. Loading to {Basis.Loading}. Calculated by SeismicWorker {Basis.ProductVersion}.");
        sheet.Note(string.Join('\n', Basis.Limits));
    }

    private static void NotCounted(Sheet sheet, Check governing, AssessmentDetail detail)
    {
        if (detail.Supplementary.Count + detail.Comparisons.Count > 0)
        {
            sheet.Heading("Reported, but not counted in the rating");
        }

        if (detail.Supplementary.Count > 0)
        {
            int lower = detail.Supplementary.Count(check => check.Reached && check.Score < governing.Score);
            sheet.Fact("Supplementary checks", Cell.Text(
                $"{detail.Supplementary.Count}, on the Supplementary sheet. Lower than the governing score: {lower}.",
                lower > 0 ? Tone.Caution : Tone.Plain));
        }

        if (detail.Comparisons.Count > 0)
        {
            sheet.Fact("Today's code", $"Met: {Count(true)}. Not met: {Count(false)}. Not known: {Count(null)}. See the Code comparison sheet.");
        }

        int Count(bool? meets) => detail.Comparisons.Count(comparison => comparison.Meets == meets);
    }

    private static Cell SevereWeaknesses(IReadOnlyList<SswReview> columns) => columns.Count(column => column.IsSsw) is > 0 and int count
        ? Cell.Text($"A severe structural weakness, in {count} of the {columns.Count} rows of the Column SSW sheet.", Tone.Alarm)
        : "No column meets all four conditions of a severe structural weakness (C5.3.2).";
}
