using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The result on one A4 page.</summary>
internal static class SummarySheet
{
    public const string Name = "Summary";

    // Longer text would shrink the page until it could not be read. The Inputs sheet has it in full.
    private const int LongestText = 400;
    private const int NextModes = 3;
    private const int MostDoubts = 3;

    public static void Write(Sheet sheet, BuildingResult building, Check governing, AssessmentDetail detail)
    {
        Identify(sheet, building);
        sheet.Fact("Description", Describe(detail.Input, building.Place));
        if (building.Place?.Assumption is { } assumed)
        {
            sheet.Fact("Place assumed", assumed);
        }

        sheet.Heading("Result");
        if (governing.IsEngineers)
        {
            sheet.Alert("The engineer's own score governs this rating. SeismicWorker did not calculate or check it.");
        }

        if (building.Evidence == Evidence.Supplied)
        {
            sheet.Alert("Only precast floors and gravity columns were calculated, against supplied drifts. The frames and walls may be weaker.");
        }

        if (building.IsIncomplete)
        {
            sheet.Alert($"This rating is incomplete. {RatingWords.Meaning}");
        }

        if (building.IsInDoubt)
        {
            sheet.Alert($"This rating is {Doubts.Mark}. {Doubts.Meaning}");
        }

        sheet.Fact("Rating", Cell.Rated(building));
        sheet.Fact("Grade", Cell.Rated(building.Rating!.Grade, building.IsIncomplete));
        sheet.Fact("Score (%NBS)", Cell.Overall(building));
        foreach (var doubt in Doubts.Of(building).Take(MostDoubts))
        {
            sheet.Fact("To check", Short($"{Doubts.Describe(doubt)} {doubt.Mend}"));
        }

        foreach (var omission in building.Omissions)
        {
            sheet.Fact("To complete it", RatingWords.Explain(omission));
        }

        if (GradeDefaults.Describe(building) is { } defaults)
        {
            sheet.Fact("Grade rests on defaults", defaults);
        }

        if (RatingWords.TakenAsAbsent([building]) is { } absent)
        {
            sheet.Fact("Absent unless described", absent);
        }

        if (!governing.IsEngineers)
        {
            sheet.Fact("%NBSa", Cell.NbsA(governing));
            sheet.Fact("%NBSb", Cell.NbsB(governing));
        }

        sheet.Fact("Governing weakness", $"{governing.FailureMode.Title}: {Short(governing.Element)} ({governing.Clause})");
        sheet.Fact("What that means", governing.FailureMode.Consequence);
        if (building.Modes.Where(check => check.Reached && check.Mode != governing.Mode).Take(NextModes).ToList() is [_, ..] next)
        {
            sheet.Fact("Next weakest", string.Join(' ', next.Select(check => $"{check.FailureMode.Title}: {Scores.ToText(check.Score)}%NBS.")));
        }

        sheet.Fact("Severe structural weaknesses (SSWs)", SevereWeaknesses.Describe(building, detail));
        sheet.Fact("Not assessed", string.Join("; ", building.Exclusions));
        Cautions(sheet, building, governing, detail);

        sheet.Heading("What to do next");
        sheet.Fact("Measure first", Short(SensitivitySheet.FirstAdvice(building)));
        if (detail.Ladder is [var first, ..])
        {
            sheet.Fact("Mend first", ImprovementSheet.Advice(first, building.IsIncomplete));
        }

        sheet.Heading("Basis");
        sheet.Fact("Evidence", detail.Input.Supplied is { } supplied ? DriftsSheet.Evidence(supplied) : building.Evidence.ToName());
        sheet.Fact("Defaults used", $"{detail.Defaults.Count}, on the Defaults sheet");
        Provenance(sheet, building);

        // The line breaks leave room to write.
        sheet.Heading("Review by a chartered professional engineer");
        sheet.Fact("Name and registration\n", default);
        sheet.Fact("Comments\n\n", default);
        sheet.Fact("Signature and date\n", default);
    }

    public static void WriteUnassessed(Sheet sheet, BuildingResult building)
    {
        Identify(sheet, building);
        sheet.Heading("Result");
        sheet.Fact("Rating", Cell.Text("NOT ASSESSED", Tone.Alarm));
        sheet.Fact("Why", building.Status == BuildingStatus.Invalid ? "The building's input has errors." : "Its analysis did not finish.");
        sheet.Alert("This is not a pass. The Problems sheet says what to mend.");
        sheet.Heading("Basis");
        Provenance(sheet, building);
    }

    private static void Identify(Sheet sheet, BuildingResult building)
    {
        sheet.OnePage = true;
        sheet.Widths(24, 84);
        sheet.Title("Seismic assessment summary");
        sheet.Fact("Building", Short(building.Id));
        sheet.Fact("Name", Short(building.Name));
    }

    private static string Describe(Building input, PlaceUsed? place)
    {
        string site = (input.Site.Location ?? place?.Name) is { } location ? $"Site: {Short(location)}" : "Site given by its hazard factor";
        return $"{input.Storeys.Count}-storey concrete building, designed in {input.YearDesigned}. {site}, soil class {input.Site.SoilClass}.";
    }

    private static void Provenance(Sheet sheet, BuildingResult building)
    {
        sheet.Fact("Edition", $"{Basis.Guideline}. Loading to {Basis.Loading}.");
        sheet.Fact("Limits", string.Join(' ', Basis.Limits));
        sheet.Fact("Calculated by", $"SeismicWorker {Basis.ProductVersion}");
        sheet.Fact("Input fingerprint", building.Fingerprint ?? "none");
    }

    private static void Cautions(Sheet sheet, BuildingResult building, Check governing, AssessmentDetail detail)
    {
        if (building.EngineerScores.Count > 0)
        {
            sheet.Fact("Engineer's own scores", $"{building.EngineerScores.Count}, counted in the rating: see the {ModesSheet.Name} sheet.");
        }

        if (detail.Supplementary.Count > 0)
        {
            int lower = detail.Supplementary.Count(check => check.Reached && check.Score < governing.Score);
            sheet.Fact("Supplementary checks", Cell.Text(
                $"{detail.Supplementary.Count}, not counted in the rating. Lower than the governing score: {lower}."
                + (detail.Supplementary[0] is { Reached: true } lowest ? $" The lowest is {lowest.FailureMode.Title}, at {Scores.ToText(lowest.Score)}%NBS." : ""),
                lower > 0 ? Tone.Caution : Tone.Plain));
        }

        if (detail.CrossChecks.Any(check => check.Limits.Any(limit => limit.DiffersGrossly)))
        {
            sheet.Fact("Cross-check",
                Cell.Text($"The modal method differs grossly from the pushover: see the {PeriodsSheet.Name(detail)} sheet.", Tone.Caution));
        }

        int warnings = building.Problems.Count;
        sheet.Fact("Warnings", warnings == 0 ? "none" : Cell.Text(
            $"{warnings}, on the Problems sheet{(building.IsInDoubt ? $". Those that {Doubts.Label}: {Doubts.Of(building).Count}" : "")}", Tone.Caution));
    }

    private static string Short(string text) => CellText.Shortened(text, LongestText);
}
