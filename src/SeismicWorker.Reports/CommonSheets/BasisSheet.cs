using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.CommonSheets;

/// <summary>What the results rest on, and how to read them.</summary>
internal static class BasisSheet
{
    private static readonly Column<SettingRow>[] SettingColumns =
    [
        new("Setting", 31, row => row.Use.Name),
        new("Value used", 11, row => Cell.NumberOrText(row.Use.Value)),
        new("Set by", 10, row => row.Use.IsDefault ? "default" : Cell.Text("the user", Tone.Strong)),
        new("Range from", 8, row => row.Range?.Least),
        new("Range to", 8, row => row.Range?.Greatest),
        new("Buildings", 10, row => row.Buildings),
        new("Meaning", 42, row => row.Definition is { Choices.Count: > 0 } choice
            ? $"{choice.Meaning} Choices: {string.Join(", ", choice.Choices)}."
            : row.Definition?.Meaning),
        new("Source", 42, row => row.Definition?.Basis),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<BuildingResult> buildings)
    {
        sheet.Title("Basis");
        sheet.Fact("Guideline", Basis.Guideline);
        sheet.Fact("Loading", Basis.Loading);
        sheet.Fact("Calculated by", $"SeismicWorker {Basis.ProductVersion}");
        sheet.Fact("Limits", string.Join('\n', Basis.Limits));
        if (buildings.Any(building => building.Place?.Assumption is not null))
        {
            sheet.Fact("Places", PlaceUsed.Credit);
        }

        sheet.Heading("Provisional values that the results depend on");
        sheet.Note("Each stands in for a figure or document that was not available, or is a choice of method. The settings table changes them.");
        sheet.Table(Settings(buildings), SettingColumns);

        sheet.Heading("How to read the scores");
        sheet.Fact("%NBS", "Percent of the new building standard: of the earthquake that a new building on the same site is designed for.");
        sheet.Fact("%NBSa", "The share of the design earthquake that just brings a check to its limit.");
        sheet.Fact("%NBSb", $"Capacity ÷ demand at 100% of the design earthquake. {Check.LargestScore} stands for any larger ratio.");
        sheet.Fact("Score", "%NBSb where the guideline prescribes that ratio, as for precast floors; otherwise %NBSa. The lowest score governs.");
        sheet.Fact("Rating", "The governing score to the nearest 5, never rounded across 20, 34 or 67, and never below 15. "
            + "IL is the importance level.");
        sheet.Fact("Grade", "A+ over 100, A from 80, B from 67, C from 34, D from 20, E below 20. Scores are amber below 67 and red below 34.");
        sheet.Fact("at most, ≤", $"The rating is incomplete. {RatingWords.Meaning}");
        sheet.Fact("≥, not reached", "The pushover ended before the check reached its limit. The score is a lower bound, and does not govern.");
        sheet.Fact("Evidence: modelled", "The demands come from a pushover analysis of the building as the portfolio describes it.");
        sheet.Fact("Evidence: supplied", "The demands come from the user's own analysis, or the original calculations. They were not checked here.");
        sheet.Fact("Evidence: screening", "Only a row of a list is known. Typical buildings are sampled, which gives a range and never a rating.");

        sheet.Heading("Failure modes");
        foreach (var mode in FailureModes.All)
        {
            sheet.Fact(mode.Title, mode.Consequence);
        }
    }

    private static IEnumerable<SettingRow> Settings(IReadOnlyList<BuildingResult> buildings) =>
        buildings.SelectMany(building => building.Settings)
            .CountBy(use => use)
            .OrderBy(count => count.Key.Name, StringComparer.Ordinal)
            .Select(count => new SettingRow(count.Key, SettingCatalogue.All.FirstOrDefault(known => known.Name == count.Key.Name), count.Value));

    private sealed record SettingRow(SettingUse Use, SettingDefinition? Definition, int Buildings)
    {
        /// <summary>A choice of method has no range.</summary>
        public SettingDefinition? Range => Definition is { Choices.Count: 0 } ? Definition : null;
    }
}
