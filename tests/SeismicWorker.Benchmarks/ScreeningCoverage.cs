using System.Text.Json;
using MathNet.Numerics.Statistics;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Portfolios;
using SeismicWorker.Portfolios.Examples;
using static System.FormattableString;

namespace SeismicWorker.Benchmarks;

/// <summary>How often a generated building's full score lies outside the range of the row that a list would hold for it.</summary>
internal static class ScreeningCoverage
{
    private const int Buildings = 500;
    private const double MostBelow = 0.13;

    /// <param name="folder">Keeps the full scores for the next run, and gets every building's ranges. Empty it when the method changes.</param>
    /// <returns>1 if too many score below their 10th percentile.</returns>
    public static int Run(int seed, string folder)
    {
        var full = FullScores(seed, folder);
        (string Name, Func<ListedBuilding, ListedBuilding> Reduce)[] lists =
        [
            ("Floor type", row => row with { FloorAreaMm2 = null }),
            ("Floor type and area", row => row),
            ("Area", row => row with { FloorType = null }),
            ("Neither", row => row with { FloorType = null, FloorAreaMm2 = null }),
        ];
        Console.WriteLine("| The row also gives | Below the 10th | Below the median | Above the 90th | High − low, mean | Median | High ÷ low, median |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        bool holds = true;
        foreach (var (name, reduce) in lists)
        {
            var pairs = full.AsParallel().Select(each => (Full: each, Range: Screener.Screen(reduce(each.Row)).Range
                ?? throw new InvalidOperationException($"The row of {each.Row.Id} could not be screened."))).ToList();
            File.WriteAllText(Path.Combine(folder, Invariant($"ranges-{seed}-{name}.json")),
                JsonSerializer.Serialize(pairs.Select(pair => new { pair.Full, pair.Range })));
            double below = pairs.Average(pair => pair.Full.Score < pair.Range.Low ? 1.0 : 0);
            double[] widths = [.. pairs.Select(pair => pair.Range.High - pair.Range.Low)];
            Console.WriteLine(Invariant($"| {name} | {100 * below:F1}% | {pairs.Average(pair => pair.Full.Score < pair.Range.Median ? 100.0 : 0):F1}% ")
                + Invariant($"| {pairs.Average(pair => pair.Full.Score > pair.Range.High ? 100.0 : 0):F1}% | {widths.Average():F1} | {widths.Median():F1} ")
                + Invariant($"| {pairs.Select(pair => pair.Range.High / Math.Max(pair.Range.Low, 0.1)).Median():F2} |"));
            holds &= below <= MostBelow;
        }

        Console.WriteLine(Invariant($"\n{full.Length} of {Buildings} buildings had a full score."));
        return holds ? 0 : 1;
    }

    private static FullScore[] FullScores(int seed, string folder)
    {
        string saved = Path.Combine(folder, Invariant($"scores-{seed}.json")), portfolio = Path.Combine(folder, Invariant($"portfolio-{seed}"));
        if (!File.Exists(saved))
        {
            ExampleGenerator.Write(Buildings, seed, portfolio);
            var scores = PortfolioReader.Read(portfolio).Entries.AsParallel().AsOrdered().Select(entry => FullScoreOf(entry.Building!));
            File.WriteAllText(saved, JsonSerializer.Serialize(scores.OfType<FullScore>()));
        }

        return JsonSerializer.Deserialize<FullScore[]>(File.ReadAllText(saved))!;
    }

    private static FullScore? FullScoreOf(Building building) => Assessor.Assess(building, AssessmentDepth.Summary).Rating?.Governing is { } check
        ? new(ScreeningExamples.RowOf(building) with { Name = building.Name, FloorAreaMm2 = Size(building, Axis.X) * Size(building, Axis.Y) },
            check.Score, check.Mode, check.Element)
        : null;

    /// <summary>A generated plan is a rectangle from the origin, with a line on each far side or running up to it.</summary>
    private static double Size(Building building, Axis axis) =>
        building.Lines.Max(line => line.Direction == axis ? line.StartMm + line.BaysMm.Sum() : line.PositionMm);

    private sealed record FullScore(ListedBuilding Row, double Score, string Mode, string Element);
}
