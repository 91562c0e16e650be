using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports;

/// <summary>The order of <see cref="Ranking"/> as numbers, for a database to sort by: element by element, then by id.</summary>
public static class RankingKey
{
    /// <summary>Null for a building that is neither rated nor screened. The keys of those two kinds do not compare.</summary>
    public static double[]? Of(BuildingResult building) => building switch
    {
        { Governing: { } governing } =>
        [
            Scores.Stored(governing.Score),
            .. building.Modes.Where(mode => mode.Reached).Select(mode => Scores.Stored(mode.Score)).Order(),
            double.PositiveInfinity,
        ],
        { Screened: { } range } => [-Math.Round(range.ShareBelow34, 6), Scores.Stored(range.Median), Scores.Stored(range.Low)],
        _ => null,
    };
}
