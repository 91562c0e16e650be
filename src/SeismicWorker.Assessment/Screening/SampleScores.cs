using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Screening.Samples;

namespace SeismicWorker.Assessment.Screening;

/// <param name="Failure">Why the sample could not be assessed, or null if it was.</param>
internal sealed record SampleScore(double Score, string Mode, IReadOnlyList<string> NotAssessed, IReadOnlyList<SettingUse> Settings, string? Failure = null);

internal static class SampleScores
{
    public static SampleScore Of(SampleKey key, Spectrum spectrum, IReadOnlyList<Setting> settings, CancellationToken cancellation)
    {
        var site = new Site { Z = spectrum.Z, FaultDistanceKm = spectrum.FaultDistanceKm ?? 100, SoilClass = spectrum.SoilClass, ImportanceLevel = spectrum.ImportanceLevel };
        var result = Assessor.Assess(SampleBuilding.Of(key, site, settings), AssessmentDepth.Summary, cancellation);
        return result.Rating is { Governing: var check }
            ? new(check.Score, check.Mode, result.NotAssessed, result.Settings)
            : new(0, "", [], [], result.Problems.First(problem => problem.Severity == Severity.Error).Message);
    }
}
