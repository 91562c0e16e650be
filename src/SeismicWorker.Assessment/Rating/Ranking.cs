using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Rating;

/// <summary>Orders a building's findings from the worst.</summary>
internal static class Ranking
{
    public static Comparer<Finding> WorstFirst { get; } = Comparer<Finding>.Create((a, b) =>
        Outcome.Compare(Key(a.Check), Key(b.Check)) is not 0 and int order ? order : string.CompareOrdinal(a.Check.Mode, b.Check.Mode));

    public static List<Check> WorstOfEachMode(List<Finding> findings, bool withTrails) =>
    [
        .. findings.GroupBy(finding => finding.Check.Mode).Select(mode => mode.Min(WorstFirst)!).Order(WorstFirst)
            .Select(finding => withTrails ? finding.WithTrail() : finding.Check),
    ];

    public static void RequireNumbers(List<Finding> findings)
    {
        if (findings.Exists(finding => !double.IsFinite(finding.Check.NbsA + finding.Check.NbsB + finding.Check.Limit + finding.Check.Demand)))
        {
            throw new AnalysisException("A check gave no number, so the rating cannot be trusted.");
        }
    }

    /// <summary>A member whose failure also ends the push ties with frame drift. It goes first, since it names the cause.</summary>
    private static (bool, double, double) Key(Check check) =>
        (check.Reached, check.Score, check.NbsA + check.NbsB + (check.Mode == FailureModes.FrameDrift ? 2 * Check.LargestScore : 0));
}
