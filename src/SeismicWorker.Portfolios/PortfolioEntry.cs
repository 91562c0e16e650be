using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios;

/// <summary>One building of a portfolio, as it was read.</summary>
/// <param name="Building">Null when its rows have errors.</param>
/// <param name="Problems">Those found in its rows.</param>
public sealed record PortfolioEntry(string Id, string Name, Building? Building, IReadOnlyList<Problem> Problems)
{
    /// <summary>What the rows describe but <see cref="Building"/> leaves out. It is listed beside the rating.</summary>
    public IReadOnlyList<string> NotAssessed { get; init; } = [];

    /// <summary>The result, with the problems of both the rows and the assessment. Only cancellation throws.</summary>
    public BuildingResult Assess(AssessmentDepth depth, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Building is null)
        {
            return BuildingResult.Invalid(Id, Name, Problems);
        }

        BuildingResult result;
        try
        {
            result = Assessor.Assess(Building, depth, cancellation);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            result = Failure(fault);
        }

        return result with { Problems = With(result.Problems), NotAssessed = [.. result.NotAssessed, .. NotAssessed] };
    }

    /// <summary>Every problem that shows without running the analysis.</summary>
    public IReadOnlyList<Problem> Validate()
    {
        try
        {
            return Building is null ? Problems : With(Assessor.Validate(Building));
        }
        catch (Exception fault)
        {
            return With(Failure(fault).Problems);
        }
    }

    private BuildingResult Failure(Exception fault) =>
        BuildingResult.Failed(Id, Name, $"The assessment stopped on an unexpected {fault.GetType().Name}: {fault.Message}");

    private Problem[] With(IEnumerable<Problem> found) => [.. Problems.Concat(found.Select(problem => problem with { BuildingId = Id })).Distinct()];
}
