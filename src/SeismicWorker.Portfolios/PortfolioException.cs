using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios;

/// <summary>Nothing could be read from a file.</summary>
public sealed class PortfolioException(IReadOnlyList<Problem> problems)
    : Exception(string.Join(' ', problems.Where(problem => problem.Severity == Severity.Error).Select(error => $"{error.Message} {error.Mend}")))
{
    /// <summary>At least one error, with any warnings that may explain it.</summary>
    public IReadOnlyList<Problem> Problems { get; } = problems;

    internal static PortfolioException Of(string message, string mend) => Of(null, null, message, mend);

    internal static PortfolioException Of(string? sheet, int? row, string message, string mend) =>
        new([Problem.Error(null, null, message, mend) with { Sheet = sheet, Row = row }]);
}
