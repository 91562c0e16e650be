using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Rounds;

/// <summary>The last step of reading: an entry that cannot be assessed gets every error that can be told, and not only those of its cells.</summary>
internal static class OneRound
{
    public static Portfolio Complete(Portfolio portfolio, TimeProvider clock) =>
        portfolio with { Entries = [.. portfolio.Entries.AsParallel().AsOrdered().Select(entry => Complete(entry, clock))] };

    /// <summary>The problems in order, with the errors that theirs have hidden.</summary>
    public static Problem[] WithHidden(PortfolioEntry entry, IReadOnlyList<Problem> problems)
    {
        if (!problems.Any(problem => problem.Severity == Severity.Error))
        {
            return [.. problems.Distinct()];
        }

        var (building, listed) = (entry.Building ?? entry.Draft, entry.Listed ?? entry.ListedDraft);
        var hidden = building is not null ? HiddenErrors.Of(building, problems) : listed is not null ? HiddenListErrors.Of(listed, problems) : [];
        return ProblemOrder.Of(problems.Concat(hidden.Select(error => error with { BuildingId = entry.Id })), building?.Source ?? listed?.Source);
    }

    /// <summary>A band may run to the end of this decade, as 2020s does, and no further.</summary>
    private static int? LatestMeant(Band band, TimeProvider clock) => band.Last / 10 > clock.GetUtcNow().Year / 10 ? band.Last : band.First;

    private static PortfolioEntry Complete(PortfolioEntry entry, TimeProvider clock)
    {
        var future = (entry.Building ?? entry.Draft, entry.Listed ?? entry.ListedDraft) switch
        {
            ({ } building, _) => FutureYear.Of(building.YearDesigned, building.Source, clock),
            (_, { } listed) => FutureYear.Of(listed.YearBand is { } band ? LatestMeant(band, clock) : listed.YearDesigned, listed.Source, clock),
            _ => null,
        };
        var problems = WithHidden(entry, future is null ? entry.Problems : [future with { BuildingId = entry.Id }, .. entry.Problems]);
        entry = entry with { Problems = problems, Draft = null, ListedDraft = null };
        return future is null ? entry : entry with { Building = null, Listed = null };
    }
}
