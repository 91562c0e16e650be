using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Reports;

/// <summary>What became of a whole portfolio.</summary>
/// <param name="SourceName">The portfolio's file name, as its user knows it.</param>
/// <param name="Buildings">In the order of the file. Their detail is not needed.</param>
/// <param name="Problems">Those that belong to no one building.</param>
public sealed record PortfolioReport(string SourceName, IReadOnlyList<BuildingResult> Buildings, IReadOnlyList<Problem> Problems)
{
    /// <summary>How each heading of the buildings table was read.</summary>
    public IReadOnlyList<HeadingReading> Headings { get; init; } = [];

    /// <summary>Some heading was read as, or may stand for, a column of another name.</summary>
    internal bool HasOwnHeadings => Headings.Any(heading => heading.Basis is not (HeadingBasis.Named or HeadingBasis.Spare));
}
