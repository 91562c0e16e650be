using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Portfolios;
using static System.FormattableString;

namespace SeismicWorker.Benchmarks;

/// <summary>Prints, as Markdown, each modelled building's score beside the range of the row that a list would hold for it.</summary>
internal static class ScreeningExamples
{
    public static int Run(string portfolio)
    {
        List<string> places = [];
        Console.WriteLine("| Id | Year | Storeys | System | Full score | Governed by | 10th | 50th | 90th | Full score is |");
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|---|");
        foreach (var building in PortfolioReader.Read(portfolio).Entries.Select(entry => entry.Building).OfType<Building>())
        {
            // No list can know of an engineer's own scores.
            if (building.Lines.Count == 0
                || Assessor.Assess(building with { EngineerScores = [] }, AssessmentDepth.Summary).Rating?.Governing is not { } check)
            {
                continue;
            }

            var row = RowOf(building);
            var range = Screener.Screen(row).Range!;
            places.Add(check.Score < range.Low ? "below" : check.Score > range.High ? "above" : "inside");
            Console.WriteLine(Invariant($"| {row.Id} | {row.YearDesigned} | {row.Storeys} | {row.System} | {check.Score:F1} | `{check.Mode}` ")
                + Invariant($"| {range.Low:F1} | {range.Median:F1} | {range.High:F1} | {places[^1]} |"));
        }

        var tally = places.CountBy(place => place).Select(each => Invariant($"{each.Value} {each.Key}"));
        Console.WriteLine(Invariant($"\nOf {places.Count}: {string.Join(", ", tally)}."));
        return 0;
    }

    public static ListedBuilding RowOf(Building building) => new()
    {
        Id = building.Id,
        Location = building.Site.Location,
        Z = building.Site.Z,
        FaultDistanceKm = building.Site.FaultDistanceKm,
        SoilClass = building.Site.SoilClass,
        ImportanceLevel = building.Site.ImportanceLevel,
        YearDesigned = building.YearDesigned,
        Storeys = building.Storeys.Count,
        System = !building.Lines.Any(line => line.Kind == LineKind.Wall) ? StructuralSystem.Frame
            : building.Lines.Any(line => line.Kind == LineKind.Frame) ? StructuralSystem.Dual : StructuralSystem.Wall,
        FloorType = building.Floors.MaxBy(floor => floor.Storeys.Count)?.Type,
        Settings = building.Settings,
    };
}
