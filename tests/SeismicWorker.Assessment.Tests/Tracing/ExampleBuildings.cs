using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Assessment.Tests.Tracing;

/// <summary>The example portfolio, with each building assessed at most once.</summary>
internal static class ExampleBuildings
{
    private static readonly Dictionary<string, Lazy<BuildingResult>> Results = PortfolioReader
        .Read(Path.Combine(AppContext.BaseDirectory, "examples", "portfolio")).Entries
        .ToDictionary(entry => entry.Id, entry => new Lazy<BuildingResult>(() => entry.Building!.Assessed()));

    public static IEnumerable<string> Ids => Results.Keys;

    public static BuildingResult Assessed(string id) => Results[id].Value;
}
