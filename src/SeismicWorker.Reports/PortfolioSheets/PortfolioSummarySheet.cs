using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Charts;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>The portfolio on one page, whatever its size. Only a building with a rating counts under a grade or a weakness.</summary>
internal static class PortfolioSummarySheet
{
    public const int LongestName = 60;

    private const int WorstListed = 10;
    private const int WeaknessesListed = 7;
    private const int ChartColumn = 4;

    private static readonly Band[] Grades =
    [
        new("E", "below 20", Hue.Red), new("D", "20 to under 34", Hue.Red), new("C", "34 to under 67", Hue.Amber),
        new("B", "67 to under 80", Hue.Green), new("A", "80 to 100", Hue.Green), new("A+", "over 100", Hue.Green),
    ];

    public static void Write(Sheet sheet, PortfolioReport report, BuildingLists all)
    {
        var rows = all.Ranked;
        List<BuildingResult> rated = [.. rows.Where(row => row.Rank is not null).Select(row => row.Result)];
        sheet.OnePage = true;
        sheet.Widths(rated.Count > 0 ? [24, 23, 11, 26, 21, 19] : [24, 17, 11, 48, 24]);
        sheet.Title($"Seismic {(all.IsOnlyAList ? "screening" : "assessment")} of {CellText.Shortened(report.SourceName, LongestName)}");
        sheet.Note(report.Buildings.Count == 0 ? "The portfolio has no buildings."
            : rated.Count == 0 ? "No building has a rating."
            : $"Rated: {rated.Count} of {report.Buildings.Count}. Below 34%NBS: {(MayBeBelow(rated, 34) ? "at least " : "")}{Below(rated, 34)}. "
                + $"From 34 to under 67%NBS: {Below(rated, 67) - Below(rated, 34)}{(MayBeBelow(rated, 34) ? ", before incomplete ratings are settled" : "")}. "
                + "%NBS is the percentage of the new building standard that a building meets.");
        PortfolioAlerts.Write(sheet, report, rows);
        if (all.SetAside.Count > 0)
        {
            sheet.Alert($"Not concrete, and so not assessed: {all.SetAside.Count}. The {SetAsideSheet.Name} sheet names them.");
        }

        if (rows.Count > 0 && !all.IsOnlyAList)
        {
            ByGrade(sheet, [.. rows.Select(row => row.Result)], rated);
        }

        if (rated.Count > 0)
        {
            ByWeakness(sheet, rated);
            Worst(sheet, rated);
        }

        if (all.Screened.Count > 0)
        {
            ScreeningSummary.Write(sheet, all.Screened, withPriorities: all.IsOnlyAList, ChartColumn);
        }

        sheet.Heading("Basis");
        sheet.Note($"{Basis.Guideline}. Loading to {Basis.Loading}. Calculated by SeismicWorker {Basis.ProductVersion}.");
        sheet.Note(string.Join(' ', Basis.Limits));
    }

    private static void ByGrade(Sheet sheet, IReadOnlyList<BuildingResult> all, List<BuildingResult> rated)
    {
        (Band Band, int Count)[] counts =
        [
            .. Grades.Select(band => (band, Count(band, incomplete: false))),
            .. Grades.Select(band => (Band: AtMost(band), Count: Count(band, incomplete: true))).Where(row => row.Count > 0),
            (new("Invalid input", "not assessed", Hue.Grey), all.Count(building => building.Status == BuildingStatus.Invalid)),
            (new("Analysis failed", "not assessed", Hue.Grey), all.Count(building => building.Status == BuildingStatus.Failed)),
        ];
        sheet.Heading("Grades");
        int top = sheet.Row;
        sheet.Table(
            counts,
            [
                new("Grade", 0, row => Cell.Text(row.Band.Name, Tone.Strong)),
                new("Scores (%NBS)", 0, row => row.Band.Scores),
                new("Buildings", 0, row => row.Count),
            ]);
        Bar[] bars = [.. counts.Select(row => new Bar(row.Band.Name, row.Count, row.Band.Hue))];
        sheet.ChartBeside(new BarChart("Buildings by grade", "Buildings", bars), top, ChartColumn);

        int Count(Band band, bool incomplete) => rated.Count(building => building.Rating!.Grade == band.Name && building.IsIncomplete == incomplete);
    }

    private static Band AtMost(Band band) =>
        new(RatingWords.Qualified(band.Name, incomplete: true), "incomplete", band.Hue == Hue.Green ? Hue.Grey : band.Hue);

    private static void ByWeakness(Sheet sheet, List<BuildingResult> rated)
    {
        List<(string Title, List<BuildingResult> Buildings)> groups =
        [
            .. rated.GroupBy(building => building.Governing!.FailureMode.Title)
                .OrderByDescending(group => group.Count())
                .Select(group => (group.Key, group.ToList())),
        ];
        if (groups.Count > WeaknessesListed)
        {
            var rest = groups[(WeaknessesListed - 1)..];
            groups = [.. groups[..(WeaknessesListed - 1)], ($"{rest.Count} other modes", [.. rest.SelectMany(group => group.Buildings)])];
        }

        sheet.Heading("What governs");
        int top = sheet.Row;
        sheet.Table(
            groups,
            [
                new("Weakness", 0, group => group.Title),
                new("Buildings that it governs", 0, group => group.Buildings.Count),
                new("Below 34%NBS", 0, group => Below(group.Buildings, 34)),
            ]);
        Bar[] bars = [.. groups.Select(group => new Bar(group.Title, group.Buildings.Count))];
        sheet.ChartBeside(new BarChart("Buildings by governing weakness", "Buildings", bars), top, ChartColumn);
    }

    private static void Worst(Sheet sheet, List<BuildingResult> rated)
    {
        sheet.Heading(rated.Count > WorstListed ? $"The {WorstListed} lowest ratings" : "Ratings, lowest first");
        sheet.Note("The Buildings sheet lists every rated building, with where its weakness is and what was not assessed.");
        sheet.Table(
            rated.Take(WorstListed),
            [
                new("Building", 0, building => CellText.Shortened(building.Id, LongestName)),
                new("Rating", 0, RankingSheet.Rating),
                new("Score (%NBS)", 0, Cell.Overall),
                new("Name", 0, building => CellText.Shortened(building.Name, LongestName)),
                new("Governing weakness", 0, building => building.Governing!.FailureMode.Title),
                new("Grade may rest on", 0, building => building.RestsOn is [var weightiest, ..] ? weightiest.Input : null),
            ]);
    }

    private static int Below(List<BuildingResult> rated, double score) => rated.Count(building => building.Governing!.Score < score);

    private static bool MayBeBelow(List<BuildingResult> rated, double score) =>
        rated.Exists(building => building.IsIncomplete && building.Governing!.Score >= score);

    private sealed record Band(string Name, string Scores, Hue Hue);
}
