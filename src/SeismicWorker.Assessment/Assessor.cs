using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment;

/// <summary>A building in, an assessment out. Deterministic, free of I/O, and safe to call from many threads.</summary>
public static class Assessor
{
    /// <summary>The problems that show once the building is modelled, without pushing it.</summary>
    public static IReadOnlyList<Problem> Validate(Building building) => [];

    /// <summary>Bad input gives an invalid result and an analysis that cannot finish gives a failed one; neither throws.</summary>
    public static BuildingResult Assess(Building building, AssessmentDepth depth, CancellationToken cancellation = default) =>
        BuildingResult.Failed(building.Id, building.Name, "The analysis is not built yet.");
}

/// <summary>How much of the working to keep. The scores are the same.</summary>
public enum AssessmentDepth
{
    Summary,
    Full,
}
