using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Screening.Samples;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Screening.Responses;

/// <summary>What is kept of one sample's analysis. Pushes do not depend on the hazard, so it can be scored at any site.</summary>
internal sealed class SampleResponse
{
    private SampleScore? Failure { get; init; }

    private SwayLimit[] Limits { get; init; } = [];

    private (FloorType Type, FloorResponse? Response, SampleScore Blank)[] Floors { get; init; } = [];

    private DiaphragmResponse[] Diaphragms { get; init; } = [];

    public static SampleResponse Of(SampleKey key, IReadOnlyList<Setting> settings, CancellationToken cancellation)
    {
        // Floors crack as far as they would at a site half as hazardous again as the sample was designed for.
        var reference = new Spectrum(1.5 * 0.4 * Math.Pow(DesignForces.StepRatio, key.DesignStep), SoilClass.C, 2, null);
        var notes = new Notes();
        try
        {
            if (Appraisal.Prepare(SampleBuilding.Of(key, SampleScores.SiteOf(reference), settings), notes) is not { } appraisal)
            {
                return new() { Failure = SampleScore.Failed(notes.Problems) };
            }

            var floors = new FloorResponses(key, appraisal.Model, reference);
            var (reached, diaphragms) = appraisal.PushSymmetric(floors.Observe, cancellation);
            SwayLimit[] limits = [.. reached.DistinctBy(finding => finding.Check.LoadCase).Select(finding => SwayLimit.Of(finding, reference))];
            return new()
            {
                Limits = limits,
                Diaphragms = DiaphragmResponse.Of(diaphragms.SymmetricCases(), reference, site => limits.Min(limit => limit.At(site))),
                Floors = floors.Finish(new(0, "", notes.NotAssessed, appraisal.Settings.Used)),
            };
        }
        catch (AnalysisException failure)
        {
            return new() { Failure = SampleScore.Failed(failure.Message) };
        }
    }

    public SampleScore At(Spectrum site, FloorType floor)
    {
        if (Failure is not null)
        {
            return Failure;
        }

        var (_, response, blank) = Array.Find(Floors, each => each.Type == floor);
        var (score, mode) = Limits.Select(limit => (Score: limit.At(site), limit.Mode))
            .Concat(Diaphragms.Select(diaphragm => (Score: diaphragm.At(site), Mode: FailureModes.Diaphragm)))
            .Concat(response is null ? [] : [response.At(site)]).MinBy(each => each.Item1);
        return blank.Failure is null ? blank with { Score = score, Mode = mode } : blank;
    }

    /// <summary>The first limit that one push reaches. Its %NBSa is inversely as the spectrum at the period there.</summary>
    private sealed record SwayLimit(string Mode, double Period, double ScoreAtOneG)
    {
        public static SwayLimit Of(Finding finding, Spectrum reference) => finding.Outcome is { AtLimit: { Share: > 0, System.Period: var period } }
            ? new(finding.Check.Mode, period, finding.Check.Score * reference.Coefficient(period))
            : new(finding.Check.Mode, 0, 0);

        public double At(Spectrum site) => ScoreAtOneG / site.Coefficient(Period);
    }
}
