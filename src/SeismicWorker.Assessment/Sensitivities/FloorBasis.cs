using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;

namespace SeismicWorker.Assessment.Sensitivities;

internal static class FloorBasis
{
    /// <summary>Fenwick's procedures score one of its floors.</summary>
    public static bool IsFenwick(Building building) =>
        building.Floors.Any(floor => FenwickSettings.Scores(floor, new(building.Settings, new())));
}
