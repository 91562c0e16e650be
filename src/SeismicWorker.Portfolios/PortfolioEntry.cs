using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Completeness;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Portfolios.Rounds;

namespace SeismicWorker.Portfolios;

/// <summary>One building of a portfolio, as it was read.</summary>
/// <param name="Building">Null when its rows have errors, and when it is only listed or is set aside.</param>
/// <param name="Problems">Those found in its rows.</param>
public sealed record PortfolioEntry(string Id, string Name, Building? Building, IReadOnlyList<Problem> Problems)
{
    /// <summary>The floors and infill that the rows name but <see cref="Building"/> leaves out. They leave the rating incomplete.</summary>
    public IReadOnlyList<string> NotAssessed { get; init; } = [];

    /// <summary>What its rows are meant as, whether or not they could be read.</summary>
    public Evidence Evidence { get; init; }

    /// <summary>In place of <see cref="Building"/>, for a row that is to be screened.</summary>
    public ListedBuilding? Listed { get; init; }

    /// <summary>What it is built of, when that is not concrete.</summary>
    public string? SetAside { get; init; }

    /// <summary>The cells of its row in columns of the user's own.</summary>
    public IReadOnlyList<ExtraCell> Extras { get; init; } = [];

    /// <summary>While it is being read: the building with stand-ins for any bad cells, in which to look for further errors.</summary>
    internal Building? Draft { get; init; }

    /// <summary>The same for a row that is to be screened.</summary>
    internal ListedBuilding? ListedDraft { get; init; }

    /// <summary>The result, with the problems of both the rows and the assessment. Only cancellation throws.</summary>
    public BuildingResult Assess(AssessmentDepth depth, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Building is null && Listed is null)
        {
            return BuildingResult.Invalid(Id, Name, Problems) with { Evidence = Evidence, SetAside = SetAside, Extras = Extras };
        }

        BuildingResult result;
        try
        {
            result = Building is null ? Screener.Screen(Listed!, cancellation) : Assessor.Assess(Building, depth, cancellation);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            result = Failure(fault);
        }

        var problems = result.Status == BuildingStatus.Invalid ? OneRound.WithHidden(this, With(result.Problems)) : With(result.Problems);
        return Omissions.WithUndescribed(result, NotAssessed) with { Problems = problems, Extras = Extras };
    }

    /// <summary>Every problem that shows without running the analysis.</summary>
    public IReadOnlyList<Problem> Validate()
    {
        try
        {
            return Building is null && Listed is null ? Problems
                : OneRound.WithHidden(this, With(Building is null ? Screener.Validate(Listed!) : Assessor.Validate(Building)));
        }
        catch (Exception fault)
        {
            return With(Failure(fault).Problems);
        }
    }

    private BuildingResult Failure(Exception fault) =>
        BuildingResult.Failed(Id, Name, $"The assessment stopped on an unexpected {fault.GetType().Name}: {fault.Message}") with { Evidence = Evidence };

    private Problem[] With(IEnumerable<Problem> found) => [.. Problems.Concat(found.Select(problem => problem with { BuildingId = Id })).Distinct()];
}
