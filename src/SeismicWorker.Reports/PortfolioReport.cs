using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports;

/// <summary>What became of a whole portfolio.</summary>
/// <param name="SourceName">The portfolio's file name, as its user knows it.</param>
/// <param name="Buildings">In the order of the file. Their detail is not needed.</param>
/// <param name="Problems">Those that belong to no one building.</param>
public sealed record PortfolioReport(string SourceName, IReadOnlyList<BuildingResult> Buildings, IReadOnlyList<Problem> Problems);
