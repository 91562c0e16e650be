using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Cli.Output;

/// <summary>A portfolio's problems, with one line for a problem however many buildings it bears on.</summary>
internal static class ProblemList
{
    private const int MostIds = 10;

    /// <param name="ofBuildings">Each names its building.</param>
    public static List<Problem> Of(IEnumerable<Problem> ofFile, IEnumerable<Problem> ofBuildings) =>
    [
        .. ofFile.Concat(ofBuildings).GroupBy(problem => problem with { BuildingId = null }, problem => problem.BuildingId)
            .Select(same => same.Key with { BuildingId = Ids([.. same.OfType<string>().Distinct()]) }),
    ];

    private static string? Ids(List<string> ids) =>
        ids.Count == 0 ? null : string.Join(", building ", ids.Take(MostIds)) + (ids.Count > MostIds ? $" and {ids.Count - MostIds} more" : "");
}
