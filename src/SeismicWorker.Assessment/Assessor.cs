using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Completeness;
using SeismicWorker.Assessment.Explaining;
using SeismicWorker.Assessment.Loading.Locating;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Sensitivities;
using SeismicWorker.Assessment.Supplied;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment;

/// <summary>A building in, an assessment out. Deterministic, free of I/O, and safe to call from many threads.</summary>
public static class Assessor
{
    /// <summary>The problems that show once the building is modelled, without pushing it.</summary>
    public static IReadOnlyList<Problem> Validate(Building building)
    {
        var notes = new Notes();
        if (building.Supplied is null)
        {
            Appraisal.Prepare(building, notes);
        }
        else
        {
            SuppliedAppraisal.Prepare(building, notes);
        }

        return ProblemsOf(building, notes);
    }

    /// <summary>Bad input gives an invalid result and an analysis that cannot finish gives a failed one; neither throws.</summary>
    public static BuildingResult Assess(Building building, AssessmentDepth depth, CancellationToken cancellation = default)
    {
        var notes = new Notes();
        var result = BuildingResult.Invalid(building.Id, building.Name, []) with
        {
            Evidence = building.Supplied is null ? Evidence.Modelled : Evidence.Supplied,
            Site = building.Site,
            Place = new SiteLocation(building.Site).ToResult(),
            YearDesigned = building.YearDesigned,
            Storeys = building.Storeys.Count,
            Input = building,
            Fingerprint = Fingerprint.Of(building),
        };
        try
        {
            if (building.Supplied is not null)
            {
                result = SuppliedAppraisal.Prepare(building, notes)?.Complete(result, depth) ?? result;
            }
            else if (Appraisal.Prepare(building, notes) is { } appraisal)
            {
                ModelGaps.Note(appraisal.Model, appraisal.Settings, notes);
                result = appraisal.Complete(result, depth, cancellation);
            }
        }
        catch (AnalysisException failure)
        {
            notes.Error(building.Source, null, failure.Message, "Check the building's weights, sections and lines. If they are right, it needs a separate analysis.");
            result = result with { Status = BuildingStatus.Failed };
        }

        if (result.Rating is not null)
        {
            result = Reliance.AddTo(result, building, notes.Defaults) with { Incomplete = Omissions.Of(building, notes) };
        }

        if (depth == AssessmentDepth.FullWithSensitivity && result.Detail is { } detail)
        {
            result = result with { Detail = detail with { Sensitivities = SensitivityStudy.Of(building, result, cancellation) } };
        }

        return result with { Problems = ProblemsOf(building, notes) };
    }

    private static Problem[] ProblemsOf(Building building, Notes notes) => [.. notes.Problems.Select(problem => problem with { BuildingId = building.Id })];
}

/// <summary>How much of the working to keep. The scores are the same.</summary>
public enum AssessmentDepth
{
    Summary,
    Full,

    /// <summary>Also assesses the building again across the range of each provisional value and default, which takes some dozens of times as long.</summary>
    FullWithSensitivity,
}
