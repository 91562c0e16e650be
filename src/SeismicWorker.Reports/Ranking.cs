using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports;

/// <summary>The order in which reports list buildings.</summary>
public static class Ranking
{
    private static readonly Comparer<double[]> ByWeaknesses = Comparer<double[]>.Create((left, right) =>
    {
        int shared = left.AsSpan().CommonPrefixLength(right);
        return Next(left).CompareTo(Next(right));

        double Next(double[] scores) => shared < scores.Length ? scores[shared] : double.PositiveInfinity;
    });

    /// <summary>The assessed buildings alone, lowest score first. Ties go by the next weakness that is reached, then by id.</summary>
    public static IReadOnlyList<BuildingResult> WorstFirst(IEnumerable<BuildingResult> buildings) =>
    [
        .. buildings.Where(building => building.Governing is not null)
            .OrderBy(building => Scores.Stored(building.Governing!.Score))
            .ThenBy(ReachedScores, ByWeaknesses)
            .ThenBy(building => building.Id, StringComparer.Ordinal),
    ];

    /// <summary>
    /// The screened buildings alone, in the order that they should be assessed in detail: by the share of samples below 34%NBS,
    /// then the median, then the 10th percentile, then the id.
    /// </summary>
    public static IReadOnlyList<BuildingResult> ByPriority(IEnumerable<BuildingResult> buildings) =>
    [
        .. buildings.Where(building => building.Screened is not null)
            .OrderByDescending(building => Math.Round(building.Range!.ShareBelow34, 6))
            .ThenBy(building => Scores.Stored(building.Range!.Median))
            .ThenBy(building => Scores.Stored(building.Range!.Low))
            .ThenBy(building => building.Id, StringComparer.Ordinal),
    ];

    /// <summary>The ranked buildings, then those with no score, which have no rank. Those screened or set aside have sheets of their own.</summary>
    internal static IReadOnlyList<RankedBuilding> Rows(IReadOnlyList<BuildingResult> buildings) =>
    [
        .. WorstFirst(buildings).Select((building, index) => new RankedBuilding(index + 1, building)),
        .. buildings.Where(building => building is { Governing: null, Screened: null, SetAside: null })
            .Select(building => new RankedBuilding(null, building)),
    ];

    private static double[] ReachedScores(BuildingResult building) =>
        [.. building.Modes.Where(mode => mode.Reached).Select(mode => Scores.Stored(mode.Score)).Order()];
}

internal sealed record RankedBuilding(int? Rank, BuildingResult Result);
