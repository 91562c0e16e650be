using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports;

/// <summary>The order in which reports list buildings.</summary>
public static class Ranking
{
    private static readonly Comparer<double[]> ByKey = Comparer<double[]>.Create((left, right) =>
    {
        int shared = left.AsSpan().CommonPrefixLength(right);
        return Next(left).CompareTo(Next(right));

        double Next(double[] scores) => shared < scores.Length ? scores[shared] : double.PositiveInfinity;
    });

    /// <summary>The assessed buildings alone, lowest score first. Ties go by the next weakness that is reached, then by id.</summary>
    public static IReadOnlyList<BuildingResult> WorstFirst(IEnumerable<BuildingResult> buildings) =>
        InOrder(buildings.Where(building => building.Governing is not null));

    /// <summary>
    /// The screened buildings alone, in the order that they should be assessed in detail: by the share of samples below 34%NBS,
    /// then the median, then the 10th percentile, then the id.
    /// </summary>
    public static IReadOnlyList<BuildingResult> ByPriority(IEnumerable<BuildingResult> buildings) =>
        InOrder(buildings.Where(building => building.Screened is not null));

    /// <summary>The ranked buildings, then those with no score, which have no rank. Those screened or set aside have sheets of their own.</summary>
    internal static IReadOnlyList<RankedBuilding> Rows(IReadOnlyList<BuildingResult> buildings) =>
    [
        .. WorstFirst(buildings).Select((building, index) => new RankedBuilding(index + 1, building)),
        .. buildings.Where(building => building is { Governing: null, Screened: null, SetAside: null })
            .Select(building => new RankedBuilding(null, building)),
    ];

    private static BuildingResult[] InOrder(IEnumerable<BuildingResult> buildings) =>
        [.. buildings.OrderBy(building => RankingKey.Of(building)!, ByKey).ThenBy(building => building.Id, StringComparer.Ordinal)];
}

internal sealed record RankedBuilding(int? Rank, BuildingResult Result);
