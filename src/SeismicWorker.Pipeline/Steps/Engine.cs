using System.Runtime.InteropServices;
using MathNet.Numerics;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>The code that scores a building.</summary>
/// <param name="Version">Two engines with the same one give the same results.</param>
internal sealed record Engine(string Version, Func<PortfolioEntry, AssessmentDepth, CancellationToken, BuildingResult> Assess)
{
    /// <summary>A module's id is a digest of its compiled code and data, so it changes with any edit, whatever the release number.</summary>
    public static Engine Current { get; } = new(
        string.Join(
            ' ',
            typeof(Assessor).Module.ModuleVersionId,
            typeof(PortfolioEntry).Module.ModuleVersionId,
            typeof(Precision).Module.ModuleVersionId,
            Environment.Version,
            RuntimeInformation.RuntimeIdentifier),
        (entry, depth, cancellation) => entry.Assess(depth, cancellation));
}
